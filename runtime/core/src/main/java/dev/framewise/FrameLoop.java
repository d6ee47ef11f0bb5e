package dev.framewise;

import static java.util.Objects.requireNonNull;

import dev.framewise.internal.debug.Dump;
import dev.framewise.internal.declare.ShrinkerRules;
import dev.framewise.internal.frame.Engine;
import dev.framewise.internal.loop.FailureHandler;
import dev.framewise.internal.loop.Loop;
import dev.framewise.internal.loop.Settings;
import dev.framewise.internal.tree.Scenes;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Runs frames on one thread. A frame applies what was queued, finds what has changed in the mounted
 * objects, renders them and calls their handlers. Any thread may call its methods.
 *
 * <pre>{@code
 * try (FrameLoop loop = FrameLoop.start()) {
 *   CounterObserver counter = CounterObserver.of(loop, new Counter());
 *   counter.setCount(5);
 *   System.out.println(loop.call(counter::getCount).join());
 * }
 * }</pre>
 */
public sealed class FrameLoop implements Executor, Scope, AutoCloseable permits ManualLoop {
  final Loop loop;
  final Engine engine;
  final Scenes scenes;

  FrameLoop(Loop loop, Builder builder) {
    this.loop = loop;
    engine =
        new Engine(
            loop,
            new LoopApiAdapter(this),
            builder.runLimit,
            builder.verify,
            builder.ignored,
            builder.trace);
    scenes = new Scenes(engine.mountStep, ScenePhase.values());
    loop.open(engine);
  }

  /** Starts a loop on a thread of its own, which keeps the JVM alive until the loop is closed. */
  public static FrameLoop start() {
    return builder().start();
  }

  /** Makes a loop that belongs to the calling thread, and runs frames when told. */
  public static ManualLoop manual() {
    return builder().manual();
  }

  /** Returns a builder with the default settings. */
  public static Builder builder() {
    ShrinkerRules.checkRuntime();
    return new Builder();
  }

  /** Returns this loop. */
  @Override
  public final FrameLoop loop() {
    return this;
  }

  /**
   * Queues work for the start of the next frame, even on the loop's thread.
   *
   * @throws java.util.concurrent.RejectedExecutionException if the loop is closed, or if its queue
   *     has had no room for ten seconds; the thread of a loop never waits for room
   */
  @Override
  public final void execute(Runnable work) {
    loop.execute(work);
  }

  /**
   * Queues work as {@link #execute} does, and gives its result. The future refuses to be waited for
   * on the loop's thread, where that would never end.
   */
  public final <T extends @Nullable Object> CompletableFuture<T> call(Callable<T> work) {
    return loop.call(requireNonNull(work, "work"));
  }

  /**
   * Runs work that must not be dropped, such as a save, on another thread. Jobs run one at a time,
   * in order, and are never interrupted; closing the loop and a normal exit of the JVM wait for
   * them. The future completes on the loop's thread.
   */
  public final <T extends @Nullable Object> CompletableFuture<T> inBackground(Callable<T> job) {
    return loop.inBackground(requireNonNull(job, "job"));
  }

  /** Asks for a frame, so that plain writes are seen; during a frame, for another one. */
  public void requestFrame() {
    loop.requestFrame();
  }

  /**
   * Runs work once the current frame has ended, or else the next one. Frames go on beneath it, so
   * this is the place for a modal dialog.
   */
  public final void afterFrame(Runnable work) {
    loop.afterFrame(work);
  }

  /** Whether the current thread is the loop's. */
  public final boolean isLoopThread() {
    return loop.isLoopThread();
  }

  /** Returns the loop's monotonic clock, in nanoseconds, on which all its timers run. */
  public final long nanoTime() {
    return loop.nanoTime();
  }

  /** Opens a scene, whose phase is {@link ScenePhase#ACTIVE} at first. */
  public final SceneScope newScene() {
    return new SceneScope(this);
  }

  /**
   * Describes the mounted trees, for people: who holds what, what is hidden, and the live tasks,
   * timers and subscriptions. It shows no values, and its layout may change.
   *
   * @throws IllegalStateException off the loop's thread; use {@link #call} there
   */
  public final String dump() {
    engine.services.checkRead();
    return Dump.of(engine.services);
  }

