package dev.framewise.tests.frames;

import static org.assertj.core.api.Assertions.assertThat;

import dev.framewise.Child;
import dev.framewise.Computed;
import dev.framewise.Failure;
import dev.framewise.FrameLoop;
import dev.framewise.ManualLoop;
import dev.framewise.OnChange;
import dev.framewise.Published;
import dev.framewise.Render;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A frame runs out of stack, at each depth in turn. Later frames work, or say why they can't. */
class ExhaustionTest {
  static class Row {
    @Published int value;
    int heard;
    int shown;

    @OnChange("value")
    void changed(int after) {
      heard = after;
    }

    @Render
    void render() {
      shown = value;
    }
  }

  static class Table {
    @Child final List<Row> rows = new ArrayList<>(List.of(new Row(), new Row(), new Row()));
    int heard;

    @Computed
    int total() {
      return rows.stream().mapToInt(row -> row.value).sum();
    }

    @OnChange("total")
    void changed(int after) {
      heard = after;
    }
  }

  /** Runs the work that many calls above the end of the stack. */
  @SuppressWarnings("InfiniteRecursion") // That is how it finds the end.
  private static int nearTheEnd(int calls, Runnable work) {
    int height = 0;
    try {
      height = nearTheEnd(calls, work) + 1;
    } catch (StackOverflowError end) {
      // This is where the heights start.
    }
    try {
      if (height == calls) {
        work.run();
      }
    } catch (StackOverflowError beforeTheFrame) {
      // The caller's own business.
    }
    return height;
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void noObjectGoesDeafInSilence(boolean rowsComeAndGo) throws InterruptedException {
    List<String> deaf = new ArrayList<>();
    AtomicInteger overflows = new AtomicInteger();
    Runnable tries =
        () -> {
          for (int calls = -1; calls < 200; calls++) {
            List<Failure> failures = new ArrayList<>();
            ManualLoop loop = FrameLoop.builder().onError(failures::add).manual();
            Table table = new Table();
            ExhaustionTest_TableObserver.of(loop, table);
            loop.tick();
            if (rowsComeAndGo) {
              table.rows.set(0, new Row());
            }
            table.rows.forEach(row -> row.value++);
            if (calls < 0) {
              loop.tick(); // Loads the classes, which an overflow would spoil for good.
            } else {
              nearTheEnd(calls, loop::tick);
            }
            overflows.addAndGet(failures.isEmpty() ? 0 : 1);
            loop.tick();
            failures.clear();
            table.rows.forEach(row -> row.value += 10);
            loop.tick();
            boolean works =
                table.heard == table.total()
                    && table.rows.stream()
                        .allMatch(row -> row.heard == row.value && row.shown == row.value);
            if (!works && failures.isEmpty()) {
              deaf.add(calls + " calls above the end");
            }
          }
          deaf.add("done");
        };
    Thread small = new Thread(null, tries, "small stack", 256 * 1024);
    small.start();
    small.join();

    assertThat(deaf).containsExactly("done");
    assertThat(overflows).hasPositiveValue();
  }

  static class Page {
    @Published int value;
    int saved;

    @OnChange(value = "value", debounceMillis = 100)
    void save() {
      saved = value;
    }
  }

  @Test
  void anObjectThatWasLeavingIsStillSaved() throws InterruptedException {
    List<String> stuck = new ArrayList<>();
    Runnable tries =
        () -> {
          for (int calls = -1; calls < 200; calls++) {
            ManualLoop loop = FrameLoop.builder().onError(failure -> {}).manual();
            Page page = new Page();
            ExhaustionTest_PageObserver observer = ExhaustionTest_PageObserver.of(loop, page);
            loop.tick();
            page.value++;
            observer.close();
            if (calls < 0) {
              loop.tick();
            } else {
              nearTheEnd(calls, loop::tick);
            }
            loop.close();
            if (page.saved != page.value) {
              stuck.add(calls + " calls above the end");
            }
          }
          stuck.add("done");
        };
    Thread small = new Thread(null, tries, "small stack", 256 * 1024);
    small.start();
    small.join();

    assertThat(stuck).containsExactly("done");
  }
}
