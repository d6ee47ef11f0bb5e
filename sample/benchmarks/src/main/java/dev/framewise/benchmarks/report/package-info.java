/** Turns measurements into Markdown and SVG. */
@NullMarked
package dev.framewise.benchmarks.report;

import org.jspecify.annotations.NullMarked;
