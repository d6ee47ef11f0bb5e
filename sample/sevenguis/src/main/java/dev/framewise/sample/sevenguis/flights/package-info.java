/** Flight Booker: constraints between fields, with a Swing and a JavaFX view. */
@NullMarked
package dev.framewise.sample.sevenguis.flights;

import org.jspecify.annotations.NullMarked;
