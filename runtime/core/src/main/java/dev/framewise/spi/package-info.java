/**
 * What generated observers call; not for hand-written code.
 *
 * <p>Observers that one release generated run on every later runtime, so this package only grows,
 * and only by members that old observers need not implement.
 */
@NullMarked
package dev.framewise.spi;

import org.jspecify.annotations.NullMarked;
