import dev.framewise.spi.Access;
import dev.framewise.spi.PropertyValues;
import dev.framewise.spi.TrackedClass;
import dev.framewise.spi.Tracking;
import java.awt.Point;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.util.List;
import javax.annotation.processing.Generated;

/** Tells the runtime how to reach the values that each {@link Order} holds. */
@Generated("dev.framewise.processor.FramewiseProcessor")
@SuppressWarnings({"all", "cast", "deprecation", "exports", "rawtypes", "removal", "unchecked"})
final class Order_Tracking extends Tracking {
  static {
    declare(Order.class, OrderValues.describe(), PointValues.describe(), NoteValues.describe());
  }

  private Order_Tracking() {
  }

  /** The properties of one {@link Order} at one moment. */
  private static final class OrderValues extends PropertyValues {
    static final int ID_INDEX = 0;

    static final int DISCOUNT_INDEX = 1;

    static final int LABEL_INDEX = 2;

    static final int PARENT_INDEX = 3;

    static final int PIN_INDEX = 4;

    static final int NOTES_INDEX = 5;

    static final MethodHandles.Lookup LOOKUP = MethodHandles.lookup();

    static final VarHandle ID_HANDLE = Access.fieldHandle(LOOKUP, Order.class, "id", long.class);

    static final MethodHandle CONSTRUCTOR = Access.constructorHandle(
        MethodHandles.lookup(), Order.class, long.class);

    private final long id;

    private final double discount;

    private final Object label;

    private final Object parent;

    private final Object pin;

    private final Object notes;

    OrderValues(Object object) {
      Order source = (Order) object;
      id = (long) ID_HANDLE.get((Object) source);
      discount = source.discount;
      label = source.label;
      parent = source.parent;
      pin = source.pin;
      notes = source.notes;
    }

    static TrackedClass describe() {
      TrackedClass type = type(Order.class, OrderValues::new);
      type.property("id", long.class, TrackedClass.FINAL);
      type.property("discount", double.class, 0);
      type.property("label", String.class, 0);
      type.property("parent", Order.class, 0);
      type.property("pin", Point.class, 0);
      type.property("notes", List.class, TrackedClass.FINAL);
      type.key("id");
      type.ignore("label");
      type.identity("parent");
      type.constructor("id");
      return type;
    }

    @Override
    public boolean matches(Object object) {
      Order source = (Order) object;
      return id == (long) ID_HANDLE.get((Object) source)
          && Double.compare(discount, source.discount) == 0
          && parent == source.parent
          && pin == source.pin
          && notes == source.notes;
    }

    @Override
    public Object get(int property) {
      return switch (property) {
        case ID_INDEX -> id;
        case DISCOUNT_INDEX -> discount;
        case LABEL_INDEX -> label;
        case PARENT_INDEX -> parent;
        case PIN_INDEX -> pin;
        case NOTES_INDEX -> notes;
        default -> super.get(property);
      };
    }

    @Override
    public void set(Object object, int property, Object value) throws Throwable {
      Order source = (Order) object;
      switch (property) {
        case DISCOUNT_INDEX -> source.discount = (double) value;
        case LABEL_INDEX -> source.label = (String) value;
        case PARENT_INDEX -> source.parent = (Order) value;
        case PIN_INDEX -> source.pin = (Point) value;
        default -> super.set(object, property, value);
      }
    }

    @Override
    public Object create(Object[] arguments) throws Throwable {
      return CONSTRUCTOR.invokeExact((long) arguments[0]);
    }
  }

  /** The properties of one {@link Point} at one moment. */
  private static final class PointValues extends PropertyValues {
    static final int X_INDEX = 0;

    static final int Y_INDEX = 1;

    private final int x;

    private final int y;

    PointValues(Object object) {
      Point source = (Point) object;
      x = source.x;
      y = source.y;
    }

    static TrackedClass describe() {
      TrackedClass type = type(Point.class, PointValues::new);
      type.property("x", int.class, 0);
      type.property("y", int.class, 0);
      return type;
    }

    @Override
    public boolean matches(Object object) {
      Point source = (Point) object;
      return x == source.x
          && y == source.y;
    }

    @Override
    public Object get(int property) {
      return switch (property) {
        case X_INDEX -> x;
        case Y_INDEX -> y;
        default -> super.get(property);
      };
    }

    @Override
    public void set(Object object, int property, Object value) throws Throwable {
      Point source = (Point) object;
      switch (property) {
        case X_INDEX -> source.x = (int) value;
        case Y_INDEX -> source.y = (int) value;
        default -> super.set(object, property, value);
      }
    }

    @Override
    public Object create(Object[] arguments) throws Throwable {
      return new Point();
    }
  }

  /** The properties of one {@link Order.Note} at one moment. */
  private static final class NoteValues extends PropertyValues {
    static final int TEXT_INDEX = 0;

    static final int TAGS_INDEX = 1;

    private final Object text;

    private final Object tags;

    NoteValues(Object object) {
      Order.Note source = (Order.Note) object;
      text = source.text();
      tags = source.tags();
    }

    static TrackedClass describe() {
      TrackedClass type = type(Order.Note.class, NoteValues::new);
      type.property("text", String.class, TrackedClass.FINAL);
      type.property("tags", List.class, TrackedClass.FINAL);
      type.constructor("text", "tags");
      return type;
    }

    @Override
    public boolean matches(Object object) {
      Order.Note source = (Order.Note) object;
      return text == source.text()
          && tags == source.tags();
    }

    @Override
    public Object get(int property) {
      return switch (property) {
        case TEXT_INDEX -> text;
        case TAGS_INDEX -> tags;
        default -> super.get(property);
      };
    }

    @Override
    public Object create(Object[] arguments) throws Throwable {
      return new Order.Note((String) arguments[0], (List) arguments[1]);
    }
  }
}
