package app;

import dev.framewise.Binding;
import dev.framewise.Changes;
import dev.framewise.Events;
import dev.framewise.LiveValue;
import dev.framewise.ModelObserver;
import dev.framewise.Scope;
import dev.framewise.spi.Arguments;
import dev.framewise.spi.Capture;
import dev.framewise.spi.Cell;
import dev.framewise.spi.Shadow;
import dev.framewise.spi.Shape;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.util.BitSet;
import java.util.List;
import javax.annotation.processing.Generated;

/** Reads, writes and binds a mounted {@link Editor}. */
@Generated("dev.framewise.processor.FramewiseProcessor")
@SuppressWarnings({"all", "cast", "deprecation", "exports", "rawtypes", "removal", "unchecked"})
final class EditorObserver extends ModelObserver<Editor> {
  static {
    Shape shape = Shape.of(1, Editor.class);
    EditorShadow.declare(shape);
    shape.overrides("base.Document", "renamed()");
    shape.register();
  }

  private EditorObserver(Scope scope, Editor model) {
    super(scope, model);
  }

  /** Mounts {@code model} if it isn't, and returns an observer that holds it. */
  public static EditorObserver of(Scope scope, Editor model) {
    return new EditorObserver(scope, model);
  }

  /** Returns {@code open}; only on the loop's thread. */
  boolean isOpen() {
    checkRead();
    return model().open;
  }

  /** Sets {@code open}, from any thread. */
  void setOpen(boolean value) {
    if (beginWrite()) {
      model().open = value;
    } else {
      write("open", value);
    }
  }

  /** Returns a live value of {@code open}. */
  LiveValue<Boolean> openValue() {
    return this.<Boolean>liveValue("open");
  }

  /** Returns a binding to {@code open}. */
  Binding<Boolean> openBinding() {
    return this.<Boolean>bind("open");
  }

  /** Returns {@code marks}; only on the loop's thread. */
  BitSet getMarks() {
    checkRead();
    return model().marks;
  }

  /** Returns a live value of {@code marks}. */
  LiveValue<BitSet> marksValue() {
    return this.<BitSet>liveValue("marks");
  }

  /** Returns {@code selection}; only on the loop's thread. */
  Object getSelection() {
    checkRead();
    return model().selection;
  }

  /** Sets {@code selection}, from any thread. */
  void setSelection(Object value) {
    if (beginWrite()) {
      model().selection = value;
    } else {
      write("selection", value);
    }
  }

  /** Returns a live value of {@code selection}. */
  LiveValue<Object> selectionValue() {
    return this.<Object>liveValue("selection");
  }

  /** Returns a binding to {@code selection}. */
  Binding<Object> selectionBinding() {
    return this.<Object>bind("selection");
  }

  /** Returns {@code zoom}; only on the loop's thread. */
  float getZoom() {
    checkRead();
    return (float) EditorShadow.ZOOM.get((Object) model());
  }

  /** Sets {@code zoom}, from any thread. */
  void setZoom(float value) {
    write("zoom", value);
  }

  /** Returns a live value of {@code zoom}. */
  LiveValue<Float> zoomValue() {
    return this.<Float>liveValue("zoom");
  }

  /** Returns a binding to {@code zoom}. */
  Binding<Float> zoomBinding() {
    return this.<Float>bind("zoom");
  }

  /** Returns {@code mode}; only on the loop's thread. */
  char getMode() {
    checkRead();
    return model().mode;
  }

  /** Sets {@code mode}, from any thread. */
  void setMode(char value) {
    if (beginWrite()) {
      model().mode = value;
    } else {
      write("mode", value);
    }
  }

  /** Returns a live value of {@code mode}. */
  LiveValue<Character> modeValue() {
    return this.<Character>liveValue("mode");
  }

  /** Returns a binding to {@code mode}. */
  Binding<Character> modeBinding() {
    return this.<Character>bind("mode");
  }

  /** Returns {@code upper}; only on the loop's thread. */
  String getUpper() {
    checkRead();
    return model().upper;
  }

  /** Sets {@code upper}, from any thread. */
  void setUpper(String value) {
    if (beginWrite()) {
      model().upper = value;
    } else {
      write("upper", value);
    }
  }

  /** Returns a live value of {@code upper}. */
  LiveValue<String> upperValue() {
    return this.<String>liveValue("upper");
  }

  /** Returns a binding to {@code upper}. */
  Binding<String> upperBinding() {
    return this.<String>bind("upper");
  }

  /** Returns {@code failure}; only on the loop's thread. */
  Exception getFailure() {
    checkRead();
    return model().failure;
  }

  /** Sets {@code failure}, from any thread. */
  void setFailure(Exception value) {
    if (beginWrite()) {
      model().failure = value;
    } else {
      write("failure", value);
    }
  }

  /** Returns a live value of {@code failure}. */
  LiveValue<Exception> failureValue() {
    return this.<Exception>liveValue("failure");
  }

