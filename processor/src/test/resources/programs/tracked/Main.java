package tracked;

import dev.framewise.*;
import java.awt.Point;
import java.util.*;
import java.util.function.*;
import tracked.far.*;

/** Each odd class is edited in place, and must be seen, copied and restored. */
public class Main {
  @Tracked static class Primitives {
    boolean z; private byte b; short s; private char c = 'a'; int i; private volatile long l; private float f; double d = Double.NaN;
    @Override public String toString() { return z + " " + b + " " + s + " " + c + " " + i + " " + l + " " + f + " " + d; }
  }

  @Tracked(key = "id") abstract static class Keyed<T extends Comparable<T>> {
    private final T id;
    private int rank;
    Keyed(T id) { this.id = id; }
  }

  static class Unannotated extends Keyed<String> {
    final int version = 1;
    final int[] marks;
    private Unannotated(String id, int... marks) throws Exception { super(id); this.marks = marks; }
    @Override public String toString() { Keyed<String> base = this; return base.id + base.rank + Arrays.toString(marks); }
  }

  /** Its fields are named like all that the generated code has or calls. */
  @Tracked static class Names {
    int object, source, property, value, type, arguments, java, dev, tracked, NamesValues, TrackedClass, id, ID_INDEX, $, gr\u00f6\u00dfe;
    double Double;
    private int Access, MethodHandles, LOOKUP, constructor, ID;
    private Names() {}
    @Override public String toString() { return "" + object + source + value + id + ID + ID_INDEX + constructor + Double; }
  }

  static class Tracking {}
  static class PropertyValues {}
  @Tracked static class Shadows {
    Tracking tracking;
    PropertyValues values;
    @Deprecated int old;
    @Override public String toString() { return "" + old; }
  }

  @Tracked @TrackedType(Entity.class) static class Invoice extends Entity<String> {
    int total;
    void touch() { version++; }
    @Override public String toString() { return getOwner() + version + total; }
  }

  @SuppressWarnings("serial") static class Tags extends ArrayList<String> {}

  @Tracked(ignore = "cache") static class Tagged {
    Tags tags = new Tags();
    final StringBuilder log = new StringBuilder();
    Object cache = "kept";
    @Override public String toString() { return tags + " " + log + " " + cache; }
  }

  @Tracked(key = "name") record Marked(String name, List<Integer> marks) {}
  record Pair<A>(A first, int second) {}
  sealed interface Figure {}
  record Path(List<Point> points) implements Figure {}

  @TrackedType(Point.class)
  @TrackedType(Label.class)
  static class Sheet {
    @State Object value;
    @Published Point corner = new Point();
    @State Pair<Figure> reachesTheRecords;
    List<String> trace;

    @OnChange("value") void changed(Object before, Object after) { trace.add(before + " -> " + after); }
  }

  static class Viewer {
    @Observed Sheet sheet;
    @OnChange("sheet.corner") void moved(Point before, Point after) { sheet.trace.add(before.x + " -> " + after.x); }
  }

  private static <T> void edit(List<String> trace, T value, Consumer<T> edit) {
    ManualLoop loop = FrameLoop.manual();
    Sheet sheet = new Sheet();
    sheet.trace = trace;
    sheet.value = value;
    Main_SheetObserver observer = Main_SheetObserver.of(loop, sheet);
    Snapshot<Sheet> start = observer.snapshot();
    String text = value.toString();
    loop.tick();
    edit.accept(value);
    loop.tick();
    observer.restore(start);
    if (sheet.value != value || !text.equals(value.toString())) {
      trace.add("not restored: " + value);
    }
  }

  public static void run(List<String> trace) throws Exception {
    edit(trace, new Primitives(), p -> { p.z = true; p.b = 1; p.s = 2; p.c = 'b'; p.i = 3; p.l = 4; p.f = -0f; p.d = 5; });
    edit(trace, new Unannotated("k", 1), u -> { ((Keyed<String>) u).rank = 2; u.marks[0] = 3; });
    edit(trace, new Names(), n -> n.Double = n.object = n.source = n.value = n.id = n.ID = n.ID_INDEX = n.constructor = 1);
    edit(trace, new Shadows(), s -> s.old++);
    edit(trace, new Invoice(), i -> { i.setOwner("Ada"); i.touch(); i.total = 7; });
    edit(trace, new Tagged(), t -> { t.tags.add("a"); t.log.append("b"); });
    edit(trace, new Marked("m", new ArrayList<>()), m -> m.marks().add(1));
    edit(trace, new Label(), l -> { l.size = 9; l.setBold(true); l.setxShift(1); l.getStyles().add("a"); });
    edit(trace, new Pair<>(new Path(List.of(new Point())), 1), p -> p.first().points().get(0).y++);

    ManualLoop loop = FrameLoop.manual();
    Viewer viewer = new Viewer();
    viewer.sheet = new Sheet();
    viewer.sheet.trace = trace;
    Main_ViewerObserver.of(loop, viewer);
    viewer.sheet.corner.x = 8;
    loop.tick();
  }
}
