/** The controls and the layout that the Swing views share. */
@NullMarked
package dev.framewise.sample.sevenguis.widgets;

import org.jspecify.annotations.NullMarked;
