package dev.framewise.tests.interactions;

import dev.framewise.Changes;
import dev.framewise.Child;
import dev.framewise.Computed;
import dev.framewise.Observed;
import dev.framewise.OnChange;
import dev.framewise.Published;
import dev.framewise.tests.streams.OnManualLoop;
import org.junit.jupiter.api.Test;

/** Paths that cross several held models, of different kinds. */
class LongPathsTest extends OnManualLoop {
  static class Page {
    @Published int words;

    @Computed
    int twice() {
      return words * 2;
    }
  }

  static class Document {
    @Child final Page page = new Page();
  }

  class StatusBar {
    @Observed Document document;

    @OnChange({"document.page.words", "document.page.twice"})
    void changed(Changes changes) {
      changes.forEach(change -> trace.add(change.after()));
      trace.add("told");
    }
  }

  @Test
  void aHolderSeesOneStateOfAnObservedModelsChild() {
    StatusBar bar = new StatusBar();
    bar.document = new Document();
    LongPathsTest_StatusBarObserver.of(loop, bar);
    loop.tick();
    bar.document.page.words = 1;
    loop.tick();
    traced(1, 2, "told");
  }

  static class Shelf {
    @Published(identity = true)
    Page page = new Page();
  }

  class Reader {
    @Observed final Shelf shelf = new Shelf();

    @OnChange({"shelf.page.words", "shelf.page.twice"})
    void changed(Changes changes) {
      changes.forEach(change -> trace.add(change.after()));
      trace.add("told");
    }
  }

  @Test
  void andOfAModelThatIsMountedElsewhere() {
    Reader reader = new Reader();
    LongPathsTest_ReaderObserver.of(loop, reader);
    LongPathsTest_PageObserver.of(loop, reader.shelf.page);
    loop.tick();
    reader.shelf.page.words = 1;
    loop.tick();
    traced(1, 2, "told");
  }
}
