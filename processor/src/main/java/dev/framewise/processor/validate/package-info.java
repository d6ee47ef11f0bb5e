/** The rules that a model must keep before its observer is written. */
@NullMarked
package dev.framewise.processor.validate;

import org.jspecify.annotations.NullMarked;
