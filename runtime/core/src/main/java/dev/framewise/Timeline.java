package dev.framewise;

import dev.framewise.internal.mount.Attachment;
import dev.framewise.internal.mount.Lifetime;
import dev.framewise.internal.mount.Mount;
import dev.framewise.internal.mount.Services;
import dev.framewise.internal.plan.Slot;
import dev.framewise.internal.value.ValuePolicy;
import java.util.ArrayDeque;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The steps of one mounted object, behind each observer's {@link History}. For the loop only. */
final class Timeline extends Attachment {
  final Services services;
  final Mount mount;

  /** Each observer has a facade of its own, whose listeners end with it. */
  final Map<Lifetime, History> facades = new HashMap<>();

  /** The states to go to, the nearest last. */
  private final ArrayDeque<Snapshot<?>> undos = new ArrayDeque<>();

  private final ArrayDeque<Snapshot<?>> redos = new ArrayDeque<>();
  private Snapshot<?> current;
  private final SavedState saved;
  private final Loading loading;

  /** For each field that has been loaded, a state with the value that it was last loaded with. */
  private final Map<Slot, Snapshot<?>> loaded = new HashMap<>();

  /** The records that sweeps have made since {@link #current}, which the frame's step shares. */
  private final Map<Slot, Object> swept = new HashMap<>();

  private int limit = 100;

  /** Negative if edits don't merge. */
  long mergeNanos = -1;

  private int groups;

  /** Whether the newest step may still take more edits; if so, what it edited and when. */
  private boolean stepOpen;

  private @Nullable Slot lastField;
  private long lastTime;

  private boolean recordsAtFrameEnd;

  /** Whether handlers are answering an undo, so that what they write is no step. */
  private boolean absorbing;

  Timeline(Services services, Mount mount) {
    this.services = services;
    this.mount = mount;
    current = new Snapshot<>(services, mount, null);
    saved = new SavedState(mount.model, current);
    loading = new Loading(this);
    recordAtFrameEnd();
  }

  /** Starts to follow the mount, at whatever point of its life that is. */
  void join() {
    if (!mount.isMounted()) {
      saved.unmounted(current);
    }
    mount.attach(this);
    mount.attach(loading);
    loading.captured();
  }

  @Override
  public void started() {
    forgetSteps();
    saved.moveTo(current);
  }

  @Override
  public void unmounted() {
    loading.settle();
    saved.unmounted(present());
  }

  @Override
  public void captured() {
    if (mount.isChanged()) {
      recordAtFrameEnd();
    }
  }

  /** Equal contents are no step, but the next undo must return to the objects that hold them. */
  @Override
  public void kept(Slot field, @Nullable Object earlier, @Nullable Object next) {
    if (next != null && ValuePolicy.isRecord(next)) {
      swept.put(field, next);
    } else {
      swept.remove(field);
    }
    recordAtFrameEnd();
  }

  private void recordAtFrameEnd() {
    if (!recordsAtFrameEnd) {
      recordsAtFrameEnd = true;
      services
          .schedule()
          .frameEnd
          .add(
              () -> {
                loading.settle();
                record(new Snapshot<>(services, mount, current, swept));
                recordsAtFrameEnd = false;
                absorbing = false;
              });
    }
  }

  /** Makes a step of the edits since the last one, or adds them to that. */
  private void record() {
    loading.settle();
    record(present());
  }

  private void record(Snapshot<?> state) {
    Snapshot<?> before = current;
    catchUp(state);
    List<Slot> edited = before.differing(current);
    if (absorbing || edited.isEmpty()) {
      return;
    }
    Slot field = edited.size() == 1 ? edited.get(0) : null;
    long now = services.loop().nanoTime();
    boolean quick = field != null && field == lastField && now - lastTime <= mergeNanos;
    if (!stepOpen || (groups == 0 && !quick)) {
      push(before);
      stepOpen = true;
    } else if (!undos.isEmpty() && undos.getLast().differing(current).isEmpty()) {
      undos.removeLast();
      stepOpen = false;
      services
          .loop()
          .requestFrame(); // The frame's last pass has told listeners that there is a step.
    }
    redos.clear();
    lastField = field;
    lastTime = now;
  }

  /** Takes a snapshot, with the edits that no step has yet. */
  Snapshot<?> present() {
    return new Snapshot<>(services, mount, current);
  }

  private void catchUp(Snapshot<?> state) {
    swept.clear();
    current = state;
    // If this has seen an edit that is then taken back, no pass finds a change to tell of.
    recordAtFrameEnd();
  }

