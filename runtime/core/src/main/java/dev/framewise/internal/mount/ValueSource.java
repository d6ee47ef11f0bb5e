package dev.framewise.internal.mount;

import static java.util.Objects.requireNonNull;

import dev.framewise.internal.plan.Slot;
import dev.framewise.internal.value.ValuePolicy;
import dev.framewise.spi.Access;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * The inside of a live value: a member or a getter, of which exactly one is set, and the function
 * that it is mapped by. What users' code throws reaches the caller.
 *
 * @param subject for a property, the source of the object that has it
 */
public record ValueSource(
    ScopeRef scope,
    @Nullable Slot member,
    @Nullable Supplier<?> getter,
    @Nullable Function<@Nullable Object, ?> mapping,
    @Nullable ValueSource subject) {

  /** A member of one object. */
  record Member(Mount mount, Slot slot) {}

  public static ValueSource of(ScopeRef observer, Slot member) {
    return new ValueSource(observer, member, null, null, null);
  }

  public static ValueSource of(ScopeRef scope, Supplier<?> getter) {
    return new ValueSource(scope, null, getter, null, null);
  }

  public ValueSource map(Function<@Nullable Object, ?> function) {
    return new ValueSource(scope, member, getter, value -> function.apply(mapped(value)), subject);
  }

  /** A property of whatever object this source holds, which is null while it holds none. */
  public ValueSource property(Function<Object, ?> property) {
    Supplier<?> read =
        () -> {
          Object object = get();
          return object == null ? null : property.apply(object);
        };
    return new ValueSource(scope, null, read, null, this);
  }

  /**
   * Hands the object that it holds, if any, to code that edits it. The next pass checks all that
   * may hold the edit: the object, those that it was reached through, and the scope's.
   */
  public void edit(Consumer<Object> edit) {
    Object object = get();
    if (object == null) {
      return;
    }
    // Found first, since the edit may make the source hold another object.
    List<@Nullable Mount> holders = new ArrayList<>();
    holders.add(scope.mount());
    holders.add(scope.services().mounts().find(object));
    for (ValueSource outer = subject; outer != null; outer = outer.subject) {
      Object holder = outer.get();
      holders.add(holder == null ? null : scope.services().mounts().find(holder));
    }
    try {
      edit.accept(object);
    } finally {
      for (Mount holder : holders) {
        if (holder != null) {
          scope.services().schedule().noteWrite(holder);
        }
      }
    }
  }

  /** Returns a source with this one's scope and subject, and another value. */
  public ValueSource readBy(Supplier<?> other) {
    return new ValueSource(scope, null, other, null, subject);
  }

  /** Returns a source that goes on holding the present object. */
  public ValueSource fixed() {
    Object present = get();
    return readBy(() -> present);
  }

  /** For a property, the object that has it now. */
  public @Nullable Object presentSubject() {
    return subject == null ? null : subject.get();
  }

  public ValueSource unmapped() {
    return new ValueSource(scope, member, getter, null, subject);
  }

  /** The member that it shows as it is, if any. */
  public @Nullable Slot plainMember() {
    return mapping == null ? member : null;
  }

  /** Reads the value from the model. */
  public @Nullable Object get() {
    return read(false);
  }

  /** As {@link #get}, but a computed value comes from its snapshot. */
  public @Nullable Object current() {
    return read(true);
  }

  private @Nullable Object read(boolean snapshot) {
    Services services = scope.services();
    services.checkRead();
    if (member == null) {
      return mapped(requireNonNull(getter).get());
    }
    try {
      return mapped(
          snapshot
              ? services.reader().current(mount(), member)
              : services.reader().shared(mount(), member));
    } catch (Throwable failure) {
      throw Access.<RuntimeException>rethrow(failure);
    }
  }

  public @Nullable Object mapped(@Nullable Object value) {
    return mapping == null ? value : mapping.apply(value);
  }

  /** As {@link Values#keep}. */
  public @Nullable Object keep(@Nullable Object earlier, @Nullable Object live) {
    Slot slot = plainMember();
    return slot == null
        ? ValuePolicy.DYNAMIC.keep(earlier, live)
        : Values.keep(mount(), slot, earlier, live);
  }

  /** As {@link Values#same}. */
  public boolean same(@Nullable Object kept, @Nullable Object other) {
    Slot slot = plainMember();
    return slot == null
        ? ValuePolicy.DYNAMIC.same(kept, other)
        : Values.same(mount(), slot, kept, other);
  }

  public boolean matches(@Nullable Object kept, @Nullable Object live) {
    return same(kept, keep(kept, live));
  }

  /** Reports that it can't be read, copied or compared, once in a frame. */
  public void failed(Throwable cause) {
    UserCalls calls = scope.services().calls();
    if (member != null) {
      calls.valueFailed(cause, mount(), member);
    } else if (calls.isFirstFailure(this)) {
      calls.report(cause, scope.mount(), name());
    }
  }

  /** What failures and the dump call it. */
  public String name() {
    return member == null ? "watch" : member.name;
  }

  private Mount mount() {
    return requireNonNull(scope.mount());
  }
}
