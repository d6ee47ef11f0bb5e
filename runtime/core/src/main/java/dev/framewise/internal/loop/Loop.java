package dev.framewise.internal.loop;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.concurrent.RejectedExecutionException;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/**
 * A thread's queue, clock and timers, and the frames that apply them. The subclasses decide when a
 * frame runs, and {@link Closing} ends the loop. Methods are for any thread unless they say
 * otherwise.
 */
public abstract class Loop {
  final WorkQueue queue;
  final Timers timers = new Timers();
  final Jobs jobs;
  final Closing closing;
  private final TaskThreads tasks;
  private final @Nullable FailureHandler onError;

  @SuppressWarnings("NullAway.Init") // The engine needs its loop first, so open() sets this.
  private Frames frames;

  /** The loop's thread; for a hosted loop, the last one on which it was seen. */
  private volatile @Nullable Thread thread;

  /** Work is queued, or somebody has asked for a frame. */
  private volatile boolean frameWanted;

  // The rest belongs to the loop's thread.
  private final FailureLog failureLog = new FailureLog();
  private final AfterFrame afterFrame = new AfterFrame();

  /** A failure whose report found no memory or stack. It is tried again after the next frame. */
  private @Nullable Throwable unreported;

  private boolean inFrame;
  private long frameNumber;

  Loop(Settings settings) {
    queue = new WorkQueue(settings.queueCapacity());
    jobs = new Jobs(this);
    closing = new Closing(this);
    tasks = new TaskThreads(settings.taskExecutor());
    onError = settings.onError();
  }

  /** A loop that belongs to the calling thread, and runs frames when told. */
  public static ManualDriver manual(Settings settings) {
    return new ManualDriver(settings);
  }

  /** A loop on a thread of its own. */
  public static Loop started(Settings settings) {
    return new ThreadDriver(settings);
  }

  /** A loop on a toolkit's thread. */
  public static Loop hosted(Settings settings, BooleanSupplier isLoopThread, Executor post) {
    return new HostedDriver(settings, isLoopThread, post);
  }

  /** Called once, right after construction. */
  public void open(Frames frames) {
    this.frames = frames;
  }

  final Frames frames() {
    return frames;
  }

  final @Nullable Thread thread() {
    return thread;
  }

  final void moveTo(Thread next) {
    synchronized (queue) {
      if (!isClosed()) {
        LoopThreads.move(this, thread, next);
      }
      thread = next;
    }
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
    return Thread.currentThread() == thread && !isClosed();
  }

  /** Asks again for a write's frame after users' code, in which a dialog may have used one up. */
  public final void requestFrameAfterWrite() {
    canWriteNow();
  }

  /** Whether closing has begun, or is over. */
  public final boolean isClosing() {
    return queue.isClosing();
  }

  public final boolean isClosed() {
    return queue.isClosed();
  }

