/**
 * Models with nothing but handlers, beside other libraries. One operation is the writes and their
 * frame.
 */
@NullMarked
package dev.framewise.benchmarks.handlers;

import org.jspecify.annotations.NullMarked;
