/**
 * Forms, which hold edits back from an object until they are valid and committed. Start with {@link
 * dev.framewise.form.Form}.
 */
@NullMarked
package dev.framewise.form;

import org.jspecify.annotations.NullMarked;