  /** Whether the caller may bring work: a closing loop admits only its thread and its jobs. */
  public final boolean admitsCaller() {
    return !isClosing() || queue.admits(isLoopThread() || jobs.isJobThread());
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

  /** Queues work for the next frame, waiting for room unless this is a loop's thread. */
  public final void execute(Runnable work) {
    if (!offer(work, true)) {
      throw new RejectedExecutionException(queue.whyRefused());
    }
  }

  /** Runs work at once on the loop's thread, and queues it from any other. */
  public final void write(Runnable work) {
    if (canWriteNow()) {
      work.run();
      requestFrameAfterWrite();
    } else if (!offer(work, true)) {
      throw new IllegalStateException(queue.whyRefused());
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

  /** Queues work that needs no room. Returns false if a closed or closing loop has dropped it. */
  public final boolean deliver(Runnable work) {
    return offer(work, false);
  }

  private boolean offer(Runnable work, boolean refusable) {
    requireNonNull(work, "work");
    boolean outside = !isLoopThread();
    if (!queue.add(work, !outside || jobs.isJobThread(), refusable && outside)) {
      return false;
    }
    Throwable hostFailure = askForFrame();
    if (hostFailure != null && refusable && outside && queue.withdraw(work)) {
      throw new RejectedExecutionException("The loop's host takes no more work", hostFailure);
    }
    return true;
  }

  public final <T> CompletableFuture<T> call(Callable<T> callable) {
    return Request.call(this, callable);
  }

  public final <T> CompletableFuture<T> inBackground(Callable<T> callable) {
    return jobs.submit(callable);
  }

  /** How many jobs it has ever taken. */
  public final long jobsSubmitted() {
    return jobs.submitted();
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
    try {
      return wake();
    } catch (VirtualMachineError outOfStackOrMemory) {
      frameWanted = false; // So that the next request tries again.
      throw outOfStackOrMemory;
    }
  }

  /** Takes back the request for a frame that can't be had, so that the next one tries again. */
  final void dropFrameRequest() {
    frameWanted = false;
  }

  /** When a frame has something to do: zero if at once, and {@code NEVER} if nothing waits. */
  final long nextWork() {
    return frameWanted ? 0 : timers.nextDue();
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
    if (!inFrame) {
      requestFrame();
    }
  }

  final boolean hasAfterFrameWork() {
    return !afterFrame.isEmpty();
  }

  public final Timer schedule(long delayNanos, Runnable work) {
    return scheduleAt(Timer.after(nanoTime(), delayNanos), work);
  }

  /** Runs work in the first frame that starts at or after a time on the loop's clock. */
  public final Timer scheduleAt(long nanoTime, Runnable work) {
    return holdUntil(nanoTime, work, null);
  }

  /** As {@link #scheduleAt}, for a timed operator: {@link #flushTimed} runs {@code flush} early. */
  public final Timer holdUntil(long nanoTime, Runnable work, @Nullable Runnable flush) {
    Timer timer = timers.add(nanoTime, work, flush);
    if (isClosed()) {
      timer.cancel();
    } else if (timers.nextDue() == nanoTime) {
      wake();
    }
    return timer;
  }

  /** Has a closing loop's timed operators deliver what they hold, and says whether any did. */
  public final boolean flushTimed() {
    return closing.flushTimed();
  }

  public final int timerCount() {
    return timers.size();
  }

  public final Executor taskExecutor() {
    return tasks.executor();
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
      String message = FailureLog.failed(model, member) + ", and then so did onError";
      failureLog.log(e, model, message, frameNumber);
    }
  }

  void unhandled(Throwable cause, @Nullable Object model, String member) {
    failureLog.log(cause, model, FailureLog.failed(model, member), frameNumber);
  }

  public static void log(String message, Throwable cause) {
    FailureLog.write(message, cause);
  }

  /** Runs one frame, less its epilogue. With nothing queued or due it only reads and counts. */
  final void frame(long now) {
    inFrame = true;
    frameNumber++;
    try {
      if (now >= nextWork()) {
        applyWaiting(now);
      }
      frames.runPasses();
      if (unreported != null) {
        Throwable earlier = unreported;
        unreported = null;
        reportIfAble(earlier, "frame");
      }
    } catch (Throwable e) { // Out of memory or stack, in the loop's own code.
      reportIfAble(e, "frame");
    } finally {
      inFrame = false;
    }
  }

  /** Runs a frame that takes the queue, whether or not anybody has asked for one. */
  final void fullFrame(long now) {
    frameWanted = true;
    frame(now);
  }

  private void applyWaiting(long now) {
    frameWanted = false;
    if (closing.isDue()) {
      queue.beginClosing();
    }
    // Both are taken first, so that what either adds waits for the next frame.
    List<Timer> due = timers.takeDue(now);
    ArrayList<Runnable> batch = queue.take();
    try {
      for (int i = 0; i < batch.size(); i++) { // An iterator would be garbage in every such frame.
        run(batch.get(i), "queued work");
      }
    } finally {
      WorkQueue.recycle(batch);
    }
    for (int i = 0; i < due.size(); i++) {
      run(due.get(i), "timer");
    }
  }

  final void run(Runnable work, String member) {
    try {
      work.run();
    } catch (Throwable e) {
      reportIfAble(e, member);
    }
  }

  private void reportIfAble(Throwable cause, String member) {
    try {
      report(cause, null, member);
    } catch (VirtualMachineError outOfStackOrMemory) {
      unreported = cause;
    }
  }

  /** Runs a step of closing as if it were a frame, so that none runs beneath a hook's dialog. */
  final void runAsFrame(Runnable step) {
    inFrame = true;
    try {
      run(step, "close");
    } finally {
      inFrame = false;
    }
  }

  /** Does what waited for a frame to end. More frames may run beneath it. */
  final void epilogue() {
    afterFrame.runOn(this);
    if (closing.isDue()) {
      closing.run();
    }
  }

  /** Closes the loop, and waits for that unless the wait might never end. */
  public void close() {
    closing.request();
  }

  /** Goes on with a {@link #close} that neither the loop's thread nor its job has called. */
  abstract void closeFromOutside();

  /** The last step of closing. The caller holds the queue's lock. */
  void end() {
    queue.endClosing();
    timers.takeDue(Timer.NEVER);
    tasks.close();
    LoopThreads.move(this, thread, null);
    Exit.forget(this);
  }

  /** Whether no frame is to be expected any more, so that a job must not wait for one. */
  abstract boolean isGone();
}
