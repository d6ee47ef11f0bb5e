/** What the tests of several modules share. */
@NullMarked
package dev.framewise.testsupport;

import org.jspecify.annotations.NullMarked;
