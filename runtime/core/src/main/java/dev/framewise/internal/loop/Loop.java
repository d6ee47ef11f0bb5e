package dev.framewise.internal.loop;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.concurrent.RejectedExecutionException;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/**
 * A thread's queue, clock and timers, and the frames that apply them. The subclasses decide when a
 * frame runs. Methods are for any thread unless they say otherwise.
 */
public abstract class Loop {
  /** How many open loops the thread owns: a count, so that an abandoned loop can be collected. */
  private static final ThreadLocal<int[]> OWNED = new ThreadLocal<>();

  /** Spares programs without a hosted loop the loading of its class. */
  static volatile boolean anyHosted;

  final WorkQueue queue;
  final Timers timers = new Timers();
  private final @Nullable Executor taskExecutor;
  private final @Nullable FailureHandler onError;

  @SuppressWarnings("NullAway.Init") // The engine needs its loop first, so open() sets this.
  private Frames frames;

  /** The loop's thread; for a hosted loop, the last one on which it was seen. */
  volatile @Nullable Thread thread;

  /** Work is queued, or somebody has asked for a frame. */
  volatile boolean frameWanted;

  volatile boolean closeWanted;
  private volatile @Nullable Jobs jobs;

  // The rest belongs to the loop's thread.
  private final ArrayDeque<Runnable> afterFrame = new ArrayDeque<>();

  /** How many of {@link #afterFrame} belong to frames that have ended. */
  private int afterFrameDue;

  /** The end of the frame has something to do: one read for the frames in which it has not. */
  boolean hasEpilogue;

  private @Nullable FailureLog failureLog;
  private boolean inFrame;
  boolean shuttingDown;
  private long frameNumber;

  Loop(Settings settings) {
    queue = new WorkQueue(settings.queueCapacity);
    taskExecutor = settings.taskExecutor;
    onError = settings.onError;
  }

  /** A loop that belongs to the calling thread, and runs frames when told. */
  public static ManualDriver manual(Settings settings) {
    return new ManualDriver(settings);
  }

  /** A loop on a thread of its own. */
  public static Loop started(Settings settings) {
    return ThreadDriver.create(settings);
  }

  /** A loop on a toolkit's thread. */
  public static Loop hosted(Settings settings, BooleanSupplier isLoopThread, Executor post) {
    return HostedDriver.create(settings, isLoopThread, post);
  }

  /** Called once, right after construction. */
  public void open(Frames frames) {
    this.frames = frames;
  }

  /** Whether the current thread is that of any open loop. */
  public static boolean onSomeLoopThread() {
    int[] owned = OWNED.get();
    return (owned != null && owned[0] > 0) || (anyHosted && HostedDriver.onSomeHost());
  }

  static void countOwned(int change) {
    int[] owned = OWNED.get();
    OWNED.set(new int[] {owned == null ? change : owned[0] + change});
  }

  public boolean isLoopThread() {
    return Thread.currentThread() == thread;
  }

  /**
   * Whether the caller may write to models at once. If so, a frame will see what it writes: a
   * hosted loop asks for one here.
   */
  public boolean canWriteNow() {
    // A thread of the loop's own runs a frame after anything, and a manual loop's when told.
    return Thread.currentThread() == thread && !queue.closed;
  }

  /** Asks again for a write's frame after users' code, in which a dialog may have used one up. */
  public final void requestFrameAfterWrite() {
    canWriteNow();
  }

  public final boolean isClosed() {
    return queue.closed;
  }

  /** For the loop's thread. */
  public final boolean inFrame() {
    return inFrame;
  }

  /** The number of the current or last frame, from 1. For the loop's thread. */
  public final long frameNumber() {
    return frameNumber;
  }

  /** The loop's clock, which starts at zero. */
  public abstract long nanoTime();

  /** Queues work for the next frame, waiting for room unless this is the loop's thread. */
  public final void execute(Runnable work) {
    if (!offer(work, true)) {
      throw new RejectedExecutionException(whyRefused());
    }
  }

