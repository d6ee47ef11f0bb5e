/**
 * What generated code calls; not for hand-written code. It may change in any release: an observer
 * that was generated for another version of it is refused when it is first used.
 */
@NullMarked
package dev.framewise.spi;

import org.jspecify.annotations.NullMarked;
