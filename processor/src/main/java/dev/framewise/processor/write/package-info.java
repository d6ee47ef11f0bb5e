/** Writes the observer of a valid model; reports no mistakes. */
@NullMarked
package dev.framewise.processor.write;

import org.jspecify.annotations.NullMarked;
