package dev.framewise.tests.documents;

import dev.framewise.Changes;
import dev.framewise.Child;
import dev.framewise.Observed;
import dev.framewise.ObserverOptions;
import dev.framewise.OnChange;
import dev.framewise.OnMount;
import dev.framewise.Published;
import dev.framewise.State;
import dev.framewise.Tracked;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** A document with every kind of part. */
final class Books {
  private Books() {}

  @Tracked(key = "id")
  static class Figure {
    int id;
    int width;
    int height;
    final List<String> tags = new ArrayList<>();

    Figure(int id) {
      this.id = id;
    }
  }

  /** Logs whether each of its changes was a restore. */
  static class Listening {
    final List<String> heard = new ArrayList<>();

    @OnChange
    void changed(Changes changes) {
      heard.add(changes.isRestore() ? "restore" : "edit");
    }
  }

  static class Page extends Listening {
    @Published String text;
    @State int zoom;
    @State final List<Figure> figures = new ArrayList<>();
    @Child final List<Page> notes = new ArrayList<>();
    Runnable onMount = () -> {};

    Page(String text) {
      this.text = text;
    }

    @OnMount
    void mounted() {
      onMount.run();
    }
  }

  @ObserverOptions(sweep = false)
  static class Cover {
    @State String colour = "red";
    @State final List<String> quotes = new ArrayList<>();
  }

  static class Author {
    @State String name = "";

    @Observed(undoable = true)
    Book favourite;
  }

  static class Book extends Listening {
    @State String title = "";
    @State Figure logo;
    @Child final List<Page> pages = new ArrayList<>();
    @Child Cover cover;

    @Child(undoable = false)
    final Page search = new Page("");

    @Observed(undoable = true)
    final Map<String, Author> authors = new LinkedHashMap<>();

    @Observed(undoable = false)
    final Author reader = new Author();
  }
}
