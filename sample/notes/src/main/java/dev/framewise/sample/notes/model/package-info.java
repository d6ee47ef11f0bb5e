/** The state of the program, which knows no toolkit. */
@NullMarked
package dev.framewise.sample.notes.model;

import org.jspecify.annotations.NullMarked;
