/** Opens the tasks of the 7GUIs benchmark, each of which has a package of its own. */
@NullMarked
package dev.framewise.sample.sevenguis;

import org.jspecify.annotations.NullMarked;
