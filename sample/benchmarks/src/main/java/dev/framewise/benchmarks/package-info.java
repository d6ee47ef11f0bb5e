/** Runs the suites and writes their results. */
@NullMarked
package dev.framewise.benchmarks;

import org.jspecify.annotations.NullMarked;
