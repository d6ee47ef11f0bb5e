package dev.framewise.internal.mount;

import static java.util.Objects.requireNonNull;

import dev.framewise.internal.plan.Slot;
import dev.framewise.internal.value.ValuePolicy;
import dev.framewise.spi.Cell;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Reads slots through the generated shadows. Reads may nest, as users' getters call observers. */
public final class SlotReader extends Cell {
  private final Function<Object, @Nullable Mount> mountOf;
  private final ApiAdapter api;
  private long bits;
  private @Nullable Object object;

  /** Where the path that is being read starts, and the class that has declared it. */
  private @Nullable Mount start;

  private @Nullable Class<?> viewer;

  /** Whether computed values are called even where they have a snapshot. */
  private boolean fresh;

  /** What computed methods have answered while the watches are polled. */
  private final Map<ValueSource.Member, @Nullable Object> answers = new HashMap<>();

  private boolean polling;

  private int outdatedRecalls;
  private int failingRecalls;

  public SlotReader(Function<Object, @Nullable Mount> mountOf, ApiAdapter api) {
    this.mountOf = mountOf;
    this.api = api;
  }

  /** Reads a primitive slot from the model. */
  public long bits(Mount mount, Slot slot) throws Throwable {
    load(mount, slot);
    return bits;
  }

  /** Reads a slot from the model, boxed. */
  public @Nullable Object raw(Mount mount, Slot slot) throws Throwable {
    load(mount, slot);
    return slot.primitive ? slot.box(bits) : asObject();
  }

  /** As {@link #raw}; for an observed live value, the value in it. */
  public @Nullable Object live(Mount mount, Slot slot) throws Throwable {
    Object value = raw(mount, slot);
    return value != null && slot.live ? api.sourceOfValue(value).current() : value;
  }

  /**
   * As {@link #live}. Nothing is written while the watches are polled, so they share one call of a
   * computed method: each field of a form asks for the subject, which may take a search.
   */
  public @Nullable Object shared(Mount mount, Slot slot) throws Throwable {
    if (!polling || !slot.computed) {
      return live(mount, slot);
    }
    ValueSource.Member member = new ValueSource.Member(mount, slot);
    if (!answers.containsKey(member)) {
      answers.put(member, live(mount, slot));
    }
    return answers.get(member);
  }

  /** Polls a list of watches. */
  public void poll(Schedule.@Nullable Watch first) {
    polling = true;
    try {
      for (Schedule.Watch watch = first; watch != null; watch = watch.next()) {
        watch.poll();
      }
    } finally {
      polling = false;
      answers.clear();
    }
  }

  /** As {@link #live}, but anything derived comes from its snapshot. */
  public @Nullable Object current(Mount mount, Slot slot) throws Throwable {
    return hasSnapshot(mount, slot)
        ? ValuePolicy.live(mount.relations().derived().kept(slot))
        : live(mount, slot);
  }

  /**
   * What {@link #current} gives, in its kept form; {@code earlier} may serve, if nothing differs.
   */
  public @Nullable Object kept(Mount mount, Slot slot, @Nullable Object earlier) throws Throwable {
    return hasSnapshot(mount, slot)
        ? mount.relations().derived().kept(slot)
        : Values.keep(mount, slot, earlier, live(mount, slot));
  }

  /** As {@link #live}, relying on no snapshot, so that edits that no pass has seen count. */
  public @Nullable Object fresh(Mount mount, Slot slot) throws Throwable {
    boolean was = fresh;
    fresh = true;
    try {
      return live(mount, slot);
    } finally {
      fresh = was;
    }
  }

  /** Counts the snapshots that paths took from mounts whose turn in the capture was yet to come. */
  public int outdatedRecalls() {
    return outdatedRecalls;
  }

  /** Counts the snapshots that paths took of computed values that now throw. */
  public int failingRecalls() {
    return failingRecalls;
  }

  private void load(Mount mount, Slot slot) throws Throwable {
    if (slot.member) {
      mount.shadow(slot.part).read(slot.number, this);
    } else {
      loadPath(mount, slot);
    }
  }

  private void loadPath(Mount mount, Slot path) throws Throwable {
    Mount outerStart = start;
    Class<?> outerViewer = viewer;
    start = mount;
    viewer = path.owner;
    try {
      mount.shadow(path.part).read(path.number, this);
    } finally {
      start = outerStart;
      viewer = outerViewer;
    }
  }

  private boolean hasSnapshot(Mount mount, Slot slot) {
    return slot.isDerived()
        && !fresh
        && mount.isMounted()
        && mount.relations().derived().hasValue(slot);
  }

  private boolean recall(Mount mount, @Nullable Slot slot) {
    if (slot == null || !slot.computed || !hasSnapshot(mount, slot)) {
      return false;
    }
    DerivedState derived = mount.relations().derived();
    bits = derived.bits(slot);
    object = slot.primitive ? null : ValuePolicy.live(derived.kept(slot));
    outdatedRecalls += mount.awaitsTurn() ? 1 : 0;
    failingRecalls += derived.isFailing(slot) ? 1 : 0;
    return true;
  }

  @Override
  public boolean recall(Object model, Class<?> type, String name) {
    Mount found = mountOf.apply(model);
    return found != null && recall(found, found.plan.find(type, name));
  }

  @Override
  public Cell inherited(String name) throws Throwable {
    Mount mount = requireNonNull(start);
    Slot member = mount.plan.member(requireNonNull(viewer).getSuperclass(), name);
    if (!recall(mount, member)) {
      load(mount, member);
    }
    return this;
  }

  @Override
  public void put(@Nullable Object value) {
    object = value;
  }

  @Override
  public void put(long value) {
    bits = value;
  }

  /** Gives the reference away, so that the loop does not keep what it last read. */
  @Override
  public @Nullable Object asObject() {
    Object value = object;
    object = null;
    return value;
  }

  @Override
  public long asLong() {
    return bits;
  }
}
