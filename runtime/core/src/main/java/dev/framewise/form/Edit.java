package dev.framewise.form;

import org.jspecify.annotations.Nullable;

/**
 * What has been done to one field.
 *
 * @param changed whether {@code value} is to be written, as opposed to being the subject's own
 * @param value with an error, the value of the last text that parsed
 * @param text what was typed, if anything
 * @param error why that does not parse
 */
record Edit<V extends @Nullable Object>(
    boolean changed, V value, @Nullable String text, @Nullable String error) {}
