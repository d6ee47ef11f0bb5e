package dev.framewise;

import static java.util.Objects.requireNonNull;
import static java.util.concurrent.TimeUnit.NANOSECONDS;

import dev.framewise.internal.effect.FieldStream;
import dev.framewise.internal.effect.TaskRunner;
import dev.framewise.internal.history.Autosave;
import dev.framewise.internal.history.DiffStream;
import dev.framewise.internal.history.Document;
import dev.framewise.internal.history.Restore;
import dev.framewise.internal.loop.Loop;
import dev.framewise.internal.mount.Mount;
import dev.framewise.internal.mount.Reason;
import dev.framewise.internal.mount.Services;
import dev.framewise.internal.mount.ValueSource;
import dev.framewise.internal.plan.Method;
import dev.framewise.internal.plan.Plan;
import dev.framewise.internal.plan.Slot;
import dev.framewise.internal.stream.Sink;
import dev.framewise.internal.value.DocumentState;
import dev.framewise.internal.value.ValuePolicy;
import dev.framewise.spi.Access;
import java.time.Duration;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletionStage;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * What all generated observers have in common; only generated code extends it. An observer from
 * {@code of} keeps its object mounted until it is closed. Its methods that return no value of the
 * model may be called from any thread: off the loop's thread they are queued, in order.
 *
 * <pre>{@code
 * try (CounterObserver observer = CounterObserver.of(loop, counter)) {
 *   observer.update(Counter::increment);
 *   loop.tick();
 * }
 * }</pre>
 *
 * @param <M> the class of the model
 */
