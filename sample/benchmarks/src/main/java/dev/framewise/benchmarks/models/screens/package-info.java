/** The screens' models, for Framewise and for JavaFX. They are copied with the package above. */
@NullMarked
package dev.framewise.benchmarks.models.screens;

import org.jspecify.annotations.NullMarked;
