/** How the cost of children grows with their number. */
@NullMarked
package dev.framewise.benchmarks.tree;

import org.jspecify.annotations.NullMarked;
