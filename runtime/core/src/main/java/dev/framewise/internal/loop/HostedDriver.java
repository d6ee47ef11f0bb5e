package dev.framewise.internal.loop;

import java.lang.ref.WeakReference;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.Executor;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/**
 * A loop on a toolkit's thread. It posts one frame at a time. A daemon thread, which lives only
 * while there is something to wait for, posts the frames that are due later.
 */
final class HostedDriver extends PacedDriver {
  private static final List<WeakReference<HostedDriver>> OPEN = new CopyOnWriteArrayList<>();

  private final BooleanSupplier onHost;
  private final Executor host;
  private final Runnable postedFrame = this::runPosted;

  /** The thread that is inside the host's {@code post}. */
  private volatile @Nullable Thread poster;

  /** The last {@code post} threw. */
  private volatile boolean hostFailing;

  // Guarded by the queue.
  private boolean posted; // Until that frame ends, so that none is posted beneath a handler.
  private long postedAt;
  private @Nullable Thread alarm;

  private HostedDriver(Settings settings, BooleanSupplier onHost, Executor host) {
    super(settings);
    this.onHost = onHost;
    this.host = host;
  }

  /** Typed as a {@code Loop} so that verifying that class does not load this one. */
  static Loop create(Settings settings, BooleanSupplier onHost, Executor host) {
    return new HostedDriver(settings, onHost, host);
  }

  @Override
  public void open(Frames frames) {
    super.open(frames);
    OPEN.removeIf(reference -> reference.get() == null);
    OPEN.add(new WeakReference<>(this));
    anyHosted = true;
  }

  static boolean onSomeHost() {
    for (WeakReference<HostedDriver> reference : OPEN) {
      HostedDriver loop = reference.get();
      if (loop != null && loop.isLoopThread()) {
        return true;
      }
    }
    return false;
  }

  @Override
  public boolean isLoopThread() {
    if (!onHost.getAsBoolean()) {
      return false;
    }
    if (thread != Thread.currentThread()) { // Swing replaces its thread.
      thread = Thread.currentThread();
    }
    return true;
  }

  @Override
  public boolean canWriteNow() {
    if (!isLoopThread() || queue.closed) {
      return false;
    }
    if (!inFrame()) {
      requestFrame();
    }
    return true;
  }

  @Override
  @Nullable Throwable wake() {
    synchronized (queue) {
      queue.signal();
      long wait = nanosToNextPost();
      if (wait > 0) {
        if (wait != Timers.NEVER) {
          startAlarm();
        }
        return null;
      }
      posted = true;
      postedAt = nanoTime();
    }
    return post();
  }

  private long nanosToNextPost() {
    return posted || queue.closed ? Timers.NEVER : nanosToFrame();
  }

  private @Nullable Throwable post() {
    poster = Thread.currentThread();
    try {
      host.execute(postedFrame);
      hostFailing = false;
      return null;
    } catch (Throwable e) {
      boolean first;
      synchronized (queue) {
        posted = false;
        frameWanted = false; // So that the next request tries again.
        if (alarm == Thread.currentThread()) {
          alarm = null;
        }
        first = !hostFailing;
        hostFailing = true;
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
    Thread current = Thread.currentThread();
    boolean tooEarly;
    synchronized (queue) {
      tooEarly = poster == current && alarm != current;
    }
    thread = current;
    boolean runs = !tooEarly && !inFrame() && !queue.closed;
    if (runs) {
      pacedFrame();
    }
    synchronized (queue) {
      posted = false;
      if (tooEarly) {
        startAlarm();
      }
    }
    if (runs) {
      wake();
      epilogue();
    }
  }

  private void startAlarm() {
    if (alarm == null) {
      Thread made = Threads.create("timer", true, this::runAlarm);
      made.start();
      alarm = made;
    }
    queue.signal();
  }

  private void runAlarm() {
    boolean hostAnswers = true;
    while (hostAnswers && awaitDue()) {
      hostAnswers = wake() == null;
    }
  }

  /** Returns false, ending the alarm, when nothing has been worth waiting for in a while. */
  private boolean awaitDue() {
    synchronized (queue) {
      long needed = nanoTime();
      for (long wait = nanosToNextPost(); wait > 0; wait = nanosToNextPost()) {
        if (wait != Timers.NEVER) {
          needed = nanoTime();
        } else if (queue.closed || nanoTime() - needed >= WorkQueue.POLL_NANOS) {
          alarm = null;
          return false;
        }
        // Cancelling a timer wakes nobody, so a long wait is taken in steps.
        queue.pause(wait == Timers.NEVER ? WorkQueue.POLL_NANOS : Math.min(wait, 1_000_000_000L));
      }
      return true;
    }
  }

  @Override
  void closeFromOutside() {
    queue.beginClosing();
    if (wake() == null) {
      awaitClosed();
    }
    if (hostFailing) {
      abandon();
    } else if (!queue.closed && isSilent()) { // It may be only busy, so the queue stays as it is.
      log("close() stopped waiting for the loop's host", Request.gone());
    }
  }

  /** Closes without the host: no hook can run, but jobs finish and every future completes. */
  private void abandon() {
    boolean interrupted = false;
    while (!queue.closed) {
      Object[] left;
      synchronized (queue) {
        if (queue.isEmpty() && jobCount() == 0) {
          end();
        } else if (queue.isEmpty()) {
          interrupted |= queue.pause(WorkQueue.POLL_NANOS);
        }
        var batch = queue.take();
        left = batch.toArray();
        batch.clear();
      }
      for (Object work : left) {
        if (work instanceof Request<?> request) {
          request.abandon();
        }
      }
    }
    if (interrupted) {
      Thread.currentThread().interrupt();
    }
  }

  @Override
  void end() {
    super.end();
    OPEN.removeIf(reference -> reference.get() == this);
  }

  @Override
  boolean isGone() {
    Thread last = thread;
    synchronized (queue) {
      return (!posted && hostFailing) || isSilent() || (last != null && Threads.isExiting(last));
    }
  }

  /** After its thread has ended JavaFX drops what is posted, but Swing starts another thread. */
  private boolean isSilent() {
    Thread last = thread;
    synchronized (queue) {
      return (last == null || !last.isAlive())
          && posted
          && nanoTime() - postedAt > WorkQueue.PATIENCE_NANOS;
    }
  }
}
