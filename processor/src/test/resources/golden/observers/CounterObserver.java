import dev.framewise.Binding;
import dev.framewise.LiveValue;
import dev.framewise.ModelObserver;
import dev.framewise.Scope;
import dev.framewise.spi.Access;
import dev.framewise.spi.Calls;
import dev.framewise.spi.Capture;
import dev.framewise.spi.Cell;
import dev.framewise.spi.Shadow;
import dev.framewise.spi.Shape;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import javax.annotation.processing.Generated;

/** Reads, writes and binds a mounted {@link Counter}. */
@Generated("dev.framewise.processor.FramewiseProcessor")
@SuppressWarnings({"all", "cast", "deprecation", "exports", "rawtypes", "removal", "unchecked"})
final class CounterObserver extends ModelObserver<Counter> {
  /** Unused, so that a shrinker that lacks Framewise's rules gives itself away. */
  private static final boolean KEPT_BY_FRAMEWISE_RULES = true;

  static {
    Shape shape = Shape.of(2, Counter.class);
    CounterShadow.declare(shape);
    shape.register();
  }

  private CounterObserver(Scope scope, Counter model) {
    super(scope, model);
  }

  /** Mounts {@code model} if it isn't, and returns an observer that holds it. */
  public static CounterObserver of(Scope scope, Counter model) {
    return new CounterObserver(scope, model);
  }

  /** Returns {@code count}; only on the loop's thread. */
  int getCount() {
    checkRead();
    return (int) CounterShadow.COUNT_HANDLE.get((Object) model());
  }

  /** Sets {@code count}, from any thread. */
  void setCount(int value) {
    if (beginWrite()) {
      CounterShadow.COUNT_HANDLE.set((Object) model(), value);
    } else {
      write("count", value);
    }
  }

  /** Returns a live value of {@code count}. */
  LiveValue<Integer> countValue() {
    return this.<Integer>liveValue("count");
  }

  /** Returns a binding to {@code count}. */
  Binding<Integer> countBinding() {
    return this.<Integer>bind("count");
  }

  @Override
  protected Class<?> modelClass() {
    return Counter.class;
  }

  /** Keeps the snapshots of one mounted object, and reaches its members. */
  private static final class CounterShadow extends Shadow {
    static final int COUNT = 0;

    static final int CALL_RENDER = 0;

    static final int CALL_CHANGED = 1;

    static final MethodHandles.Lookup LOOKUP = MethodHandles.lookup();

    static final VarHandle COUNT_HANDLE = Access.fieldHandle(
        LOOKUP, Counter.class, "count", int.class);

    private final Counter model;

    private int lastCount;

    CounterShadow(Counter model) {
      this.model = model;
    }

    static void declare(Shape shape) {
      shape.part(new CounterShadow(null));
      shape.field(COUNT, "count", int.class).state();
      shape.render(CALL_RENDER, "render()");
      shape.onChange(CALL_CHANGED, "changed(int,int)").paths("count");
    }

    @Override
    public Shadow create(Object model) {
      return new CounterShadow((Counter) model);
    }

    @Override
    public int findChanged(Shadow[] shadows, int from, int end) {
      for (int index = from; index < end; index++) {
        if (((CounterShadow) shadows[index]).differs()) return index;
      }
      return end;
    }

    private boolean differs() {
      return lastCount != (int) COUNT_HANDLE.get((Object) model);
    }

    @Override
    public void scan(Capture capture) {
      int nowCount = (int) COUNT_HANDLE.get((Object) model);
      if (lastCount != nowCount) {
        lastCount = capture.changed(COUNT, lastCount, nowCount);
      }
    }

    @Override
    public void read(int slot, Cell cell) throws Throwable {
      switch (slot) {
        case COUNT -> cell.put((int) COUNT_HANDLE.get((Object) model));
        default -> super.read(slot, cell);
      }
    }

    @Override
    public void write(int slot, Object value) throws Throwable {
      switch (slot) {
        case COUNT -> COUNT_HANDLE.set((Object) model, (int) value);
        default -> super.write(slot, value);
      }
    }

    @Override
    public Object call(Calls calls) throws Throwable {
      while (calls.hasNext()) {
        switch (calls.next()) {
          case CALL_RENDER -> model.render();
          case CALL_CHANGED -> model.changed((int) calls.longAt(Calls.BEFORE),
              (int) calls.longAt(Calls.AFTER));
        }
      }
      return null;
    }
  }
}
