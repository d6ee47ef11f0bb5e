/** Counter: a plain write, and a label that follows it. */
@NullMarked
package dev.framewise.sample.sevenguis.counter;

import org.jspecify.annotations.NullMarked;
