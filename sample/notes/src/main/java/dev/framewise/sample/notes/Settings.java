package dev.framewise.sample.notes;

import dev.framewise.State;

/** How the window was left, in pixels. */
final class Settings {
  @State int width = 780;
  @State int height = 480;
  @State int listWidth = 250;
}
