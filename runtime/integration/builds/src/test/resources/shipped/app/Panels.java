package app;

import dev.framewise.OnAppear;
import dev.framewise.OnChange;
import dev.framewise.State;
import dev.framewise.Task;

final class Panels {
  private Panels() {}

  /** Without the rules, a shrinker leaves no trace that this is a model. */
  static class Banner {
    @OnAppear
    private void appeared() {
      System.out.println("banner");
    }
  }

  static class Query {
    private final String text;

    Query(String text) {
      this.text = text;
    }
  }

  static class Search {
    @State private Query query = new Query("");
    @State private int hits;

    void type() {
      query = new Query("ink");
    }

    @Task(id = "query.text", into = "hits")
    private int find(String text) {
      return text.length();
    }

    @OnChange("hits")
    private void found() {
      System.out.println(hits + " hits");
    }
  }
}
