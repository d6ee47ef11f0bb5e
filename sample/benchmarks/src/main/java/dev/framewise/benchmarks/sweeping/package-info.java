/** What it costs to find that nothing has changed, with the options that avoid that cost. */
@NullMarked
package dev.framewise.benchmarks.sweeping;

import org.jspecify.annotations.NullMarked;
