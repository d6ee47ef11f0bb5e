package app;

import dev.framewise.Binding;
import dev.framewise.LiveValue;
import dev.framewise.ModelObserver;
import dev.framewise.Scope;
import dev.framewise.spi.Arguments;
import dev.framewise.spi.Capture;
import dev.framewise.spi.Cell;
import dev.framewise.spi.Shadow;
import dev.framewise.spi.Shape;
import javax.annotation.processing.Generated;

/** Reads, writes and binds a mounted {@link Pane}. */
@Generated("dev.framewise.processor.FramewiseProcessor")
@SuppressWarnings({"all", "cast", "deprecation", "exports", "rawtypes", "removal", "unchecked"})
final class PaneObserver extends ModelObserver<Pane> {
  static {
    Shape shape = Shape.of(1, Pane.class);
    PaneShadow.declare(shape);
    shape.register();
  }

  private PaneObserver(Scope scope, Pane model) {
    super(scope, model);
  }

  /** Mounts {@code model} if it isn't, and returns an observer that holds it. */
  public static PaneObserver of(Scope scope, Pane model) {
    return new PaneObserver(scope, model);
  }

  /** Returns {@code scroll}; only on the loop's thread. */
  long getScroll() {
    checkRead();
    return model().scroll;
  }

  /** Sets {@code scroll}, from any thread. */
  void setScroll(long value) {
    if (beginWrite()) {
      model().scroll = value;
    } else {
      write("scroll", value);
    }
  }

  /** Returns a live value of {@code scroll}. */
  LiveValue<Long> scrollValue() {
    return this.<Long>liveValue("scroll");
  }

  /** Returns a binding to {@code scroll}. */
  Binding<Long> scrollBinding() {
    return this.<Long>bind("scroll");
  }

  @Override
  protected Class<?> modelClass() {
    return Pane.class;
  }

  /** Keeps the snapshots of one mounted object, and reaches its members. */
  private static final class PaneShadow extends Shadow {
    private final Pane model;

    private Object lastStore;

    private Object lastTheme;

    private long lastScroll;

    PaneShadow(Pane model) {
      this.model = model;
    }

    static void declare(Shape shape) {
      shape.part(new PaneShadow(null));
      shape.field(0, "store", Store.class, Shape.ENVIRONMENT);
      shape.field(1, "theme", String.class, Shape.ENVIRONMENT | Shape.OPTIONAL);
      shape.field(2, "title", LiveValue.class, Shape.OBSERVED | Shape.FINAL | Shape.LIVE);
      shape.field(3, "scroll", long.class, Shape.STATE);
      shape.path(4, "store.gross", double.class, 0, "store");
      shape.onChange(5, "repriced(double)", Shape.INITIAL, 0L, "store.gross");
      shape.onChange(2, "retitled(java.lang.String)", 0, 0L, "title");
      shape.hook(6, "appeared()", "OnAppear");
      shape.hook(7, "leaving()", "OnWillDisappear");
      shape.hook(8, "leaving()", "OnDisappear");
      shape.hook(9, "unmounted()", "OnUnmount");
    }

    @Override
    public Shadow create(Object model) {
      return new PaneShadow((Pane) model);
    }

    @Override
    public void scan(Capture capture) {
      if (lastStore != model.store) {
        lastStore = capture.changed(0, lastStore, model.store);
      }
      if (lastTheme != model.theme) {
        lastTheme = capture.changed(1, lastTheme, model.theme);
      }
      if (lastScroll != model.scroll) {
        lastScroll = capture.changed(3, lastScroll, model.scroll);
      }
    }

    @Override
    public void read(int slot, Cell cell) throws Throwable {
      switch (slot) {
        case 0 -> cell.put(model.store);
        case 1 -> cell.put(model.theme);
        case 2 -> cell.put(model.title);
        case 3 -> cell.put(model.scroll);
        case 4 -> cell.put(path4(cell));
        default -> super.read(slot, cell);
      }
    }

    @Override
    public void write(int slot, Object value) throws Throwable {
      switch (slot) {
        case 0 -> model.store = (Store) value;
        case 1 -> model.theme = (String) value;
        case 3 -> model.scroll = (long) value;
        default -> super.write(slot, value);
      }
    }

    @Override
    public Object call(int first, Arguments arguments) throws Throwable {
      for (int method = first; method >= 0; method = arguments.next()) {
        switch (method) {
          case 2 -> model.retitled((String) arguments.at(Arguments.AFTER));
          case 5 -> model.repriced(arguments.doubleAt(Arguments.AFTER));
          case 6 -> model.appeared();
          case 7 -> model.leaving();
          case 8 -> model.leaving();
          case 9 -> model.unmounted();
          default -> {}
        }
      }
      return null;
    }

    /** Reads {@code store.gross}. */
    private double path4(Cell cell) throws Throwable {
      Store step1 = model.store;
      if (step1 == null) return 0;
      return (cell.recall(step1, Store.class, "gross") ? cell.asDouble() : step1.gross());
    }
  }
}