  /** Returns a binding to {@code failure}. */
  Binding<Exception> failureBinding() {
    return this.<Exception>bind("failure");
  }

  /** Returns {@code loading}; only on the loop's thread. */
  boolean isLoading() {
    checkRead();
    return model().loading;
  }

  /** Sets {@code loading}, from any thread. */
  void setLoading(boolean value) {
    if (beginWrite()) {
      model().loading = value;
    } else {
      write("loading", value);
    }
  }

  /** Returns a live value of {@code loading}. */
  LiveValue<Boolean> loadingValue() {
    return this.<Boolean>liveValue("loading");
  }

  /** Returns a binding to {@code loading}. */
  Binding<Boolean> loadingBinding() {
    return this.<Boolean>bind("loading");
  }

  /** Returns {@code length}; only on the loop's thread. */
  public int getLength() {
    return read("length");
  }

  /** Returns a live value of {@code length}. */
  public LiveValue<Integer> lengthValue() {
    return this.<Integer>liveValue("length");
  }

  /** Returns {@code title}; only on the loop's thread. */
  public String getTitle() {
    return read("title");
  }

  /** Sets {@code title}, from any thread. */
  public void setTitle(String value) {
    write("title", value);
  }

  /** Returns a live value of {@code title}. */
  public LiveValue<String> titleValue() {
    return this.<String>liveValue("title");
  }

  /** Returns a binding to {@code title}. */
  public Binding<String> titleBinding() {
    return this.<String>bind("title");
  }

  /** Returns the current value of {@code title}, then each after it is assigned. */
  public Events<String> titleEvents() {
    return this.<String>events("title");
  }

  /** Returns each value of {@code title} before it is assigned. */
  public Events<String> titleWillSet() {
    return this.<String>willSet("title");
  }

  @Override
  protected Class<?> modelClass() {
    return Editor.class;
  }

  /** Keeps the snapshots of one mounted object, and reaches its members. */
  private static final class EditorShadow extends Shadow {
    static final MethodHandles.Lookup LOOKUP = MethodHandles.lookup();

    static final VarHandle ZOOM = Shape.fieldHandle(LOOKUP, Editor.class, "zoom", float.class);

    static final MethodHandle COPY_OF = Shape.staticHandle(
        LOOKUP, Editor.class, "copyOf", BitSet.class, BitSet.class);

    static final MethodHandle SET_ZOOM = Shape.methodHandle(
        LOOKUP, Editor.class, "setZoom", void.class, float.class);

    private final Editor model;

    private Object lastStore;

    private Object lastPanes;

    private boolean lastOpen;

    private Object lastMarks;

    private Object lastSelection;

    private float lastZoom;

    private int lastMode;

    private Object lastUpper;

    private Object lastFailure;

    private boolean lastLoading;

    EditorShadow(Editor model) {
      this.model = model;
    }

    static void declare(Shape shape) {
      shape.part(new EditorShadow(null));
      shape.field(0, "store", Store.class, Shape.OBSERVED | Shape.PROVIDE | Shape.FINAL);
      shape.field(1, "panes", List.class, Shape.CHILD | Shape.FINAL | Shape.MANY);
      shape.field(2, "open", boolean.class, Shape.STATE);
      shape.field(3, "marks", BitSet.class, Shape.STATE | Shape.FINAL | Shape.COPIED | Shape.NOT_UNDOABLE);
      shape.field(4, "selection", Object.class, Shape.STATE | Shape.IDENTITY);
      shape.field(5, "zoom", float.class, Shape.STATE);
      shape.field(6, "mode", char.class, Shape.STATE);
      shape.field(7, "upper", String.class, Shape.STATE);
      shape.field(8, "failure", Exception.class, Shape.STATE);
      shape.field(9, "loading", boolean.class, Shape.STATE);
      shape.path(10, "lines.size", int.class, 0, "lines");
      shape.path(11, "panes.size", int.class, Shape.THROUGH_CHILD, "panes");
      shape.path(12, "stamp", int.class, Shape.PASSIVE, "");
      shape.visible(13, "panes");
      shape.probe(14, "keys");
      shape.probe(15, "store");
      shape.probe(16, "direct");
      shape.hook(17, "mounted(app.EditorObserver)", "OnMount");
      shape.render(18, "render()", "zoom");
      shape.onChange(19, "renamed()", 0, 0L, "title", "length", "marks", "mode", "selection");
      shape.onChange(20, "changed(dev.framewise.Changes)", 0, 0L, "title", "marks", "mode", "open");
      shape.onChange(21, "grew(int,int)", 0, 0L, "lines.size");
      shape.onChange(22, "split()", 0, 0L, "panes.size");
      shape.onChange(23, "stamped(int)", 0, 0L, "stamp");
      shape.onChange(7, "save(java.lang.String)", 0, 100L, "upper");
      shape.onReceive(24, "pressed(java.lang.String)", 14, 14);
      shape.onReceive(25, "priced(double)", 15, Store.class, "price");
      shape.task(26, "shout(java.lang.String)",
          Shape.WHILE_VISIBLE, 0L, "upper", "failure", "loading", 16, "title");
    }

