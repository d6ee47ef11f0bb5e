package dev.framewise;

import dev.framewise.internal.declare.MethodDeclaration.Role;
import dev.framewise.internal.graph.Attachment;
import dev.framewise.internal.graph.Graph;
import dev.framewise.internal.graph.Mount;
import dev.framewise.internal.link.Method;
import dev.framewise.internal.link.Plan;
import dev.framewise.internal.link.Slot;
import dev.framewise.spi.Shape;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.StringJoiner;
import java.util.concurrent.atomic.AtomicLong;
import org.jspecify.annotations.Nullable;

/**
 * An immutable copy of an object's {@link State} and {@link Published} fields, less those with
 * {@code undoable = false} and a task's {@code running} and {@code error}. Snapshots of one class
 * are equal if their contents are.
 *
 * <pre>{@code
 * Snapshot<Settings> opened = observer.snapshot();
 * if (!dialog.confirmed()) observer.restore(opened);
 * }</pre>
 *
 * @param <M> the class of the model
 */
public final class Snapshot<M> {
  private static final AtomicLong TAKEN = new AtomicLong();

  /** Tells which of two snapshots was taken first. */
  private final long serial = TAKEN.incrementAndGet();

  private final Class<?> type;
  private final Plan plan;
  private final Slot[] fields;

  /** Never given away, so that snapshots can share them. */
  private final @Nullable Object[] values;

  /** Kept only if some field is copied by a method of the model. */
  private @Nullable Mount copier;

  /** Takes a snapshot that shares what has not changed since {@code earlier}. */
  Snapshot(Graph graph, Mount mount, @Nullable Snapshot<?> earlier) {
    type = mount.model.getClass();
    plan = mount.plan;
    fields = earlier == null ? undoable(plan) : earlier.fields;
    values = earlier == null ? new Object[fields.length] : earlier.values.clone();
    for (int i = 0; i < fields.length; i++) {
      if (fields[i].has(Shape.COPIED)) {
        copier = mount;
      }
      try {
        if (earlier == null || !earlier.matches(graph, mount, i)) {
          values[i] = mount.copy(fields[i], graph.reader.live(mount, fields[i]));
        }
      } catch (Throwable failure) {
        // A history keeps the earlier value, as does the frame, which reports this failure.
        if (earlier == null) {
          throw Shape.<RuntimeException>rethrow(failure);
        }
      }
    }
  }

  private Snapshot(Snapshot<M> original) {
    type = original.type;
    plan = original.plan;
    fields = original.fields;
    values = original.values.clone();
    copier = original.copier;
  }

  private static Slot[] undoable(Plan plan) {
    List<Slot> fields = new ArrayList<>();
    for (Slot member : plan.members) {
      if (member.has(Shape.STATE | Shape.PUBLISHED) && !member.has(Shape.NOT_UNDOABLE)) {
        fields.add(member);
      }
    }
    for (Method task : plan.methods(Role.TASK)) {
      for (String name : List.of(task.declared.error, task.declared.running)) {
        if (!name.isEmpty()) {
          fields.remove(plan.member(task.owner, name));
        }
      }
    }
    return fields.toArray(new Slot[0]);
  }

  /** Whether the object is in this state now. */
  boolean matches(Graph graph, Mount mount) {
    for (int i = 0; i < fields.length; i++) {
      if (!matches(graph, mount, i)) {
        return false;
      }
    }
    return true;
  }

  private boolean matches(Graph graph, Mount mount, int i) {
    Slot field = fields[i];
    try {
      return field.primitive
          ? Slot.bits(values[i]) == graph.reader.bits(mount, field)
          : field.kind.same(values[i], graph.reader.live(mount, field));
    } catch (Throwable reportedByTheFrame) {
      return false;
    }
  }

  /** Returns the fields that a snapshot made from this one does not share with it. */
  List<Slot> unshared(Snapshot<?> later) {
    List<Slot> edited = new ArrayList<>();
    for (int i = 0; i < fields.length; i++) {
      if (values[i] != later.values[i]) {
        edited.add(fields[i]);
      }
    }
    return edited;
  }

  /** Returns the fields whose contents differ in another snapshot of this class. */
  List<Slot> differing(Snapshot<?> other) {
    List<Slot> differing = new ArrayList<>();
    for (int i = 0; i < fields.length; i++) {
      if (!agrees(other, i)) {
        differing.add(fields[i]);
      }
    }
    return differing;
  }

  boolean agrees(Snapshot<?> other, Slot field) {
    return agrees(other, indexOf(field));
  }

