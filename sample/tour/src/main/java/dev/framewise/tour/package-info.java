/** Short programs that each show one thing. {@link dev.framewise.tour.Tour} runs them all. */
@NullMarked
package dev.framewise.tour;

import org.jspecify.annotations.NullMarked;
