/** The annotation processor that writes observers: its entry point and rounds. */
@NullMarked
package dev.framewise.processor;

import org.jspecify.annotations.NullMarked;
