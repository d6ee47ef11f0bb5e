/** Timer: a stream that is received only while it is needed. */
@NullMarked
package dev.framewise.sample.sevenguis.timer;

import org.jspecify.annotations.NullMarked;
