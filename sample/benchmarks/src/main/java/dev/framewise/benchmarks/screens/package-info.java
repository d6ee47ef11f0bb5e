/**
 * What real screens do, beside JavaFX doing the same. One operation is the writes and their frame.
 */
@NullMarked
package dev.framewise.benchmarks.screens;

import org.jspecify.annotations.NullMarked;
