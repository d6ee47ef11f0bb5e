/**
 * Framewise with Jackson 3. {@link dev.framewise.jackson.JsonFile} keeps an object in a file, and
 * {@link dev.framewise.jackson.FramewiseModule} teaches any mapper what a model's state is.
 */
@NullMarked
package dev.framewise.jackson;

import org.jspecify.annotations.NullMarked;