public abstract non-sealed class ModelObserver<M> extends ObserverBase<M>
    implements Scope, AutoCloseable {
  /** The scope that tells a generated constructor to make an observer that holds nothing. */
  static final class OfHook extends ModelObserver<Object> {
    OfHook(Services services, Mount mount) {
      super(services, mount, mount.model);
    }

    @Override
    protected Class<?> modelClass() {
      return model.getClass();
    }
  }

  private ModelObserver(Services services, Mount mount, M model) {
    super(services, mount, model);
  }

  /** For generated code: mounts the object if it isn't. */
  protected ModelObserver(Scope scope, M model) {
    super(scope, model);
  }

  /** Returns the observed object. */
  public final M model() {
    return model;
  }

  @Override
  public final FrameLoop loop() {
    return LoopApiAdapter.loopOf(services);
  }

  /** Runs {@code edit} on the loop's thread, and has the next pass check the object. */
  public final void update(Consumer<? super M> edit) {
    requireNonNull(edit, "edit");
    if (services.loop().canWriteNow()) {
      apply(edit);
    } else {
      ref().queue("update", () -> apply(edit));
    }
  }

  private void apply(Consumer<? super M> edit) {
    services.schedule().noteWrite(target());
    try {
      edit.accept(model);
    } finally {
      wrote();
    }
  }

  /**
   * Makes the next pass count the object as changed, and run all its {@link Render} and {@link
   * Computed} methods: for when they read something that is not watched.
   */
  public final void invalidate() {
    services
        .loop()
        .write(() -> services.schedule().includeInNextPass(target(), Reason.INVALIDATED));
  }

  /** Undoes {@link #hide}. On a closed observer it does nothing. */
  public final void show() {
    setHidden(false);
  }

  /**
   * Hides the object and its descendants, which stay mounted and go on hearing changes. On a closed
   * observer it does nothing.
   */
  public final void hide() {
    setHidden(true);
  }

  private void setHidden(boolean hidden) {
    ref()
        .write(
            () -> {
              if (isOpen() && ownMount().setHidden(hidden)) {
                services.schedule().unsettled.add(ownMount().id());
              }
            });
  }

  /**
   * Returns a stream that signals just before a setter or binding assigns any {@link Published}
   * field. It completes when this observer closes.
   */
  public final Events<@Nullable Void> willChange() {
    return stream(null, false);
  }

  /**
   * Returns a copy of the state of the object and its parts, with edits that no frame has seen.
   *
   * @throws IllegalStateException off the loop's thread, where {@link FrameLoop#call} serves; or if
   *     a field in the document has yet to say whether it is {@link Observed#undoable}
   */
  public final Snapshot<M> snapshot() {
    checkRead();
    return Snapshot.of(Document.snapshot(services, target()));
  }

  /**
   * Writes what differs back into the fields, past their setters, and into the parts, containers
   * and tracked objects that the snapshot was taken from, as one change for which {@link
   * Changes#isRestore} is true. The snapshot of another object gives this one copies.
   *
   * @throws IllegalArgumentException if it is a snapshot of another class, or of another object and
   *     holds models
   * @throws IllegalStateException if a field can't be restored; then none is
   */
  public final void restore(Snapshot<M> snapshot) {
    snapshot.requireOf(model.getClass());
    Restore.requireFit(snapshot.view, model);
    Runnable work = () -> Restore.snapshot(services, target(), snapshot.view);
    if (services.loop().isLoopThread()) {
      services.loop().write(work);
    } else {
      ref().queue("restore", work);
    }
  }

  /**
   * Returns the object's undo history, which starts with the first call on any of its observers.
   *
   * @throws IllegalStateException where {@link #snapshot} does
   */
  public final History history() {
    checkRead();
    return History.of(ref(), target());
  }

  /**
   * Returns a stream with a diff at the end of each frame that changed the object's snapshot,
   * restores included. A listener's first starts from the state in which it was added. When this
   * observer closes, the stream tells of any edit that no frame has seen, and of what the last pass
   * writes if the object leaves. It completes before any {@link OnUnmount} of the document.
   *
   * @throws IllegalStateException if a field in the document has yet to say whether it is {@link
   *     Observed#undoable}; off the loop's thread, the stream fails with that instead
   */
  public final Events<DeepDiff> diffs() {
    if (services.loop().isLoopThread()) {
      Document.snapshot(services, target());
    }
    return onLoop(sink -> DiffStream.subscribe(ownLifetime(), ownMount(), sink, this::diff));
  }

  /**
   * Calls {@code save} on the loop's thread when a {@link State} or {@link Published} field has
   * changed, undoable or not, in the object or in any part that its snapshot covers, or when it has
   * other parts. That is once nothing has changed for {@code quiet}, and after {@code longest} if
   * changes go on. The next call waits for the stage that the last returned. If that fails, or the
   * call throws, the failure is reported, and the call is repeated within 30 seconds.
   *
   * <p>It is also called at once, changed or not, when the subscription, this observer or the loop
   * closes, and at an orderly exit. That is before any {@link OnUnmount} of the document. A failure
   * of that last call is reported, and not repeated.
   *
   * <pre>{@code
   * observer.autosave(Duration.ofSeconds(1), Duration.ofSeconds(10), () -> {
   *   Snapshot<Order> order = observer.snapshot();
   *   return loop.inBackground(() -> database.store(order.values()));
   * });
   * }</pre>
   *
   * @throws IllegalStateException where {@link #snapshot} does, and if this observer is closed
   */
  public final Subscription autosave(
      Duration quiet, Duration longest, Callable<? extends CompletionStage<?>> save) {
    requireNonNull(save, "save");
    if (quiet.isNegative() || longest.compareTo(quiet) < 0) {
      throw new IllegalArgumentException(
          "Expected 0 <= quiet <= longest, but got " + quiet + " and " + longest);
    }
    checkRead();
    Runnable stop =
        Autosave.start(
            ownLifetime(),
            ownMount(),
            NANOSECONDS.convert(quiet),
            NANOSECONDS.convert(longest),
            save);
    return new Subscription(() -> services.loop().release(stop));
  }

  private DeepDiff diff(DocumentState before, DocumentState after) {
    return Snapshot.<M>of(before).deepDiff(Snapshot.of(after));
  }

  /**
   * Drops this observer's hold and ends its listeners. The next pass unmounts the object if nothing
   * else holds it.
   */
  @Override
  public final void close() {
    services.loop().release(this::release);
  }

  /** For generated code: the class in which names are looked up, since a subclass may hide one. */
  protected abstract Class<?> modelClass();

  /** For generated code: throws unless this is the loop's thread. */
  protected final void checkRead() {
    services.checkRead();
  }

  /** For generated code: whether a setter may assign its field now, rather than call write. */
  protected final boolean beginWrite() {
    return mayAssign();
  }

  /** For generated code: reads a member that the model's class declares or inherits. */
  @SuppressWarnings({"unchecked", "TypeParameterUnusedInFormals", "NullAway"})
  protected final <T extends @Nullable Object> T read(String name) {
    return (T) feed(name).get();
  }

  /** For generated code: sets a field from any thread. */
  protected final void write(String name, @Nullable Object value) {
    Slot field = member(name);
    if (services.loop().canWriteNow()) {
      set(field, value);
    } else {
      ref().queue(name, () -> set(field, value));
    }
  }

  private void set(Slot field, @Nullable Object value) {
    try {
      FieldStream.set(services, target(), field, value);
    } catch (Throwable failure) {
      throw Access.<RuntimeException>rethrow(failure);
    } finally {
      wrote();
    }
  }

  /** Asks for the frame after users' code too, since a dialog in it may have used one up. */
  private void wrote() {
    services.schedule().noteWrite(target());
    services.loop().requestFrameAfterWrite();
  }

  /** For generated code: a member as a live value. */
  protected final <T extends @Nullable Object> LiveValue<T> liveValue(String name) {
    return new LiveValue<>(feed(name));
  }

  /** For generated code: a field as a binding. */
  protected final <T extends @Nullable Object> Binding<T> bind(String name) {
    Slot field = member(name);
    return new Binding<>(ValueSource.of(ref(), field), value -> set(field, value));
  }

  /** For generated code: a published field's values after their assignment. */
  protected final <T extends @Nullable Object> Events<T> events(String name) {
    return stream(member(name), true);
  }

  /** For generated code: a published field's values before their assignment. */
  protected final <T extends @Nullable Object> Events<T> willSet(String name) {
    return stream(member(name), false);
  }

  @SuppressWarnings("unchecked") // generated code names T as the field's type
  private <T extends @Nullable Object> Events<T> stream(@Nullable Slot field, boolean after) {
    return onLoop(
        sink ->
            FieldStream.subscribe(
                ownLifetime(), ownMount(), field, after, (Sink<@Nullable Object>) sink));
  }

  /** Returns a stream whose subscriptions are made on the loop's thread. */
  private <T extends @Nullable Object> Events<T> onLoop(Consumer<Sink<? super T>> subscribe) {
    Loop loop = services.loop();
    return new Events<>(
        sink -> {
          if (loop.isClosed()) {
            sink.end(null);
          } else {
            ref().write(() -> subscribe.accept(sink));
          }
        });
  }

  /** For generated code: starts a task from any thread, with copies of a manual one's arguments. */
  protected final void runTask(String name, @Nullable Object[] arguments) {
    @Nullable Object[] copies = new Object[arguments.length];
    for (int i = 0; i < copies.length; i++) {
      copies[i] = ValuePolicy.copy(ValuePolicy.DYNAMIC.keep(null, arguments[i]));
    }
    tellTask(name, runner -> runner.start(copies));
  }

  /** For generated code: cancels a task from any thread. */
  protected final void stopTask(String name) {
    tellTask(name, TaskRunner::halt);
  }

  private void tellTask(String name, Consumer<TaskRunner> order) {
    Method task = Plan.of(model).task(modelClass(), name);
    ref()
        .write(
            () -> {
              if (target().isStaying()) {
                order.accept(TaskRunner.of(services, target(), task));
              }
            });
  }

  private ValueSource feed(String name) {
    return ValueSource.of(ref(), member(name));
  }

  private Slot member(String name) {
    return Plan.of(model).member(modelClass(), name);
  }
}
