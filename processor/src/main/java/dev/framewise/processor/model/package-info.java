/** Immutable descriptions of a model class, as the reader makes them and the writer takes them. */
@NullMarked
package dev.framewise.processor.model;

import org.jspecify.annotations.NullMarked;
