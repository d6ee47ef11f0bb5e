/** CRUD: a filtered list and its selection, with a Swing and a JavaFX view. */
@NullMarked
package dev.framewise.sample.sevenguis.crud;

import org.jspecify.annotations.NullMarked;
