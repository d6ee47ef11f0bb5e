/** The workloads. One operation is the writes and their frame. */
@NullMarked
package dev.framewise.benchmarks.speed;

import org.jspecify.annotations.NullMarked;
