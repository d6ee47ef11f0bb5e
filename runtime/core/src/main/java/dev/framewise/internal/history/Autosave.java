package dev.framewise.internal.history;

import dev.framewise.internal.loop.Loop;
import dev.framewise.internal.loop.Timer;
import dev.framewise.internal.mount.Attachment;
import dev.framewise.internal.mount.ChangeLog;
import dev.framewise.internal.mount.Lifetime;
import dev.framewise.internal.mount.Mount;
import dev.framewise.internal.mount.Schedule;
import dev.framewise.internal.mount.Services;
import dev.framewise.internal.plan.News;
import dev.framewise.internal.plan.Plan;
import dev.framewise.internal.plan.Slot;
import dev.framewise.internal.value.DocumentState;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletionException;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/**
 * Calls a save when a document has changed, in any field. It follows the document for the changes,
 * and rides on the root's mount to be paid before any {@code @OnUnmount} takes the document apart.
 */
public final class Autosave extends Attachment implements Follower {
  private static final long FIRST_RETRY = TimeUnit.SECONDS.toNanos(1);
  private static final long LAST_RETRY = TimeUnit.SECONDS.toNanos(30);
  private static final long NEVER = Long.MAX_VALUE;

  private final Document document;
  private final Services services;
  private final Loop loop;
  private final Mount mount;
  private final long quiet;
  private final long longest;
  private final Callable<? extends CompletionStage<?>> save;

  /** When to save, and how far more changes may put that off. */
  private long due = NEVER;

  private long dueAtLatest = NEVER;
  private @Nullable Timer timer;
  private @Nullable Long savedAt;
  private long retryAfter = FIRST_RETRY;
  private boolean isSaving;

  /** Whether the save for the end has been called, and nothing has changed since. */
  private boolean isPaid;

  private boolean isStopped;

  private Autosave(
      Document document, long quiet, long longest, Callable<? extends CompletionStage<?>> save) {
    this.document = document;
    this.quiet = quiet;
    this.longest = longest;
    this.save = save;
    services = document.services;
    loop = services.loop();
    mount = document.root.mount();
  }

  /** Starts one that ends with {@code lifetime}, and returns what ends it sooner. */
  public static Runnable start(
      Lifetime lifetime,
      Mount mount,
      long quiet,
      long longest,
      Callable<? extends CompletionStage<?>> save) {
    if (lifetime.isClosed()) {
      throw new IllegalStateException("The observer is closed, so it would never save");
    }
    Document document = Document.of(lifetime.services(), mount);
    document.snapshot();
    Autosave autosave = new Autosave(document, quiet, longest, save);
    document.add(autosave, false);
    mount.attach(autosave);
    Lifetime.Resource resource = lifetime.own(autosave::observerClosed);
    return () -> {
      resource.cancel();
      autosave.payOwed();
      autosave.stop();
    };
  }

  @Override
  public void captured(Member member) {
    if (!isStopped && hasChanged(member)) {
      long now = loop.nanoTime();
      if (dueAtLatest == NEVER) {
        // Changes that go on through a save count from that save.
        long since = savedAt != null && now - savedAt < quiet ? savedAt : now;
        dueAtLatest = Timer.after(since, longest);
      }
      isPaid = false;
      saveAt(Math.min(Timer.after(now, quiet), dueAtLatest));
    }
  }

  private boolean hasChanged(Member member) {
    ChangeLog log = services.log();
    Plan plan = member.mount().plan;
    for (int entry = member.mount().newestEntry(); entry != 0; entry = log.previous(entry)) {
      Slot slot = plan.slots.get(News.slotOf(log.tag(entry)));
      if (News.VALUE.matches(log.tag(entry))
          && (slot.isValueField()
              ? !plan.isTaskStatus(slot)
              : member.layout.slots.contains(slot))) {
        return true;
      }
    }
    return false;
  }

  /** The save waits for its frame's end, when all that it can read has been seen. */
  private void saveAt(long time) {
    if (time != due) {
      cancelTimer();
      due = time;
      timer = loop.scheduleAt(time, document::awaitFrameEnd);
    }
  }

  @Override
  public void frameEnded(DocumentState state) {
    if (!isSaving && due != NEVER && due <= loop.nanoTime()) {
      save();
    }
  }

  /** It saves even if it knows of no change, since an edit may be newer than the last capture. */
  @Override
  public boolean payOwed() {
    if (isStopped || isPaid) {
      return false;
    }
    isPaid = true;
    save();
    return true;
  }

  /** If the object leaves with its observer, a last pass may edit it until the next frame ends. */
  private void observerClosed() {
    payOwed();
    Schedule schedule = services.schedule();
    schedule.nextFrame.add(() -> schedule.frameEnd.add(this::stop));
  }

  private void save() {
    cancelTimer();
    dueAtLatest = NEVER;
    savedAt = loop.nanoTime();
    isSaving = true;
    try {
      save.call().whenComplete((result, failure) -> loop.release(() -> saved(failure)));
    } catch (Throwable failure) {
      saved(failure);
    }
    services.schedule().noteWrite(mount);
    loop.requestFrame(); // For what the save has written.
  }

  private void saved(@Nullable Throwable failure) {
    isSaving = false;
    if (failure == null) {
      retryAfter = FIRST_RETRY;
    } else {
      if (!isStopped && !isPaid) {
        saveAt(Math.min(due, Timer.after(loop.nanoTime(), retryAfter)));
        retryAfter = Math.min(2 * retryAfter, LAST_RETRY);
      }
      Throwable cause = failure instanceof CompletionException ? failure.getCause() : null;
      services.calls().report(cause != null ? cause : failure, mount, "autosave");
    }
    if (due <= loop.nanoTime()) {
      document.awaitFrameEnd(); // The next save has waited for this one.
      loop.requestFrame();
    }
  }

  @Override
  public void unmounting() {
    stop();
  }

  private void stop() {
    isStopped = true;
    cancelTimer();
    document.remove(this);
    mount.detach(this);
  }

  private void cancelTimer() {
    due = NEVER;
    if (timer != null) {
      timer.cancel();
      timer = null;
    }
  }

  @Override
  public String describe() {
    return due == NEVER ? "autosave" : "autosave, which is owed";
  }
}