  private void push(Snapshot<?> state) {
    undos.add(state);
    limit(limit);
  }

  private void endStep() {
    record();
    stepOpen = false;
  }

  /** Makes what has been written since {@code before} a step that joins no other. */
  void separateStep(Snapshot<?> before) {
    record(before);
    stepOpen = false;
    absorbing = false;
    services.schedule().frameEnd.add(this::endStep);
  }

  boolean isUnedited() {
    return undos.isEmpty() && redos.isEmpty() && current.matches(services, mount) && !isModified();
  }

  /** Whether a field holds an edit in {@code present} or in any step. */
  boolean holdsEdit(Slot field, Snapshot<?> present) {
    return saved.hasEarlierEdit(field)
        || Stream.of(List.of(current, saved.snapshot()), undos, redos)
            .flatMap(Collection::stream)
            .anyMatch(state -> !state.agrees(present, field));
  }

  /** Gives a field the value that it has in {@code source}, as if it had always had that. */
  void load(Slot field, Snapshot<?> source) {
    current = current.with(field, source);
    saved.moveTo(saved.snapshot().with(field, source));
    for (ArrayDeque<Snapshot<?>> states : List.of(undos, redos)) {
      for (int i = states.size(); i > 0; i--) {
        states.add(states.remove().with(field, source));
      }
    }
    loaded.put(field, source);
    swept.remove(field);
  }

  void limit(int steps) {
    limit = steps;
    while (undos.size() > steps) {
      undos.removeFirst();
    }
  }

  void undo() {
    endStep();
    if (!undos.isEmpty()) {
      redos.add(goTo(undos.getLast()));
      undos.removeLast();
    }
  }

  void redo() {
    endStep();
    if (!redos.isEmpty()) {
      push(goTo(redos.getLast()));
      redos.removeLast();
    }
  }

  void revert() {
    endStep();
    boolean isStep = !saved.snapshot().matches(services, mount);
    Snapshot<?> left = goTo(saved.snapshot());
    if (isStep) {
      push(left);
      redos.clear();
    }
  }

  /** Restores a state, and returns the one that it left. If that throws, no step has moved. */
  private Snapshot<?> goTo(Snapshot<?> state) {
    loading.end();
    state.restore(services, mount);
    swept.clear();
    Snapshot<?> left = current;
    current = new Snapshot<>(services, mount, state); // It may have kept a key, or taken copies.
    if (services.schedule().isInPass()) {
      absorb();
    } else {
      services
          .schedule()
          .nextFrame
          .add(
              () -> {
                record(); // What was written between the undo and its frame is the user's.
                absorb();
              });
    }
    return left;
  }

  private void absorb() {
    absorbing = true;
    recordAtFrameEnd();
  }

  void markSaved() {
    record();
    // An undo must be able to return to what was saved, but a group stays whole.
    stepOpen &= groups > 0;
    saved.savePresent(current);
  }

  void markSaved(Snapshot<?> state) {
    loading.settle();
    // What was loaded while the save ran is no edit, though the save's snapshot lacks it.
    Snapshot<?> withLoads = state;
    for (Map.Entry<Slot, Snapshot<?>> load : loaded.entrySet()) {
      if (state.isOlderThan(load.getValue())) {
        withLoads = withLoads.with(load.getKey(), load.getValue());
      }
    }
    saved.save(withLoads);
  }

  void clear() {
    forgetSteps();
    saved.savePresent(current);
  }

  private void forgetSteps() {
    loading.settle();
    catchUp(present());
    undos.clear();
    redos.clear();
    stepOpen = false;
  }

  /** Opens a group with 1, and closes one with -1. Only the outermost ends a step. */
  void nest(int change) {
    if (groups == 0 || groups + change == 0) {
      endStep();
    }
    groups += change;
  }

  boolean isModified() {
    loading.settle();
    return saved.hasEarlierEdits() || !saved.snapshot().matches(services, mount);
  }

  boolean canUndo() {
    return !undos.isEmpty() || (limit > 0 && hasUnseenStep());
  }

  boolean canRedo() {
    return !redos.isEmpty() && !hasUnseenStep();
  }

  private boolean hasUnseenStep() {
    loading.settle();
    return !absorbing && !current.matches(services, mount);
  }

  @Override
  public String describe() {
    return "history of " + undos.size() + " undos and " + redos.size() + " redos";
  }
}
