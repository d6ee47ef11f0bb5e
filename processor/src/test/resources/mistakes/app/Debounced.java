package app;

import dev.framewise.*;
import java.util.*;

class Debounced {
  static class Page { @Published String text; @Child Page next; }

  @Observed Page open;
  @Child Page shown;
  @Child final Page first = new Page();
  @Child LinkedList<Page> pages;
  @Observed LiveValue<String> title;

  @OnChange(value = "open.text", debounceMillis = 1) void observed() {} // DEBOUNCED_THROUGH_HOLDER
  @OnChange(value = "shown.text", debounceMillis = 1) void child() {} // DEBOUNCED_THROUGH_HOLDER
  @OnChange(value = "first.next.text", debounceMillis = 1) void deep() {} // DEBOUNCED_THROUGH_HOLDER
  @OnChange(value = "pages.last.text", debounceMillis = 1) void last() {} // DEBOUNCED_THROUGH_HOLDER
  @OnChange(value = "title.length", debounceMillis = 1) void live() {} // DEBOUNCED_THROUGH_HOLDER
  @OnChange(value = {"open", "first.text", "pages.size", "title"}, debounceMillis = 1) void kept() {}
  @OnChange("open.text") void atOnce() {}
  @Task(id = "open.text", debounceMillis = 1) void droppable() {}
}
