/**
 * Framewise for JavaFX: {@link dev.framewise.javafx.FxLoop} runs frames on the application thread,
 * and {@link dev.framewise.javafx.FxBindings} ties properties and lists to models.
 */
@NullMarked
package dev.framewise.javafx;

import org.jspecify.annotations.NullMarked;