    @Override
    public Shadow create(Object model) {
      return new EditorShadow((Editor) model);
    }

    @Override
    public void scan(Capture capture) {
      if (lastStore != model.store) {
        lastStore = capture.changed(0, lastStore, model.store);
      }
      if (lastPanes != model.panes) {
        lastPanes = capture.changed(1, lastPanes, model.panes);
      }
      if (lastOpen != model.open) {
        lastOpen = capture.changed(2, lastOpen, model.open);
      }
      if (lastMarks != model.marks) {
        lastMarks = capture.changed(3, lastMarks, model.marks);
      }
      if (lastSelection != model.selection) {
        lastSelection = capture.changed(4, lastSelection, model.selection);
      }
      float nowZoom = (float) ZOOM.get((Object) model);
      if (Float.floatToIntBits(lastZoom) != Float.floatToIntBits(nowZoom)) {
        lastZoom = capture.changed(5, lastZoom, nowZoom);
      }
      if (lastMode != model.mode) {
        lastMode = capture.changed(6, lastMode, model.mode);
      }
      if (lastUpper != model.upper) {
        lastUpper = capture.changed(7, lastUpper, model.upper);
      }
      if (lastFailure != model.failure) {
        lastFailure = capture.changed(8, lastFailure, model.failure);
      }
      if (lastLoading != model.loading) {
        lastLoading = capture.changed(9, lastLoading, model.loading);
      }
    }

    @Override
    public void read(int slot, Cell cell) throws Throwable {
      switch (slot) {
        case 0 -> cell.put(model.store);
        case 1 -> cell.put(model.panes);
        case 2 -> cell.put(model.open);
        case 3 -> cell.put(model.marks);
        case 4 -> cell.put(model.selection);
        case 5 -> cell.put((float) ZOOM.get((Object) model));
        case 6 -> cell.put(model.mode);
        case 7 -> cell.put(model.upper);
        case 8 -> cell.put(model.failure);
        case 9 -> cell.put(model.loading);
        case 10 -> cell.put(path10(cell));
        case 11 -> cell.put(path11(cell));
        case 12 -> cell.put(model.stamp);
        case 13 -> cell.put((Object) model.open);
        case 14 -> cell.put(model.keys);
        case 15 -> cell.put(model.store);
        case 16 -> cell.put(model.direct);
        default -> super.read(slot, cell);
      }
    }

    @Override
    public void write(int slot, Object value) throws Throwable {
      switch (slot) {
        case 2 -> model.open = (boolean) value;
        case 4 -> model.selection = value;
        case 5 -> ZOOM.set((Object) model, (float) value);
        case 6 -> model.mode = (char) value;
        case 7 -> model.upper = (String) value;
        case 8 -> model.failure = (Exception) value;
        case 9 -> model.loading = (boolean) value;
        default -> super.write(slot, value);
      }
    }

    @Override
    public void set(int slot, Object value) throws Throwable {
      switch (slot) {
        case 5 -> {
          SET_ZOOM.invokeExact((Object) model, (float) value);
        }
        default -> super.set(slot, value);
      }
    }

    @Override
    public Object copy(int slot, Object value) throws Throwable {
      switch (slot) {
        case 3 -> {
          return (Object) COPY_OF.invokeExact(value);
        }
        default -> super.copy(slot, value);
      }
      return null;
    }

    @Override
    public Object call(int first, Arguments arguments) throws Throwable {
      for (int method = first; method >= 0; method = arguments.next()) {
        switch (method) {
          case 7 -> model.save((String) arguments.at(Arguments.AFTER));
          case 17 -> model.mounted(EditorObserver.of((Scope) arguments.context(), model));
          case 18 -> model.render();
          case 19 -> model.renamed();
          case 20 -> model.changed((Changes) arguments.context());
          case 21 -> model.grew((int) arguments.longAt(Arguments.BEFORE),
              (int) arguments.longAt(Arguments.AFTER));
          case 22 -> model.split();
          case 23 -> model.stamped((int) arguments.longAt(Arguments.AFTER));
          case 24 -> model.pressed((String) arguments.at(0));
          case 25 -> model.priced((double) (arguments.at(0) == null ? 0 : (double) arguments.at(0)));
          case 26 -> {
            return model.shout((String) arguments.at(0));
          }
          default -> {}
        }
      }
      return null;
    }

    /** Reads {@code lines.size}. */
    private int path10(Cell cell) throws Throwable {
      List step1 = (List) cell.inherited("lines").asObject();
      if (step1 == null) return 0;
      return step1.size();
    }

    /** Reads {@code panes.size}. */
    private int path11(Cell cell) throws Throwable {
      List step1 = model.panes;
      if (step1 == null) return 0;
      return step1.size();
    }
  }
}
