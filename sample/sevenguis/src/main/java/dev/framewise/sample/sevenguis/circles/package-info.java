/** Circle Drawer: undo and redo, and a dialog whose edits are one step. */
@NullMarked
package dev.framewise.sample.sevenguis.circles;

import org.jspecify.annotations.NullMarked;