  /**
   * Applies what is queued, runs a last frame, unmounts everything and waits for the jobs. It
   * returns when that is done, except where it can't wait: in a frame, in a job, off a manual
   * loop's thread, and on the thread of another started or hosted loop. An orderly exit of the JVM
   * closes every loop that is not manual.
   */
  @Override
  public final void close() {
    loop.close();
  }

  /**
   * The settings of a loop. One builder can make any number of loops.
   *
   * <pre>{@code
   * FrameLoop loop = FrameLoop.builder().maxFramesPerSecond(60).onError(this::show).start();
   * }</pre>
   */
  public static final class Builder {
    private int maxFramesPerSecond = 120;
    private int queueCapacity = 1_000_000;
    private @Nullable Executor taskExecutor;
    private @Nullable FailureHandler onError;
    private int runLimit = 100;
    private boolean verify;
    private Predicate<Object> ignored = object -> false;
    private @Nullable Consumer<String> trace;

    private Builder() {}

    /**
     * Sets in how many passes of a frame a change handler of one object may run; 100 by default.
     */
    public Builder runLimit(int passes) {
      runLimit = positive("runLimit", passes);
      return this;
    }

    /**
     * Takes the failures of users' code, on the loop's thread. By default a manual loop throws them
     * after the frame, and others log them.
     */
    public Builder onError(Consumer<? super Failure> handler) {
      requireNonNull(handler, "handler");
      onError = (cause, model, member) -> handler.accept(new Failure(cause, model, member));
      return this;
    }

    /** Sets where tasks run; by default on virtual threads, or daemon threads before Java 21. */
    public Builder taskExecutor(Executor executor) {
      taskExecutor = requireNonNull(executor, "executor");
      return this;
    }

    /** Limits how often frames run; 120 by default. A manual loop ignores it. */
    public Builder maxFramesPerSecond(int frames) {
      maxFramesPerSecond = positive("maxFramesPerSecond", frames);
      return this;
    }

    /** Sets how much work may be queued before other threads must wait; 1,000,000 by default. */
    public Builder queueCapacity(int capacity) {
      queueCapacity = positive("queueCapacity", capacity);
      return this;
    }

    /** Takes a line for each method that runs: its frame and pass, its cause and its time. */
    public Builder trace(Consumer<? super String> lines) {
      trace = requireNonNull(lines, "lines")::accept;
      return this;
    }

    /**
     * For tests: after each frame, reports as failures the writes that {@code sweep = false}
     * missed, the computed values that have gone stale, untracked values that changed in place, and
     * copies that were put into state.
     */
    public Builder verify(boolean verify) {
      this.verify = verify;
      return this;
    }

    /**
     * Leaves the objects that {@code objects} accepts unmounted, such as a test's mocks. Fields
     * hold them, but none of their annotated methods runs, nobody hears their changes, and an
     * observer of one is closed from the start. The predicate runs on the loop's thread.
     */
    public Builder ignore(Predicate<Object> objects) {
      ignored = requireNonNull(objects, "objects");
      return this;
    }

    /** Makes a loop that belongs to the calling thread, and runs frames when told. */
    public ManualLoop manual() {
      return new ManualLoop(Loop.manual(settings()), this);
    }

    /** Starts a loop on a thread of its own, which keeps the JVM alive until the loop is closed. */
    public FrameLoop start() {
      return new FrameLoop(Loop.started(settings()), this);
    }

    /** Makes a loop whose frames run on a toolkit's thread. */
    public FrameLoop on(FrameHost host) {
      requireNonNull(host, "host");
      return new FrameLoop(Loop.hosted(settings(), host::isLoopThread, host::post), this);
    }

    private Settings settings() {
      return new Settings(maxFramesPerSecond, queueCapacity, taskExecutor, onError);
    }

    private static int positive(String setting, int value) {
      if (value < 1) {
        throw new IllegalArgumentException(setting + " must be at least 1, but is " + value);
      }
      return value;
    }
  }
}
