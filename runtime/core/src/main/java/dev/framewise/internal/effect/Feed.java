package dev.framewise.internal.effect;

import dev.framewise.internal.graph.Anchor;
import dev.framewise.internal.graph.Graph;
import dev.framewise.internal.graph.Mount;
import dev.framewise.internal.link.Slot;
import dev.framewise.internal.value.ValuePolicy;
import dev.framewise.spi.Shape;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The inside of a live value: a member or a getter, and the functions that it is mapped by. */
public final class Feed {
  public final Anchor anchor;

  /** Exactly one of these two is set. */
  public final @Nullable Slot member;

  private final @Nullable Supplier<?> getter;
  private final @Nullable Function<@Nullable Object, ?> mapping;

  private Feed(
      Anchor anchor,
      @Nullable Slot member,
      @Nullable Supplier<?> getter,
      @Nullable Function<@Nullable Object, ?> mapping) {
    this.anchor = anchor;
    this.member = member;
    this.getter = getter;
    this.mapping = mapping;
  }

  public static Feed of(Anchor observer, Slot member) {
    return new Feed(observer, member, null, null);
  }

  public static Feed of(Anchor scope, Supplier<?> getter) {
    return new Feed(scope, null, getter, null);
  }

  public Feed map(Function<@Nullable Object, ?> function) {
    return new Feed(anchor, member, getter, value -> function.apply(mapped(value)));
  }

  public Feed unmapped() {
    return new Feed(anchor, member, getter, null);
  }

  /** Reads the value from the model; what users' code throws reaches the caller. */
  public @Nullable Object get() {
    return read(false);
  }

  /** As {@link #get}, but a computed value comes from its snapshot. */
  public @Nullable Object current() {
    return read(true);
  }

  private @Nullable Object read(boolean snapshot) {
    Graph graph = anchor.graph();
    graph.checkRead();
    if (member == null) {
      return mapped(Objects.requireNonNull(getter).get());
    }
    Mount mount = Objects.requireNonNull(anchor.mount());
    try {
      return mapped(
          snapshot ? graph.reader.current(mount, member) : graph.reader.live(mount, member));
    } catch (Throwable failure) {
      throw Shape.<RuntimeException>rethrow(failure);
    }
  }

  public boolean isMapped() {
    return mapping != null;
  }

  @Nullable Object mapped(@Nullable Object value) {
    return mapping == null ? value : mapping.apply(value);
  }

  /** Returns the kept form of a value; see {@link ValuePolicy}. */
  public @Nullable Object keep(@Nullable Object earlier, @Nullable Object live) {
    return (member == null || isMapped())
        ? ValuePolicy.DYNAMIC.keep(earlier, live)
        : Objects.requireNonNull(anchor.mount()).keep(member, earlier, live);
  }

  /** Compares two kept forms. */
  public boolean same(@Nullable Object kept, @Nullable Object other) {
    return (member == null || isMapped())
        ? ValuePolicy.DYNAMIC.same(kept, other)
        : Objects.requireNonNull(anchor.mount()).same(member, kept, other);
  }

  /** Compares a kept form with a live value. */
  public boolean matches(@Nullable Object kept, @Nullable Object live) {
    return same(kept, keep(kept, live));
  }
}
