package dev.framewise.tests.interactions;

import static org.assertj.core.api.Assertions.assertThat;

import dev.framewise.Child;
import dev.framewise.Failure;
import dev.framewise.Observed;
import dev.framewise.ObserverOptions;
import dev.framewise.OnChange;
import dev.framewise.OnDisappear;
import dev.framewise.OnMount;
import dev.framewise.OnUnmount;
import dev.framewise.Published;
import dev.framewise.State;
import dev.framewise.tests.streams.OnManualLoop;
import org.junit.jupiter.api.Test;

/** Graphs that are edited for a long time, or mounted again. */
class LongLivesTest extends OnManualLoop {
  @ObserverOptions(sweep = false)
  static class Link {
    @Observed Link next;
  }

  @Test
  void aChainThatMovesOnIsMeasuredFromWhereItStartsNow() {
    Link head = new Link();
    var observer = LongLivesTest_LinkObserver.of(loop, head);
    Link last = head;
    for (int step = 0; step < 101; step++) {
      var end = LongLivesTest_LinkObserver.of(loop, last);
      for (int i = 0; i < 1_000; i++) {
        last.next = new Link();
        last = last.next;
      }
      end.invalidate();
      end.close();
      loop.tick();
      head.next = last;
      observer.invalidate();
      loop.tick();
    }
    assertThat(loop.dump()).contains("mounted: 2,");
    assertThat(takeFailures()).extracting(Failure::cause).isEmpty();
  }

  class Part {
    @OnMount
    void mounted() {
      trace.add("part mounted");
    }

    @OnUnmount
    void unmounted() {
      trace.add("part unmounted");
    }
  }

  class Quitter {
    @Child final Part part = new Part();

    @OnMount
    void mounted() {
      loop.close();
    }
  }

  @Test
  void aMountHookThatClosesTheLoopLeavesNoChildMounted() {
    LongLivesTest_QuitterObserver.of(loop, new Quitter());
    traced();
  }

  class Note {
    @Published int length;

    @OnChange("length")
    void changed(int after) {
      trace.add(after);
    }
  }

  class Keeper {
    @Child Note note = new Note();
    Runnable whenHidden = () -> {};

    @OnDisappear
    void disappeared() {
      whenHidden.run();
    }
  }

  @Test
  void anObserverMadeWhileItsObjectIsLeavingMountsItAgainAndKeepsItsListeners() {
    Keeper keeper = new Keeper();
    keeper.whenHidden =
        () ->
            LongLivesTest_NoteObserver.of(loop, keeper.note)
                .lengthValue()
                .onChange((before, after) -> trace.add("heard " + after));
    var observer = LongLivesTest_KeeperObserver.of(loop, keeper);
    loop.tick();
    observer.close();
    loop.tick();
    keeper.note.length = 1;
    loop.tick();
    traced(1, "heard 1");
  }

  class Editor {
    @Child Note note = new Note();
    @State String text = "";

    @OnChange(value = "text", debounceMillis = 500)
    void save(String after) {
      trace.add("saved " + after);
    }

    @OnChange("text")
    void changed(String after) {
      trace.add("changed " + after);
    }
  }

  @Test
  void anObjectThatIsMountedAgainOwesNothingFromItsEarlierMount() {
    Editor editor = new Editor();
    var first = LongLivesTest_EditorObserver.of(loop, editor);
    loop.tick();
    editor.text = "one";
    first.close();
    loop.tick();
    traced("changed one", "saved one");
    LongLivesTest_EditorObserver.of(loop, editor);
    advance(1_000);
    traced();
    first.setText("two");
    advance(1_000);
    traced("changed two", "saved two");
  }
}
