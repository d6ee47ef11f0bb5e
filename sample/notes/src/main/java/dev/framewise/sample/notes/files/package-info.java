/** Reads and writes notes without changing what was not edited. */
@NullMarked
package dev.framewise.sample.notes.files;

import org.jspecify.annotations.NullMarked;
