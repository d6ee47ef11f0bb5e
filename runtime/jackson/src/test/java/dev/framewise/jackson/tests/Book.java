package dev.framewise.jackson.tests;

import dev.framewise.Child;
import dev.framewise.OnChange;
import dev.framewise.Published;
import dev.framewise.State;
import java.util.ArrayList;
import java.util.List;

class Book {
  @Published String title = "";
  @State String slug = "";
  @Child final Page cover = new Page();
  @Child final List<Page> pages = new ArrayList<>();

  @OnChange(value = "title", debounceMillis = 2000)
  void rename() {
    slug = title.replace(' ', '-');
  }
}
