package dev.framewise.jackson.tests;

import dev.framewise.Child;
import dev.framewise.OnUnmount;
import dev.framewise.State;
import java.util.ArrayList;
import java.util.List;

class Page {
  @State String heading = "";

  @State(undoable = false)
  int zoom = 100;

  @State final List<Row> rows = new ArrayList<>();
  @Child final List<Page> pages = new ArrayList<>();

  @OnUnmount
  void release() {
    rows.clear();
  }
}
