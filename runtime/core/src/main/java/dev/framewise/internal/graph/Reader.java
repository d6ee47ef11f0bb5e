package dev.framewise.internal.graph;

import dev.framewise.internal.link.Slot;
import dev.framewise.internal.value.ValuePolicy;
import dev.framewise.spi.Cell;
import dev.framewise.spi.Shape;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Reads slots through the generated shadows. Reads may nest, as users' getters call observers. */
public final class Reader extends Cell {
  private final Graph graph;
  private long bits;
  private @Nullable Object object;
  private @Nullable Mount mount;
  private @Nullable Slot slot;

  /** Whether computed values are called even where they have a snapshot. */
  private boolean fresh;

  /** Set when a path has read the snapshot of a mount whose turn in this pass is yet to come. */
  public boolean outdated;

  Reader(Graph graph) {
    this.graph = graph;
  }

  /** Reads a primitive slot from the model. */
  public long bits(Mount mount, Slot slot) throws Throwable {
    load(mount, slot);
    return bits;
  }

  /** Reads a slot from the model, boxed; for an observed live value, the value in it. */
  public @Nullable Object live(Mount mount, Slot slot) throws Throwable {
    Object value = raw(mount, slot);
    return value != null && slot.has(Shape.LIVE) ? graph.facades.valueOf(value) : value;
  }

  /** Reads a field from the model, and anything derived from its snapshot. */
  public @Nullable Object current(Mount mount, Slot slot) throws Throwable {
    return hasSnapshot(mount, slot)
        ? ValuePolicy.live(mount.links().derived.kept(slot))
        : live(mount, slot);
  }

  /** Reads a slot with edits that no frame has seen, relying on no snapshot. */
  public @Nullable Object fresh(Mount mount, Slot slot) throws Throwable {
    boolean was = fresh;
    fresh = true;
    try {
      return live(mount, slot);
    } finally {
      fresh = was;
    }
  }

  @Nullable Object raw(Mount mount, Slot slot) throws Throwable {
    load(mount, slot);
    return slot.primitive ? slot.box(bits) : asObject();
  }

  private void load(Mount mount, Slot slot) throws Throwable {
    Mount outerMount = this.mount;
    Slot outerSlot = this.slot;
    this.mount = mount;
    this.slot = slot;
    try {
      mount.shadow(slot.part).read(slot.declared.number, this);
    } finally {
      this.mount = outerMount;
      this.slot = outerSlot;
    }
  }

  private boolean hasSnapshot(Mount mount, Slot slot) {
    return slot.store >= 0
        && !fresh
        && !mount.is(Mount.DEAD)
        && mount.links().derived.evaluatedIn[slot.store] != 0;
  }

  private boolean recall(Mount mount, @Nullable Slot slot) {
    if (slot == null || !slot.isComputed() || !hasSnapshot(mount, slot)) {
      return false;
    }
    bits = mount.links().derived.bits[slot.store];
    object = ValuePolicy.live(mount.links().derived.objects[slot.store]);
    return true;
  }

  @Override
  public boolean recall(Object model, Class<?> type, String name) {
    Mount found = graph.mounts.find(model);
    if (found == null || !recall(found, found.plan.find(type, name))) {
      return false;
    }
    outdated |= found.links().marks().waiting;
    return true;
  }

  @Override
  public Cell inherited(String name) throws Throwable {
    Mount reading = Objects.requireNonNull(mount);
    Slot member = reading.plan.member(Objects.requireNonNull(slot).owner.getSuperclass(), name);
    if (!recall(reading, member)) {
      load(reading, member);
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
