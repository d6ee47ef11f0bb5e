package dev.framewise.internal.plan;

import dev.framewise.internal.declare.MethodDeclaration.OnChange;
import dev.framewise.internal.declare.MethodDeclaration.Render;
import dev.framewise.spi.Shadow;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * What one of an object's shadows serves, with tables of which methods a change makes due. A set of
 * methods is a {@code long}, with a bit for each number, and so in the order of the source.
 */
public final class Part {
  public final int index;
  public final Shadow prototype;

  /** The plan's next part: most plans have one, and a pass reaches it with no list in between. */
  public final @Nullable Part next;

  /** The index in the plan of the slot that the shadow numbers 0. */
  public final int firstSlot;

  public final long renders;
  public final long handlers;
  public final long debounced;

  /** The renders and handlers that a change calls in its own pass. */
  final long prompt;

  /** The methods with no path, and those that need no value to run in the first pass. */
  public final long dueWhenChanged;

  public final long dueInFirstPass;

  private final long[] dueByTag;
  private final List<Method> methods;

  Part(
      int index,
      Shadow prototype,
      int firstSlot,
      List<Method> methods,
      int slots,
      @Nullable Part next) {
    this.next = next;
    this.index = index;
    this.prototype = prototype;
    this.firstSlot = firstSlot;
    this.methods = methods;
    renders = where(method -> method.role() instanceof Render);
    handlers = where(method -> method.role() instanceof OnChange);
    debounced =
        where(method -> method.role() instanceof OnChange handler && handler.debounceMillis() > 0);
    prompt = (renders | handlers) & ~debounced;
    long initial =
        prompt & where(method -> method.role() instanceof OnChange handler && handler.initial());
    long ofOnePath = where(method -> method.paths().size() == 1);
    dueWhenChanged = prompt & where(method -> method.paths().isEmpty());
    dueInFirstPass = renders | (initial & ~ofOnePath);
    dueByTag = new long[News.tags(slots)];
    for (Method method : methods) {
      for (Slot path : method.paths()) {
        dueByTag[News.VALUE.tag(path)] |= method.bit() & prompt;
        dueByTag[News.CONTENTS.tag(path)] |= method.bit() & renders;
        dueByTag[News.INITIAL.tag(path)] |= method.bit() & initial & ofOnePath;
      }
    }
  }

  private long where(Predicate<Method> test) {
    return methods.stream().filter(test).mapToLong(Method::bit).sum();
  }

  /** The methods that the {@link News} with that tag makes due. */
  public long dueBy(int tag) {
    return dueByTag[tag];
  }

  /** The first method of a set. */
  public Method first(long set) {
    for (int i = 0; ; i++) {
      if ((methods.get(i).bit() & set) != 0) {
        return methods.get(i);
      }
    }
  }
}
