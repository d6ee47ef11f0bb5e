/** An editor for a folder of text files: its Swing views, and its entry point. */
@NullMarked
package dev.framewise.sample.notes;

import org.jspecify.annotations.NullMarked;
