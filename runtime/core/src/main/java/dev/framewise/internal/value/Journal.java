package dev.framewise.internal.value;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Writes cells into objects, and remembers what they held, so that all can be taken back. */
final class Journal {
  @SuppressWarnings("ArrayRecordComponent") // Entries are never compared.
  private record Entry(Node node, Object target, @Nullable Object[] had) {}

  private final List<Entry> entries = new ArrayList<>();

  boolean isEmpty() {
    return entries.isEmpty();
  }

  /** Makes {@code target}, which holds {@code now}, hold {@code wanted}, unless it does. */
  void write(Node node, Object target, @Nullable Object[] now, @Nullable Object[] wanted)
      throws Throwable {
    if (!node.holds(now, wanted)) {
      entries.add(new Entry(node, target, now));
      node.write(target, now, wanted);
    }
  }

  /** Refills a hashed or sorted container whose elements have been written since it took them. */
  void reorder(Node node, Object target) {
    if (node instanceof ContainerNode container && container.traits.looksAtElements()) {
      @Nullable Object[] now = container.read(target);
      if (Refill.isDisordered(target, container.traits, now)) {
        entries.add(new Entry(node, target, now));
        try {
          Refill.requireModifiable(target, now);
          Refill.anew(target, container.traits, now);
        } catch (UnsupportedOperationException aView) {
          // It is in order once the container behind it is.
        }
      }
    }
  }

  /** Takes back all writes, and adds to {@code failure} what goes wrong with that. */
  void takeBack(Throwable failure) {
    List<Entry> written = List.copyOf(entries);
    for (int i = written.size() - 1; i >= 0; i--) {
      Entry entry = written.get(i);
      try {
        write(entry.node(), entry.target(), entry.node().read(entry.target()), entry.had());
      } catch (Throwable another) {
        failure.addSuppressed(another);
      }
    }
    for (Entry entry : written) {
      try {
        reorder(entry.node(), entry.target());
      } catch (Throwable another) {
        failure.addSuppressed(another);
      }
    }
  }

  /** Takes back all writes, and returns the exception that says so. */
  IllegalStateException failed(Node node, Throwable cause) {
    IllegalStateException failure =
        new IllegalStateException(
            cause instanceof ObjectNode.Refused refused
                ? "Can't restore " + refused.label + ", so nothing was restored" + refused.remedy()
                : "Can't restore " + node.place.label() + ", so nothing was restored",
            cause instanceof ObjectNode.Refused && cause.getCause() != null
                ? cause.getCause()
                : cause);
    takeBack(failure);
    return failure;
  }
}
