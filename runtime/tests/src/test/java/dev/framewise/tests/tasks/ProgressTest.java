package dev.framewise.tests.tasks;

import static org.assertj.core.api.Assertions.assertThat;

import dev.framewise.OnChange;
import dev.framewise.Snapshot;
import dev.framewise.State;
import dev.framewise.Task;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import java.util.function.IntConsumer;
import java.util.function.LongConsumer;
import org.junit.jupiter.api.Test;

class ProgressTest extends WithHeldTasks {
  /** Its runs never end, and leave their consumers for the test to use. */
  static class Download {
    final List<IntConsumer> runs = new ArrayList<>();
    final List<Integer> heard = new ArrayList<>();
    @State String file = "a";
    @State int percent = -1;

    @Task(id = "file", progress = "percent")
    CompletableFuture<Void> load(IntConsumer progress) {
      runs.add(progress);
      return new CompletableFuture<>();
    }

    @OnChange("percent")
    void changed(int now) {
      heard.add(now);
    }
  }

  static class Kinds {
    @State String step = "";
    @State Long bytes = 0L;
    @State double part;
    @State float share;

    @Task(manual = true, progress = "step")
    void name(String last, Consumer<? super String> progress) {
      progress.accept(last);
    }

    @Task(id = "step", progress = "bytes")
    void count(String text, LongConsumer progress) {
      progress.accept(text.length());
    }

    @Task(progress = "part")
    @SuppressWarnings("UnusedMethod") // The observer calls it.
    private void divide(DoubleConsumer progress) {
      progress.accept(0.5);
    }

    @Task(progress = "share")
    void share(Consumer<Float> progress) {
      progress.accept(0.25f);
    }
  }

  private final Download model = new Download();

  private ProgressTest_DownloadObserver download() {
    ProgressTest_DownloadObserver download = ProgressTest_DownloadObserver.of(loop, model);
    finishTasks();
    return download;
  }

  @Test
  void theLatestValueIsWrittenInTheNextFrame() {
    download();
    for (int percent = 0; percent <= 40; percent++) {
      model.runs.get(0).accept(percent);
    }
    assertThat(model.percent).isEqualTo(-1);
    loop.tick();
    model.runs.get(0).accept(50);
    loop.tick();

    assertThat(model.heard).containsExactly(40, 50);
  }

  @Test
  void aReplacedRunsValuesAreDroppedAndTheNewOneStartsFromTheMountedValue() {
    ProgressTest_DownloadObserver download = download();
    model.runs.get(0).accept(40);
    loop.tick();
    model.runs.get(0).accept(50);
    download.setFile("b");
    finishTasks();
    model.runs.get(0).accept(60);
    loop.tick();
    model.runs.get(1).accept(5);
    loop.tick();

    assertThat(model.heard).containsExactly(40, -1, 5);
  }

  @Test
  void aCancelledRunsValuesAreDropped() {
    ProgressTest_DownloadObserver download = download();
    model.runs.get(0).accept(40);
    download.cancelLoad();
    loop.tick();

    assertThat(model.heard).isEmpty();
  }

  @Test
  void theFieldIsLeftOutOfSnapshots() {
    ProgressTest_DownloadObserver download = download();
    Snapshot<Download> before = download.snapshot();
    model.runs.get(0).accept(40);
    loop.tick();
    download.restore(before);

    assertThat(model.percent).isEqualTo(40);
    assertThat(download.snapshot()).isEqualTo(before);
  }

  @Test
  void eachKindOfConsumerReportsAndStartOmitsIt() {
    Kinds kinds = new Kinds();
    ProgressTest_KindsObserver.of(loop, kinds).startName("last");
    finishTasks();
    finishTasks();

    assertThat(List.<Object>of(kinds.step, kinds.bytes, kinds.part, kinds.share))
        .containsExactly("last", 4L, 0.5, 0.25f);
  }
}
