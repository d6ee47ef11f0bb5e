package dev.framewise.jackson.tests;

import dev.framewise.State;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

class Settings {
  @State String theme = "light";
  @State int fontSize = 12;

  @State(undoable = false)
  int scroll;

  @State final List<String> recent = new ArrayList<>();
  @State final Map<String, Integer> limits = new LinkedHashMap<>();
  @State transient int hover;
}
