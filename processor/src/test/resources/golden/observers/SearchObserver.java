import dev.framewise.Binding;
import dev.framewise.Events;
import dev.framewise.LiveValue;
import dev.framewise.ModelObserver;
import dev.framewise.Scope;
import dev.framewise.spi.Access;
import dev.framewise.spi.Calls;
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
  /** Unused, so that a shrinker that lacks Framewise's rules gives itself away. */
  private static final boolean KEPT_BY_FRAMEWISE_RULES = true;

  static {
    Shape shape = Shape.of(2, Search.class);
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

  /** Runs {@code find} again, from any thread. */
  void startFind() {
    runTask("find", new Object[] {});
  }

  /** Cancels {@code find}, from any thread. */
  void cancelFind() {
    stopTask("find");
  }

  @Override
  protected Class<?> modelClass() {
    return Search.class;
  }

  /** Keeps the snapshots of one mounted object, and reaches its members. */
  private static final class SearchShadow extends Shadow {
    static final int QUERY = 0;

    static final int HITS = 1;

    static final int EMPTY_HINT = 2;

    static final int EMPTY = 3;

    static final int HITS_SIZE = 4;

    static final int EMPTY_PROBE = 5;

    static final int CALL_FIND = 0;

    static final int CALL_MOUNTED = 1;

    static final MethodHandles.Lookup LOOKUP = MethodHandles.lookup();

    static final VarHandle EMPTY_HINT_HANDLE = Access.fieldHandle(
        LOOKUP, Search.class, "emptyHint", Counter.class);

    static final MethodHandle FIND_HANDLE = Access.methodHandle(
        LOOKUP, Search.class, "find", List.class, String.class);

    private final Search model;

    private Object lastQuery;

    private Object lastHits;

    private Object lastEmptyHint;

    SearchShadow(Search model) {
      this.model = model;
    }

    static void declare(Shape shape) {
      shape.part(new SearchShadow(null));
      shape.field(QUERY, "query", String.class).published();
      shape.field(HITS, "hits", List.class).published().unchecked();
      shape.field(EMPTY_HINT, "emptyHint", Counter.class).child().visible("empty");
      shape.computed(EMPTY, "empty", boolean.class).method("isEmpty()").from("hits.size");
      shape.path(HITS_SIZE, "hits.size", int.class).from("hits");
      shape.probe(EMPTY_PROBE, "empty");
      shape.task(CALL_FIND, "find(java.lang.String)").paths("query").into("hits")
          .debounceMillis(300L);
      shape.onMount(CALL_MOUNTED, "mounted(dev.framewise.Scope)");
    }

    @Override
    public Shadow create(Object model) {
      return new SearchShadow((Search) model);
    }

    @Override
    public int findChanged(Shadow[] shadows, int from, int end) {
      for (int index = from; index < end; index++) {
        if (((SearchShadow) shadows[index]).differs()) return index;
      }
      return end;
    }

    private boolean differs() {
      return lastQuery != model.query
          || lastHits != model.hits
          || lastEmptyHint != (Object) EMPTY_HINT_HANDLE.get((Object) model);
    }

    @Override
    public void scan(Capture capture) {
      if (lastQuery != model.query) {
        lastQuery = capture.changed(QUERY, lastQuery, model.query);
      }
      if (lastHits != model.hits) {
        lastHits = capture.changed(HITS, lastHits, model.hits);
      }
      Object nowEmptyHint = (Object) EMPTY_HINT_HANDLE.get((Object) model);
      if (lastEmptyHint != nowEmptyHint) {
        lastEmptyHint = capture.changed(EMPTY_HINT, lastEmptyHint, nowEmptyHint);
      }
    }

    @Override
    public void read(int slot, Cell cell) throws Throwable {
      switch (slot) {
        case QUERY -> cell.put(model.query);
        case HITS -> cell.put(model.hits);
        case EMPTY_HINT -> cell.put((Object) EMPTY_HINT_HANDLE.get((Object) model));
        case EMPTY -> cell.put(model.isEmpty());
        case HITS_SIZE -> cell.put(readHitsSize(cell));
        case EMPTY_PROBE -> cell.put((Object) (cell.recall(model, Search.class, "empty") ? cell.asBoolean() :
            model.isEmpty()));
        default -> super.read(slot, cell);
      }
    }

    @Override
    public void write(int slot, Object value) throws Throwable {
      switch (slot) {
        case QUERY -> model.query = (String) value;
        case HITS -> model.hits = (List) value;
        case EMPTY_HINT -> EMPTY_HINT_HANDLE.set((Object) model, value);
        default -> super.write(slot, value);
      }
    }

    @Override
    public void set(int slot, Object value) throws Throwable {
      switch (slot) {
        case QUERY -> model.setQuery((String) value);
        default -> super.set(slot, value);
      }
    }

    @Override
    public Object call(Calls calls) throws Throwable {
      while (calls.hasNext()) {
        switch (calls.next()) {
          case CALL_FIND -> {
            return (Object) FIND_HANDLE.invokeExact((Object) model, calls.at(0));
          }
          case CALL_MOUNTED -> model.mounted((Scope) SearchObserver.of((Scope) calls.context(), model));
        }
      }
      return null;
    }

    /** Reads {@code hits.size}. */
    private int readHitsSize(Cell cell) throws Throwable {
      List step1 = model.hits;
      if (step1 == null) return 0;
      return step1.size();
    }
  }
}
