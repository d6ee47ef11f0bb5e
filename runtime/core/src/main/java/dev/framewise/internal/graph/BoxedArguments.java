package dev.framewise.internal.graph;

import dev.framewise.internal.link.Slot;
import dev.framewise.spi.Arguments;
import org.jspecify.annotations.Nullable;

/**
 * Arguments that do not come from the pass's log: those of hooks, receivers, tasks and debounces.
 */
public final class BoxedArguments extends Arguments {
  private final Object context;
  private final @Nullable Object[] values;

  public BoxedArguments(Object context, @Nullable Object[] values) {
    this.context = context;
    this.values = values;
  }

  @Override
  public @Nullable Object at(int index) {
    return values[index];
  }

  @Override
  public long longAt(int index) {
    return Slot.bits(values[index]);
  }

  @Override
  public Object context() {
    return context;
  }
}