  /** Runs work at once on the loop's thread, and queues it from any other. */
  public final void write(Runnable work) {
    if (canWriteNow()) {
      work.run();
      requestFrameAfterWrite();
    } else if (!offer(work, true)) {
      throw new IllegalStateException(whyRefused());
    }
  }

  /** A {@link #write} that lets go of something: it needs no room, and is never refused. */
  public final void release(Runnable work) {
    if (canWriteNow()) {
      work.run();
    } else {
      deliver(work);
    }
  }

  /** Queues work that needs no room, and that a closed or closing loop may drop. */
  public final void deliver(Runnable work) {
    offer(work, false);
  }

  final boolean offer(Runnable work, boolean refusable) {
    requireNonNull(work, "work");
    boolean outside = !isLoopThread();
    if (!queue.add(work, !outside || inJob(), refusable && outside)) {
      return false;
    }
    Throwable hostFailure = askForFrame();
    if (hostFailure != null && refusable && outside && queue.withdraw(work)) {
      throw new RejectedExecutionException("The loop's host takes no more work", hostFailure);
    }
    return true;
  }

  final String whyRefused() {
    return queue.closed ? "The loop is closed" : "The loop is closing";
  }

  public final <T> CompletableFuture<T> call(Callable<T> callable) {
    return Request.call(this, callable);
  }

  public final <T> CompletableFuture<T> inBackground(Callable<T> callable) {
    synchronized (queue) {
      Jobs made = jobs;
      if (made == null) {
        jobs = made = new Jobs(this);
      }
      return made.submit(callable);
    }
  }

  final boolean inJob() {
    Jobs made = jobs;
    return made != null && made.isJobThread();
  }

  final int jobCount() {
    Jobs made = jobs;
    return made == null ? 0 : made.count();
  }

  /** Asks for a frame; during one, for another. */
  public final void requestFrame() {
    askForFrame();
  }

  private @Nullable Throwable askForFrame() {
    if (frameWanted) {
      return null;
    }
    frameWanted = true;
    return wake();
  }

  /** Says that the next frame may be due sooner. Returns what the host threw, if it did. */
  @Nullable Throwable wake() {
    queue.signal();
    return null;
  }

  /** Runs work when the current frame has ended, or else the next one. */
  public final void afterFrame(Runnable work) {
    requireNonNull(work, "work");
    if (!canWriteNow()) {
      execute(() -> afterFrame(work));
      return;
    }
    afterFrame.add(work);
    hasEpilogue = true;
    if (!inFrame) {
      requestFrame();
    }
  }

  public final Timer schedule(long delayNanos, Runnable work) {
    return scheduleAt(Timers.after(nanoTime(), delayNanos), work);
  }

  /** Runs work in the first frame that starts at or after a time on the loop's clock. */
  public final Timer scheduleAt(long nanoTime, Runnable work) {
    Timer timer = timers.add(nanoTime, work);
    if (queue.closed) {
      timer.cancel();
    } else if (timers.nextDue == nanoTime) {
      wake();
    }
    return timer;
  }

  /** As {@link #scheduleAt}, for a timed operator: {@link #flushTimed} runs {@code flush} early. */
  public final Timer holdUntil(long nanoTime, Runnable work, Runnable flush) {
    Timer timer = scheduleAt(nanoTime, work);
    timer.flush = flush;
    return timer;
  }

  /** Has all timed operators deliver what they hold, and says whether any held something. */
  public final boolean flushTimed() {
    List<Runnable> flushes = timers.flushes();
    flushes.forEach(flush -> run(flush, "timer"));
    return !flushes.isEmpty();
  }

  public final int timerCount() {
    return timers.size();
  }

  public final Executor taskExecutor() {
    return taskExecutor != null ? taskExecutor : Threads.forTasks();
  }

  /** Counts work for which {@link ManualDriver#settle} waits. */
  public void backgroundStarted() {}

  /** Call it after delivering the work's result, so that settling never ends between the two. */
  public void backgroundEnded() {}