  private boolean agrees(Snapshot<?> other, int i) {
    try {
      return values[i] == other.values[i] || fields[i].kind.same(values[i], other.values[i]);
    } catch (Throwable reportedByTheFrame) {
      return false;
    }
  }

  /** Returns a snapshot like this one, but with the value that {@code source} has in a field. */
  Snapshot<M> with(Slot field, Snapshot<?> source) {
    Snapshot<M> changed = new Snapshot<>(this);
    int i = indexOf(field);
    changed.values[i] = source.values[i];
    return changed;
  }

  boolean has(Slot field) {
    return indexOf(field) >= 0;
  }

  private int indexOf(Slot field) {
    return Arrays.asList(fields).indexOf(field);
  }

  boolean isOlderThan(Snapshot<?> other) {
    return serial < other.serial;
  }

  void requireOf(Class<?> expected) {
    if (type != expected) {
      throw new IllegalArgumentException(
          "Expected a snapshot of " + expected.getName() + ", but got one of " + type.getName());
    }
  }

  /** Writes all the fields that differ, or none. */
  void restore(Graph graph, Mount mount) {
    @Nullable Object[] replaced = new Object[fields.length];
    boolean[] written = new boolean[fields.length];
    int i = 0;
    try {
      for (; i < fields.length; i++) {
        if (!matches(graph, mount, i)) {
          Slot field = fields[i];
          Object live = graph.reader.live(mount, field);
          replaced[i] = field.has(Shape.FINAL) ? mount.copy(field, live) : live;
          written[i] = true;
          put(graph, mount, field, mount.copy(field, values[i]));
        }
      }
    } catch (Throwable cause) {
      IllegalStateException failure =
          new IllegalStateException(
              "Can't restore "
                  + fields[i].label()
                  + ", so nothing was restored"
                  + (fields[i].has(Shape.FINAL)
                      ? "; a final field must hold a modifiable container, or have undoable = false"
                      : ""),
              cause);
      for (; i >= 0; i--) {
        try {
          if (written[i]) {
            put(graph, mount, fields[i], replaced[i]);
          }
        } catch (Throwable another) {
          failure.addSuppressed(another);
        }
      }
      throw failure;
    }
    graph.enlist(mount, Mount.NEXT_RESTORED);
    mount.attached().forEach(Attachment::restored);
  }

  private static void put(Graph graph, Mount mount, Slot field, @Nullable Object value)
      throws Throwable {
    if (!field.has(Shape.FINAL)) {
      mount.write(field, value);
      return;
    }
    Object target = graph.reader.live(mount, field);
    if (target != null && value != null && field.kind.isContainer()) {
      field.kind.refill(target, value);
    } else if (!field.kind.same(value, target)) {
      throw new UnsupportedOperationException("The field is final, and holds no container");
    }
  }

  /**
   * Returns the fields that differ in {@code later}, in source order, with copies of their values.
   *
   * @throws IllegalArgumentException if that is a snapshot of another class
   */
  @SuppressWarnings("NullAway") // It does not see that these changes are of a nullable type.
  public Changes diff(Snapshot<M> later) {
    later.requireOf(type);
    List<Change<?>> changes = new ArrayList<>();
    for (int i = 0; i < fields.length; i++) {
      if (!fields[i].kind.same(values[i], later.values[i])) {
        changes.add(new Change<@Nullable Object>(fields[i].name, copy(i), later.copy(i)));
      }
    }
    return new Changes(plan, changes, false);
  }

  private @Nullable Object copy(int i) {
    try {
      return copier == null ? fields[i].kind.copy(values[i]) : copier.copy(fields[i], values[i]);
    } catch (Throwable failure) {
      throw Shape.<RuntimeException>rethrow(failure);
    }
  }

  @Override
  public boolean equals(@Nullable Object other) {
    if (!(other instanceof Snapshot<?> snapshot) || type != snapshot.type) {
      return false;
    }
    for (int i = 0; i < fields.length; i++) {
      if (!fields[i].kind.same(values[i], snapshot.values[i])) {
        return false;
      }
    }
    return true;
  }

  @Override
  public int hashCode() {
    int hash = type.hashCode();
    for (int i = 0; i < fields.length; i++) {
      hash = 31 * hash + fields[i].kind.hash(values[i]);
    }
    return hash;
  }

  @Override
  public String toString() {
    StringJoiner text = new StringJoiner(", ", Plan.nameOf(type) + "[", "]");
    for (int i = 0; i < fields.length; i++) {
      text.add(fields[i].name + "=" + values[i]);
    }
    return text.toString();
  }
}
