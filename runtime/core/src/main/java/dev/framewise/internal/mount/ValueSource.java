package dev.framewise.internal.mount;

import static java.util.Objects.requireNonNull;

import dev.framewise.internal.plan.Slot;
import dev.framewise.internal.value.ValuePolicy;
import dev.framewise.spi.Access;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * The inside of a live value: a member or a getter, of which exactly one is set, and the function
 * that it is mapped by. What users' code throws reaches the caller.
 */
public record ValueSource(
    ScopeRef scope,
    @Nullable Slot member,
    @Nullable Supplier<?> getter,
    @Nullable Function<@Nullable Object, ?> mapping) {

  /** A member of one object. */
  record Member(Mount mount, Slot slot) {}

  public static ValueSource of(ScopeRef observer, Slot member) {
    return new ValueSource(observer, member, null, null);
  }

  public static ValueSource of(ScopeRef scope, Supplier<?> getter) {
    return new ValueSource(scope, null, getter, null);
  }

  public ValueSource map(Function<@Nullable Object, ?> function) {
    return new ValueSource(scope, member, getter, value -> function.apply(mapped(value)));
  }

  public ValueSource unmapped() {
    return new ValueSource(scope, member, getter, null);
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
              : services.reader().live(mount(), member));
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

  private Mount mount() {
    return requireNonNull(scope.mount());
  }
}
