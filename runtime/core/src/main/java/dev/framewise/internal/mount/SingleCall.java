package dev.framewise.internal.mount;

import dev.framewise.internal.plan.Method;
import dev.framewise.internal.plan.Slot;
import dev.framewise.spi.Calls;
import org.jspecify.annotations.Nullable;

/** One call whose arguments are not in the log: of a hook, receiver, task or debounced handler. */
public final class SingleCall extends Calls {
  private final Method method;
  private final Object context;
  private final @Nullable Object[] values;
  private boolean made;
  private @Nullable Object result;

  public SingleCall(Method method, Object context, @Nullable Object[] values) {
    this.method = method;
    this.context = context;
    this.values = values;
  }

  public Method method() {
    return method;
  }

  /** Makes the call, on any thread, and returns its {@link #result}. */
  public @Nullable Object makeOn(Mount mount) throws Throwable {
    result = mount.shadow(method.part()).call(this);
    return result;
  }

  /** What a task or a debounced handler has returned. */
  public @Nullable Object result() {
    return result;
  }

  @Override
  public boolean hasNext() {
    return !made;
  }

  @Override
  public int next() {
    made = true;
    return method.declared().number();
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
