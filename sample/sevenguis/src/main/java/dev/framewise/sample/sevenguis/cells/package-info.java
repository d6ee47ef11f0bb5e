/** Cells: a spreadsheet in which each cell observes those that its formula names. */
@NullMarked
package dev.framewise.sample.sevenguis.cells;

import org.jspecify.annotations.NullMarked;
