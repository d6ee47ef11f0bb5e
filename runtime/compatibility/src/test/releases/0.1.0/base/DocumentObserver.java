package base;

import dev.framewise.Binding;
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
import java.util.List;
import javax.annotation.processing.Generated;

/** Reads, writes and binds a mounted {@link Document}. */
@Generated("dev.framewise.processor.FramewiseProcessor")
@SuppressWarnings({"all", "cast", "deprecation", "exports", "rawtypes", "removal", "unchecked"})
public final class DocumentObserver extends ModelObserver<Document> {
  static {
    Shape shape = Shape.of(1, Document.class);
    DocumentShadow.declare(shape);
    shape.register();
  }

  private DocumentObserver(Scope scope, Document model) {
    super(scope, model);
  }

  /** Mounts {@code model} if it isn't, and returns an observer that holds it. */
  public static DocumentObserver of(Scope scope, Document model) {
    return new DocumentObserver(scope, model);
  }

  /** Returns {@code title}; only on the loop's thread. */
  public String getTitle() {
    checkRead();
    return (String) DocumentShadow.TITLE.get((Object) model());
  }

  /** Sets {@code title}, from any thread. */
  public void setTitle(String value) {
    if (beginWrite()) {
      DocumentShadow.TITLE.set((Object) model(), (Object) value);
    } else {
      write("title", value);
    }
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

  /** Returns {@code lines}; only on the loop's thread. */
  List<String> getLines() {
    checkRead();
    return (List<String>) DocumentShadow.LINES.get((Object) model());
  }

  /** Returns a live value of {@code lines}. */
  LiveValue<List<String>> linesValue() {
    return this.<List<String>>liveValue("lines");
  }

  /** Returns {@code length}; only on the loop's thread. */
  public int getLength() {
    checkRead();
    return model().getLength();
  }

  /** Returns a live value of {@code length}. */
  public LiveValue<Integer> lengthValue() {
    return this.<Integer>liveValue("length");
  }

  @Override
  protected Class<?> modelClass() {
    return Document.class;
  }

  /** Keeps the snapshots of one mounted object, and reaches its members. */
  private static final class DocumentShadow extends Shadow {
    static final MethodHandles.Lookup LOOKUP = MethodHandles.lookup();

    static final VarHandle TITLE = Shape.fieldHandle(LOOKUP, Document.class, "title", String.class);

    static final VarHandle LINES = Shape.fieldHandle(LOOKUP, Document.class, "lines", List.class);

    static final MethodHandle EDITED = Shape.methodHandle(
        LOOKUP, Document.class, "edited", void.class, List.class, List.class);

    private final Document model;

    private Object lastTitle;

    private Object lastLines;

    DocumentShadow(Document model) {
      this.model = model;
    }

    static void declare(Shape shape) {
      shape.part(new DocumentShadow(null));
      shape.field(0, "title", String.class, Shape.PUBLISHED);
      shape.field(1, "lines", List.class, Shape.STATE | Shape.FINAL);
      shape.computed(2, "length", int.class, "getLength()");
      shape.onChange(1, "edited(java.util.List,java.util.List)", 0, 0L, "lines");
      shape.onChange(0, "renamed()", 0, 0L, "title");
    }

    @Override
    public Shadow create(Object model) {
      return new DocumentShadow((Document) model);
    }

    @Override
    public void scan(Capture capture) {
      Object nowTitle = TITLE.get((Object) model);
      if (lastTitle != nowTitle) {
        lastTitle = capture.changed(0, lastTitle, nowTitle);
      }
      Object nowLines = LINES.get((Object) model);
      if (lastLines != nowLines) {
        lastLines = capture.changed(1, lastLines, nowLines);
      }
    }

    @Override
    public void read(int slot, Cell cell) throws Throwable {
      switch (slot) {
        case 0 -> cell.put(TITLE.get((Object) model));
        case 1 -> cell.put(LINES.get((Object) model));
        case 2 -> cell.put(model.getLength());
        default -> super.read(slot, cell);
      }
    }

    @Override
    public void write(int slot, Object value) throws Throwable {
      switch (slot) {
        case 0 -> TITLE.set((Object) model, value);
        default -> super.write(slot, value);
      }
    }

    @Override
    public Object call(int first, Arguments arguments) throws Throwable {
      for (int method = first; method >= 0; method = arguments.next()) {
        switch (method) {
          case 0 -> model.renamed();
          case 1 -> {
            EDITED.invokeExact((Object) model, arguments.at(Arguments.BEFORE),
                arguments.at(Arguments.AFTER));
          }
          default -> {}
        }
      }
      return null;
    }
  }
}
