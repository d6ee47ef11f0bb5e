package dev.framewise.internal.loop;

import java.util.concurrent.Executor;
import java.util.concurrent.Future;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/** A loop on a toolkit's thread. It posts one frame at a time, and an alarm posts later ones. */
final class HostedDriver extends PacedDriver {
  private final BooleanSupplier onHost;
  private final Executor host;
  private final Runnable postedFrame = this::runPosted;

  /** The thread that is inside the host's {@code post}, unless that is the alarm's. */
  private volatile @Nullable Thread poster;

  // Guarded by the queue.
  private boolean posted; // Until that frame ends, so that none is posted beneath a handler.
  private long postedAt;
  private boolean lastPostThrew;
  private @Nullable Future<?> alarm;
  private long alarmAt = Timer.NEVER;

  HostedDriver(Settings settings, BooleanSupplier onHost, Executor host) {
    super(settings);
    this.onHost = onHost;
    this.host = host;
  }

  @Override
  public void open(Frames frames) {
    Alarms.loopOpened();
    if (onHost.getAsBoolean()) {
      claimThread();
    }
    super.open(frames);
  }

  @Override
  public boolean isLoopThread() {
    if (closer.hasStandIn()) {
      return super.isLoopThread();
    }
    return onHost.getAsBoolean() && (super.isLoopThread() || claimThread());
  }

  /** Swing replaces its thread. One that comes after a stand-in is too late. */
  private boolean claimThread() {
    synchronized (queue) {
      if (!closer.hasStandIn() && !super.isLoopThread()) {
        moveTo(Thread.currentThread());
      }
      return super.isLoopThread();
    }
  }

  @Override
  public boolean canWriteNow() {
    if (!isLoopThread() || isClosed()) {
      return false;
    }
    if (!inFrame()) {
      requestFrame();
    }
    return true;
  }

  @Override
  @Nullable Throwable wake() {
    return postIfDue(Thread.currentThread());
  }

  private @Nullable Throwable postIfDue(@Nullable Thread asker) {
    synchronized (queue) {
      queue.signal();
      if (posted || isClosed() || closer.hasStandIn()) {
        return null;
      }
      long due = nextFrame();
      long now = nanoTime();
      if (due > now) {
        setAlarm(due);
        return null;
      }
      posted = true;
      postedAt = now;
    }
    poster = asker;
    try {
      host.execute(postedFrame);
      return null;
    } catch (Throwable e) {
      boolean first;
      synchronized (queue) {
        posted = false;
        first = !lastPostThrew;
        lastPostThrew = true;
        dropFrameRequest();
      }
      if (first) {
        log("The loop's host refused a frame", e);
      }
      return e;
    } finally {
      poster = null;
    }
  }

  private void runPosted() {
    // A host that runs what is posted at once would put the frame before the write that asked.
    boolean tooEarly = poster == Thread.currentThread();
    boolean runs = !tooEarly && claimThread() && !inFrame() && !isClosed();
    try {
      if (runs) {
        pacedFrame();
      }
    } finally {
      synchronized (queue) {
        posted = false;
        lastPostThrew = false;
        if (tooEarly) {
          setAlarm(0);
        }
      }
    }
    if (runs) {
      wake();
      epilogue();
    }
  }

  private void setAlarm(long due) {
    if (due == Timer.NEVER || isClosed()) {
      return;
    }
    long now = nanoTime();
    // Cancelling a timer wakes nobody, so a long wait is taken in steps.
    long at = Math.min(due, now + BEAT_NANOS);
    if (at < alarmAt) {
      cancelAlarm();
      alarm = Alarms.set(at - now, this::ring);
      alarmAt = at;
    }
  }

  private void cancelAlarm() {
    alarmAt = Timer.NEVER;
    if (alarm != null) {
      alarm.cancel(false);
      alarm = null;
    }
  }

  private void ring() {
    synchronized (queue) {
      cancelAlarm();
    }
    postIfDue(null);
  }

  @Override
  void end() {
    cancelAlarm();
    Alarms.loopClosed();
    super.end();
  }

  @Override
  boolean mayGetNewThread() {
    return !closer.hasStandIn() && !isCutOff();
  }

  @Override
  void runBeneathDialog(Runnable work) {
    try {
      host.execute(
          () -> {
            if (isLoopThread() && inFrame() && !isClosed()) {
              work.run();
            }
          });
    } catch (RuntimeException ignored) {
      // A host that takes no posts shows no dialog.
    }
  }

  @Override
  boolean isCutOff() {
    synchronized (queue) {
      return lastPostThrew && !posted && !closer.hasStandIn();
    }
  }

  /** After its thread has ended JavaFX drops what is posted, but Swing starts another thread. */
  @Override
  boolean isGone() {
    synchronized (queue) {
      Thread last = thread();
      boolean unanswered = posted && nanoTime() - postedAt > WorkQueue.PATIENCE_NANOS;
      boolean silent = unanswered && (last == null || !last.isAlive());
      return super.isGone() || (!isClosing() && (silent || isCutOff()));
    }
  }
}
