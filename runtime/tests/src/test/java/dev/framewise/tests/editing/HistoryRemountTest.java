package dev.framewise.tests.editing;

import static dev.framewise.tests.streams.Threads.awaitCollected;
import static org.assertj.core.api.Assertions.assertThat;

import dev.framewise.FrameLoop;
import dev.framewise.History;
import dev.framewise.ManualLoop;
import dev.framewise.OnUnmount;
import dev.framewise.Snapshot;
import dev.framewise.State;
import java.lang.ref.WeakReference;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;

class HistoryRemountTest {
  static class Page {
    @State String text = "saved";
    @State Runnable action;
    Runnable onUnmount = () -> {};

    @OnUnmount
    void unmounted() {
      onUnmount.run();
    }

    @Override
    public boolean equals(Object other) {
      throw new AssertionError("A model is known by its identity");
    }

    @Override
    public int hashCode() {
      throw new AssertionError("A model is known by its identity");
    }
  }

  private final ManualLoop loop = FrameLoop.manual();
  private final Page page = new Page();
  private HistoryRemountTest_PageObserver observer = HistoryRemountTest_PageObserver.of(loop, page);
  private final History first = observer.history();

  private void unmount() {
    observer.close();
    loop.tick();
  }

  private History remount() {
    unmount();
    observer = HistoryRemountTest_PageObserver.of(loop, page);
    return observer.history();
  }

  @Test
  void anUneditedObjectComesBackUnmodified() {
    page.text = "edited";
    loop.tick();
    page.text = "saved";

    assertThat(remount().modified().get()).isFalse();
  }

  @Test
  void aModifiedObjectStaysSoUntilItIsSaved() {
    page.text = "edited";
    remount();
    History history = remount();
    List<Boolean> heard = new ArrayList<>();
    history.modified().onChange((before, after) -> heard.add(after));
    loop.tick();
    assertThat(history.modified().get()).isTrue();
    assertThat(history.canUndo().get()).isFalse();

    history.markSaved();
    loop.tick();

    assertThat(heard).containsExactly(false);
    assertThat(remount().modified().get()).isFalse();
  }

  @Test
  void clearingAndSavingASnapshotEndItToo() {
    page.text = "edited";
    remount().clear();
    assertThat(remount().modified().get()).isFalse();

    page.text = "edited again";
    remount().markSaved(observer.snapshot());
    assertThat(remount().modified().get()).isFalse();
  }

  @Test
  void aMountWithNoHistoryForgetsNothing() {
    page.text = "edited";
    unmount();
    observer = HistoryRemountTest_PageObserver.of(loop, page);
    loop.tick();

    assertThat(remount().modified().get()).isTrue();
  }

  @Test
  void itIsModifiedInAnotherLoopOnAnotherThread() throws Exception {
    page.text = "edited";
    loop.close();

    try (FrameLoop other = FrameLoop.start()) {
      var modified =
          other.call(
              () -> HistoryRemountTest_PageObserver.of(other, page).history().modified().get());
      assertThat(modified.get(30, TimeUnit.SECONDS)).isTrue();
    }
  }

  @Test
  void revertingToTheStartOfTheMountSavesNothing() {
    page.text = "edited";
    History history = remount();
    history.revert();
    assertThat(history.canUndo().get()).isFalse();
    page.text = "edited again";

    history.revert();

    assertThat(page.text).isEqualTo("edited");
    assertThat(history.modified().get()).isTrue();
  }

  @Test
  void whatTheUnmountHookDoesCounts() {
    page.onUnmount = () -> page.text = "last edit";
    History second = remount();
    assertThat(second.modified().get()).isTrue();

    page.onUnmount = second::markSaved;
    assertThat(remount().modified().get()).isFalse();
  }

  @Test
  void aSaveThatEndsAfterTheUnmountingCounts() {
    page.text = "edited";
    Snapshot<Page> saving = observer.snapshot();
    unmount();
    assertThat(observer.history().modified().get()).isTrue();

    observer.history().markSaved(saving);

    assertThat(remount().modified().get()).isFalse();
  }

  @Test
  void aSaveThatEndsAfterTheRemountingCounts() {
    page.text = "edited";
    Snapshot<Page> saving = observer.snapshot();
    History second = remount();

    first.markSaved(saving);

    assertThat(second.modified().get()).isFalse();
  }

  @Test
  void aLateSaveOfAnOlderStateLeavesItModified() {
    page.text = "edited";
    Snapshot<Page> saving = observer.snapshot();
    page.text = "saved";
    unmount();

    first.markSaved(saving);

    assertThat(remount().modified().get()).isTrue();
  }

  @Test
  void aLateSaveSaysNothingOfALaterMountsEdits() {
    page.text = "edited";
    Snapshot<Page> saving = observer.snapshot();
    remount();
    page.text = "edited again";
    unmount();

    first.markSaved(saving);

    assertThat(remount().modified().get()).isTrue();
  }

  @Test
  void aModifiedObjectIsNotKeptEvenIfItsStateLeadsBackToIt() {
    WeakReference<Page> dropped = editAndDrop();
    loop.tick();

    awaitCollected(dropped);
  }

  private WeakReference<Page> editAndDrop() {
    Page other = new Page();
    other.action = other::unmounted;
    try (var editing = HistoryRemountTest_PageObserver.of(loop, other)) {
      History history = editing.history();
      editing.setAction(() -> other.text = "");
      loop.tick();
      assertThat(history.modified().get()).isTrue();
    }
    return new WeakReference<>(other);
  }
}
