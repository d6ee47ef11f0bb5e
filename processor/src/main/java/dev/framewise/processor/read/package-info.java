/** Turns elements and path strings into descriptions. */
@NullMarked
package dev.framewise.processor.read;

import org.jspecify.annotations.NullMarked;
