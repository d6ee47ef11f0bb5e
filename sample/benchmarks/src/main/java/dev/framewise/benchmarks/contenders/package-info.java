/** The contenders behind one interface, so that every workload does the same to each. */
@NullMarked
package dev.framewise.benchmarks.contenders;

import org.jspecify.annotations.NullMarked;
