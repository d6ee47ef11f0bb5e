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

/** Reads, writes and binds a mounted {@link Search}. */
@Generated("dev.framewise.processor.FramewiseProcessor")
@SuppressWarnings({"all", "cast", "deprecation", "exports", "rawtypes", "removal", "unchecked"})
public final class SearchObserver<T extends Comparable<T>> extends ModelObserver<Search<T>> {
  static {
    Shape shape = Shape.of(1, Search.class);
    SearchShadow.declare(shape);
    shape.register();
  }

  private SearchObserver(Scope scope, Search<T> model) {
    super(scope, model);
  }

  /** Mounts {@code model} if it isn't, and returns an observer that holds it. */
  public static <T extends Comparable<T>> SearchObserver<T> of(Scope scope, Search<T> model) {
    return new SearchObserver<T>(scope, model);
  }

  /** Returns {@code query}; only on the loop's thread. */
  public String getQuery() {
    checkRead();
    return model().query;
  }

  /** Sets {@code query}, from any thread. */
  public void setQuery(String value) {
    write("query", value);
  }

  /** Returns a live value of {@code query}. */
  public LiveValue<String> queryValue() {
    return this.<String>liveValue("query");
  }

  /** Returns a binding to {@code query}. */
  public Binding<String> queryBinding() {
    return this.<String>bind("query");
  }

  /** Returns the current value of {@code query}, then each after it is assigned. */
  public Events<String> queryEvents() {
    return this.<String>events("query");
  }

  /** Returns each value of {@code query} before it is assigned. */
  public Events<String> queryWillSet() {
    return this.<String>willSet("query");
  }

  /** Returns {@code hits}; only on the loop's thread. */
  public List<T> getHits() {
    checkRead();
    return model().hits;
  }

  /** Sets {@code hits}, from any thread. */
  void setHits(List<T> value) {
    if (beginWrite()) {
      model().hits = value;
    } else {
      write("hits", value);
    }
  }

  /** Returns a live value of {@code hits}. */
  public LiveValue<List<T>> hitsValue() {
    return this.<List<T>>liveValue("hits");
  }

  /** Returns a binding to {@code hits}. */
  Binding<List<T>> hitsBinding() {
    return this.<List<T>>bind("hits");
  }

  /** Returns the current value of {@code hits}, then each after it is assigned. */
  public Events<List<T>> hitsEvents() {
    return this.<List<T>>events("hits");
  }

  /** Returns each value of {@code hits} before it is assigned. */
  public Events<List<T>> hitsWillSet() {
    return this.<List<T>>willSet("hits");
  }

  /** Returns a live value of {@code emptyHint}. */
  LiveValue<Counter> emptyHintValue() {
    return this.<Counter>liveValue("emptyHint");
  }

  /** Returns {@code empty}; only on the loop's thread. */
  public boolean isEmpty() {
    checkRead();
    return model().isEmpty();
  }

  /** Returns a live value of {@code empty}. */
  public LiveValue<Boolean> emptyValue() {
    return this.<Boolean>liveValue("empty");
  }

  @Override
  protected Class<?> modelClass() {
    return Search.class;
  }

  /** Keeps the snapshots of one mounted object, and reaches its members. */
  private static final class SearchShadow extends Shadow {
    static final MethodHandles.Lookup LOOKUP = MethodHandles.lookup();

    static final VarHandle EMPTY_HINT = Shape.fieldHandle(
        LOOKUP, Search.class, "emptyHint", Counter.class);

    static final MethodHandle FIND = Shape.methodHandle(LOOKUP, Search.class, "find", List.class,
        String.class);

    private final Search model;

    private Object lastQuery;

    private Object lastHits;

    private Object lastEmptyHint;

    SearchShadow(Search model) {
      this.model = model;
    }

    static void declare(Shape shape) {
      shape.part(new SearchShadow(null));
      shape.field(0, "query", String.class, Shape.PUBLISHED);
      shape.field(1, "hits", List.class, Shape.PUBLISHED | Shape.UNCHECKED);
      shape.field(2, "emptyHint", Counter.class, Shape.CHILD);
      shape.computed(3, "empty", boolean.class, "isEmpty()", "hits.size");
      shape.path(4, "hits.size", int.class, 0, "hits");
      shape.visible(5, "emptyHint");
      shape.task(6, "find(java.lang.String)", 0, 300L, "hits", "", "", -1, "query");
      shape.hook(7, "mounted(dev.framewise.Scope)", "OnMount");
    }

    @Override
    public Shadow create(Object model) {
      return new SearchShadow((Search) model);
    }

    @Override
    public void scan(Capture capture) {
      if (lastQuery != model.query) {
        lastQuery = capture.changed(0, lastQuery, model.query);
      }
      if (lastHits != model.hits) {
        lastHits = capture.changed(1, lastHits, model.hits);
      }
      Object nowEmptyHint = (Object) EMPTY_HINT.get((Object) model);
      if (lastEmptyHint != nowEmptyHint) {
        lastEmptyHint = capture.changed(2, lastEmptyHint, nowEmptyHint);
      }
    }

    @Override
    public void read(int slot, Cell cell) throws Throwable {
      switch (slot) {
        case 0 -> cell.put(model.query);
        case 1 -> cell.put(model.hits);
        case 2 -> cell.put((Object) EMPTY_HINT.get((Object) model));
        case 3 -> cell.put(model.isEmpty());
        case 4 -> cell.put(path4(cell));
        case 5 -> cell.put((Object) (cell.recall(model, Search.class, "empty") ? cell.asBoolean() :
            model.isEmpty()));
        default -> super.read(slot, cell);
      }
    }

    @Override
    public void write(int slot, Object value) throws Throwable {
      switch (slot) {
        case 0 -> model.query = (String) value;
        case 1 -> model.hits = (List) value;
        default -> super.write(slot, value);
      }
    }

    @Override
    public void set(int slot, Object value) throws Throwable {
      switch (slot) {
        case 0 -> model.setQuery((String) value);
        default -> super.set(slot, value);
      }
    }

    @Override
    public Object call(int first, Arguments arguments) throws Throwable {
      for (int method = first; method >= 0; method = arguments.next()) {
        switch (method) {
          case 6 -> {
            return (Object) FIND.invokeExact((Object) model, arguments.at(0));
          }
          case 7 -> model.mounted((Scope) SearchObserver.of((Scope) arguments.context(), model));
          default -> {}
        }
      }
      return null;
    }

    /** Reads {@code hits.size}. */
    private int path4(Cell cell) throws Throwable {
      List step1 = model.hits;
      if (step1 == null) return 0;
      return step1.size();
    }
  }
}
