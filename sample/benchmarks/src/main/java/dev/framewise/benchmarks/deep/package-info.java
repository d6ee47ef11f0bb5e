/** Edits inside an object graph, beside code written by hand and beside JaVers. */
@NullMarked
package dev.framewise.benchmarks.deep;

import org.jspecify.annotations.NullMarked;
