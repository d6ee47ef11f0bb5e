package dev.framewise;

import dev.framewise.internal.history.Timeline;
import dev.framewise.internal.loop.Loop;
import dev.framewise.internal.mount.Lifetime;
import dev.framewise.internal.mount.Mount;
import dev.framewise.internal.mount.ScopeRef;
import dev.framewise.internal.mount.ValueSource;
import java.time.Duration;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;

/**
 * Undo, redo and the saved state of one object and its parts, with a step for each frame that
 * changed its {@link Snapshot}. Everything here counts edits that no frame has seen yet. Commands
 * may be called from any thread: off the loop's thread they are queued, in order.
 *
 * <p>Loading is no edit: neither what {@code initial = true} handlers write in an object that
 * nobody has edited, nor a {@link Task}'s result for a field that holds no edit. The steps end when
 * the object is unmounted, but one that was modified stays so, in any loop, until it is marked as
 * saved or cleared.
 *
 * <pre>{@code
 * History history = observer.history().mergeWithin(Duration.ofMillis(500));
 * undoItem.addActionListener(event -> history.undo());
 * history.modified().onChange((was, is) -> window.setTitle(is ? "Notes *" : "Notes"));
 * }</pre>
 */
public final class History {
  private final Timeline timeline;
  private final Loop loop;
  private final ScopeRef observer;
  private final Class<?> type;

  private History(Timeline timeline, ScopeRef observer, Class<?> type) {
    this.timeline = timeline;
    this.loop = observer.services().loop();
    this.observer = observer;
    this.type = type;
  }

  /** Returns an observer's facade of its object's timeline, and starts that if need be. */
  static History of(ScopeRef observer, Mount mount) {
    Timeline timeline = Timeline.of(observer.services(), mount);
    return timeline.facade(
        observer.lifetime(),
        History.class,
        () -> new History(timeline, observer, mount.model.getClass()));
  }

  /**
   * Restores the state before the last step, if there is one. What handlers write in that frame is
   * no new step.
   */
  public void undo() {
    loop.write(timeline::undo);
  }

  /** Restores the state that the last undo left, unless there has been an edit since. */
  public void redo() {
    loop.write(timeline::redo);
  }

  /**
   * Restores the saved state, which at first is the start, as a step that can be undone. An object
   * that was mounted with unsaved edits goes back to that start, and stays modified.
   */
  public void revert() {
    loop.write(timeline::revert);
  }

  /** Makes the state now the saved state. */
  public void markSaved() {
    loop.write(timeline::markSaved);
  }

  /**
   * Makes that the saved state: for a save that ends after more edits, or after the object was
   * unmounted.
   *
   * @throws IllegalArgumentException if it is a snapshot of another class
   */
  public void markSaved(Snapshot<?> saved) {
    saved.requireOf(type);
    loop.write(() -> timeline.markSaved(saved.view));
  }

  /** Forgets all steps and starts anew from now, which counts as saved. */
  public void clear() {
    loop.write(timeline::clear);
  }

  /**
   * Returns whether the object's contents differ from the saved state, or were unsaved when it was
   * last unmounted.
   */
  public LiveValue<Boolean> modified() {
    return new LiveValue<>(ValueSource.of(observer, timeline::isModified));
  }

  /** Returns whether {@link #undo} would do anything. */
  public LiveValue<Boolean> canUndo() {
    return new LiveValue<>(ValueSource.of(observer, timeline::canUndo));
  }

  /** Returns whether {@link #redo} would do anything. */
  public LiveValue<Boolean> canRedo() {
    return new LiveValue<>(ValueSource.of(observer, timeline::canRedo));
  }

  /** Returns the name of the step that {@link #undo} would take back: empty if it has none. */
  public LiveValue<String> undoName() {
    return new LiveValue<>(ValueSource.of(observer, timeline::undoName));
  }

  /** Returns the name of the step that {@link #redo} would make again: empty if it has none. */
  public LiveValue<String> redoName() {
    return new LiveValue<>(ValueSource.of(observer, timeline::redoName));
  }

  /** Keeps that many undos rather than 100, dropping the oldest, and returns this history. */
  public History limit(int undos) {
    if (undos < 0) {
      throw new IllegalArgumentException("The limit of undos can't be negative: " + undos);
    }
    loop.write(() -> timeline.limit(undos));
    return this;
  }

  /**
   * Makes edits of one property of one object one step while each comes within that time of the
   * last, on the loop's clock, and returns this history. Zero, the default, merges nothing.
   */
  public History mergeWithin(Duration pause) {
    if (pause.isNegative()) {
      throw new IllegalArgumentException("The time to merge within can't be negative: " + pause);
    }
    long nanos = pause.isZero() ? -1 : TimeUnit.NANOSECONDS.convert(pause);
    loop.write(() -> timeline.mergeWithin(nanos));
    return this;
  }

  /**
   * Makes everything one step until the subscription, or this observer, is closed. Opening and
   * closing each end a step at once, except inside another group.
   */
  public Subscription group() {
    return group("");
  }

  /**
   * As {@link #group()}, and names the step for {@link #undoName} and {@link #redoName}. Of nested
   * groups, the outermost with a name counts.
   */
  @SuppressWarnings("FutureReturnValueIgnored") // A resource reports its own failure.
  public Subscription group(String name) {
    Objects.requireNonNull(name, "name");
    // A future, because the loop's thread may close a group that another thread has only queued.
    CompletableFuture<Lifetime.Resource> opened = new CompletableFuture<>();
    loop.write(() -> opened.complete(observer.lifetime().own(timeline.group(name)::run)));
    return new Subscription(() -> loop.release(() -> opened.thenAccept(Lifetime.Resource::close)));
  }

  /**
   * Runs {@code edits} as one named step, which also ends if they throw. Off the loop's thread they
   * are queued.
   *
   * <pre>{@code
   * history.group("Edit Contact", form::commit);
   * }</pre>
   */
  public void group(String name, Runnable edits) {
    Objects.requireNonNull(name, "name");
    Objects.requireNonNull(edits, "edits");
    loop.write(
        () -> {
          Subscription step = group(name);
          try {
            edits.run();
          } finally {
            step.close();
          }
        });
  }
}
