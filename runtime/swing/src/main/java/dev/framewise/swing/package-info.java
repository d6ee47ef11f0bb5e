/**
 * Framewise for Swing: {@link dev.framewise.swing.SwingLoop} runs frames on the event thread, and
 * {@link dev.framewise.swing.SwingBindings} ties controls to models.
 */
@NullMarked
package dev.framewise.swing;

import org.jspecify.annotations.NullMarked;
