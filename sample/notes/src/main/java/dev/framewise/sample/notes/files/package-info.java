/** Reads and writes notes, and never overwrites what it has not read. */
@NullMarked
package dev.framewise.sample.notes.files;

import org.jspecify.annotations.NullMarked;
