/** What the Swing views share. Nothing here is about Framewise. */
@NullMarked
package dev.framewise.sample.sevenguis.layout;

import org.jspecify.annotations.NullMarked;
