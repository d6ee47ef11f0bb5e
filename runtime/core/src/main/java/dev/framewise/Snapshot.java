package dev.framewise;

import dev.framewise.internal.declare.Trait;
import dev.framewise.internal.mount.Attachment;
import dev.framewise.internal.mount.Mount;
import dev.framewise.internal.mount.Reason;
import dev.framewise.internal.mount.Services;
import dev.framewise.internal.mount.Values;
import dev.framewise.internal.plan.Plan;
import dev.framewise.internal.plan.Slot;
import dev.framewise.internal.value.Members;
import dev.framewise.internal.value.ValuePolicy;
import dev.framewise.spi.Access;
import java.lang.ref.WeakReference;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * An immutable copy of an object's {@link State} and {@link Published} fields, less those with
 * {@code undoable = false} and a task's {@code running}, {@code error} and {@code progress}.
 * Snapshots of one class are equal if their contents are.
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

  /** The kept forms, which snapshots share. */
  private final @Nullable Object[] values;

  /** The object that it was taken from, which alone is restored in place. */
  private final WeakReference<Object> source;

  /** Takes a snapshot that shares what has not changed since {@code earlier}. */
  Snapshot(Services services, Mount mount, @Nullable Snapshot<?> earlier) {
    this(services, mount, earlier, Map.of());
  }

  /** Takes a snapshot that reads only the fields whose kept forms are not {@code known}. */
  Snapshot(Services services, Mount mount, @Nullable Snapshot<?> earlier, Map<Slot, Object> known) {
    type = mount.model.getClass();
    plan = mount.plan;
    fields = earlier == null ? undoable(plan) : earlier.fields;
    values = earlier == null ? new Object[fields.length] : earlier.values.clone();
    source =
        earlier != null && earlier.isOf(mount) ? earlier.source : new WeakReference<>(mount.model);
    for (int i = 0; i < fields.length; i++) {
      try {
        if (known.containsKey(fields[i])) {
          values[i] = known.get(fields[i]);
        } else if (earlier == null
            || !fields[i].primitive
            || !earlier.matches(services, mount, i)) {
          values[i] =
              Values.keep(mount, fields[i], values[i], services.reader().live(mount, fields[i]));
        }
      } catch (Throwable failure) {
        // A history keeps the earlier value, as does the frame, which reports this failure.
        if (earlier == null) {
          throw Access.<RuntimeException>rethrow(failure);
        }
      }
      if (ValuePolicy.isRecord(values[i])) {
        SnapshotWriter.watch(services, mount, fields);
      }
    }
  }

  private Snapshot(Snapshot<M> original) {
    type = original.type;
    plan = original.plan;
    fields = original.fields;
    values = original.values.clone();
    source = original.source;
  }

  private boolean isOf(Mount mount) {
    return source.get() == mount.model;
  }

  private static Slot[] undoable(Plan plan) {
    List<Slot> fields = new ArrayList<>();
    for (Slot member : plan.members) {
      if (member.isValueField() && !member.has(Trait.NOT_UNDOABLE) && !plan.isTaskStatus(member)) {
        fields.add(member);
      }
    }
    return fields.toArray(new Slot[0]);
  }

  /** Whether the object is in this state now. */
  boolean matches(Services services, Mount mount) {
    for (int i = 0; i < fields.length; i++) {
      if (!matches(services, mount, i)) {
        return false;
      }
    }
    return true;
  }

  private boolean matches(Services services, Mount mount, int i) {
    Slot field = fields[i];
    try {
      return field.primitive
          ? Slot.bits(values[i]) == services.reader().bits(mount, field)
          : Values.matches(mount, field, values[i], services.reader().live(mount, field));
    } catch (Throwable reportedByTheFrame) {
      return false;
    }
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
      return values[i] == other.values[i] || fields[i].policy.same(values[i], other.values[i]);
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

  /** Writes all that differs, or nothing. */
  void restore(Services services, Mount mount) {
    SnapshotWriter writer = SnapshotWriter.of(services, mount, fields);
    if (isOf(mount)) {
      Supplier<Members> present = () -> new Snapshot<>(services, mount, this).members();
      members().restore(mount.model, writer, writer.departures, present);
    } else {
      members().copyInto(mount.model, writer);
    }
    services.schedule().includeInNextPass(mount, Reason.RESTORED);
    mount.forEachAttachment(Attachment::restored);
  }

  private Members members() {
    List<Members.Member> members = new ArrayList<>();
    for (int i = 0; i < fields.length; i++) {
      Slot field = fields[i];
      members.add(new Members.Member(field.name, field.policy, field.has(Trait.FINAL), values[i]));
    }
    return new Members(type, members);
  }

  /**
   * Returns the edits that turn this snapshot into {@code later}, to any depth.
   *
   * @throws IllegalArgumentException if that is a snapshot of another class
   */
  public DeepDiff deepDiff(Snapshot<M> later) {
    later.requireOf(type);
    return new DeepDiff(members().diff(later.members()), () -> this, () -> later);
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
      if (!fields[i].policy.same(values[i], later.values[i])) {
        changes.add(new Change<@Nullable Object>(fields[i].name, copy(i), later.copy(i)));
      }
    }
    return new Changes(plan, changes, false);
  }

  private @Nullable Object copy(int i) {
    return ValuePolicy.copy(values[i]);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    if (!(other instanceof Snapshot<?> snapshot) || type != snapshot.type) {
      return false;
    }
    for (int i = 0; i < fields.length; i++) {
      if (!fields[i].policy.same(values[i], snapshot.values[i])) {
        return false;
      }
    }
    return true;
  }

  @Override
  public int hashCode() {
    int hash = type.hashCode();
    for (int i = 0; i < fields.length; i++) {
      hash = 31 * hash + fields[i].policy.hash(values[i]);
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