  /** Tells {@code onError} of a failure, or else throws it later or logs it. On the loop only. */
  public final void report(Throwable cause, @Nullable Object model, String member) {
    if (onError == null) {
      unhandled(cause, model, member);
      return;
    }
    try {
      onError.failed(cause, model, member);
    } catch (Throwable e) {
      logOnce(e, model, FailureLog.failed(model, member) + ", and then so did onError");
    }
  }

  void unhandled(Throwable cause, @Nullable Object model, String member) {
    logOnce(cause, model, FailureLog.failed(model, member));
  }

  private void logOnce(Throwable cause, @Nullable Object model, String message) {
    if (failureLog == null) {
      failureLog = new FailureLog();
    }
    failureLog.log(cause, model, message, frameNumber);
  }

  public static void log(String message, Throwable cause) {
    FailureLog.write(message, cause);
  }

  /** Runs one frame, less its epilogue. With nothing queued or due it only reads and counts. */
  final void frame(long now) {
    inFrame = true;
    frameNumber++;
    try {
      if (frameWanted || now >= timers.nextDue) {
        applyWaiting(now);
      }
      frames.runPasses();
    } catch (Throwable e) { // Out of memory or stack, in the loop's own code.
      report(e, null, "frame");
    } finally {
      inFrame = false;
    }
  }

  private void applyWaiting(long now) {
    frameWanted = false;
    if (closeWanted) {
      queue.beginClosing();
      hasEpilogue = true;
    }
    // Both are taken first, so that what either adds waits for the next frame.
    List<Timer> due = now >= timers.nextDue ? timers.takeDue(now) : List.of();
    ArrayDeque<Runnable> batch = queue.take();
    for (Runnable work = batch.poll(); work != null; work = batch.poll()) {
      run(work, "queued work");
    }
    for (int i = 0; i < due.size(); i++) { // An iterator would be garbage in every such frame.
      run(due.get(i), "timer");
    }
  }

  private void run(Runnable work, String member) {
    try {
      work.run();
    } catch (Throwable e) {
      report(e, null, member);
    }
  }

  /** Does what waited for a frame to end. More frames may run beneath it. */
  final void epilogue() {
    hasEpilogue = false;
    afterFrameDue = afterFrame.size();
    while (afterFrameDue > 0) {
      afterFrameDue--;
      requestFrame(); // For the frames beneath a dialog, which also run the rest of this list.
      run(afterFrame.remove(), "afterFrame");
      requestFrame(); // For its plain writes.
    }
    if (closeWanted && !shuttingDown) {
      shutDown();
    }
  }

  /** Closes the loop, and waits for that unless the wait could never end. */
  public void close() {
    if (queue.closed) {
      return;
    }
    closeWanted = true;
    if (!isLoopThread()) {
      if (inJob()) {
        requestFrame();
      } else {
        closeFromOutside();
      }
    } else if (inFrame) {
      hasEpilogue = true;
    } else if (!shuttingDown) {
      shutDown();
    }
  }

  abstract void closeFromOutside();

  private void shutDown() {
    shuttingDown = true;
    queue.beginClosing();
    boolean interrupted = false;
    while (!queue.closed) {
      frameWanted = true;
      frame(nanoTime());
      epilogue();
      inFrame = true; // No frame may run beneath a hook's dialog.
      run(frames::unmountAll, "close");
      inFrame = false;
      synchronized (queue) {
        while (afterFrame.isEmpty() && queue.isEmpty() && !queue.closed) {
          if (jobCount() == 0) {
            end();
          } else {
            interrupted |= queue.pause(Timers.NEVER);
          }
        }
      }
    }
    if (interrupted) {
      Thread.currentThread().interrupt();
    }
  }

  /** The last step of closing. */
  void end() {
    queue.endClosing();
    timers.takeDue(Timers.NEVER);
  }

  /** Whether the loop's thread has ended, or is ending the JVM, and so runs no more frames. */
  boolean isGone() {
    Thread last = thread;
    return last != null && (!last.isAlive() || Threads.isExiting(last));
  }
}
