package dev.framewise.sample.contacts.model;

import dev.framewise.Published;

/** How the window was left. */
public class Settings {
  @Published double width = 1240;
  @Published double height = 780;
  @Published boolean dark;
  @Published boolean journalShown = true;
}
