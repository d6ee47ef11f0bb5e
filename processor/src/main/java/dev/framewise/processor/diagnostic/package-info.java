/** The catalogue of messages, and their delivery. */
@NullMarked
package dev.framewise.processor.diagnostic;

import org.jspecify.annotations.NullMarked;
