package dev.framewise.internal.value;

import dev.framewise.internal.value.ObjectType.Property;
import dev.framewise.spi.PropertyValues;
import java.util.Arrays;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The properties of one object. */
sealed class ObjectNode extends Node permits ModelNode {
  /** In the cells to write, leaves a property as it is. */
  static final Object UNTOUCHED = new Object();

  final ObjectType type;
  private final PropertyValues values;
  private final int @Nullable [] links;

  ObjectNode(
      Object live, Place place, ObjectType type, Recorder recorder, @Nullable ObjectNode earlier)
      throws Throwable {
    super(live, place);
    this.type = type;
    this.values = type.reader.read(live);
    int[] found = null;
    for (int i : type.deep) {
      Object value = cell(i);
      int link = earlier == null ? LEAF : linkAt(earlier.links, i);
      if (earlier == null || earlier.cell(i) != value) {
        Place inside = type.properties[i].place();
        link = recorder.link(value, place.checked ? inside : inside.unchecked(), link);
      }
      found = withLink(found, type.size, i, link);
    }
    this.links = earlier != null && Arrays.equals(found, earlier.links) ? earlier.links : found;
  }

  ObjectNode(
      Object live, Place place, ObjectType type, PropertyValues values, int @Nullable [] links) {
    super(live, place);
    this.type = type;
    this.values = values;
    this.links = links;
  }

  @Override
  Node withLinks(int[] others) {
    return new ObjectNode(live, place, type, values, others);
  }

  /** Returns the cells, and after them what the ignored properties of the live object hold. */
  @Nullable Object[] cellsWithIgnored() throws Throwable {
    @Nullable Object[] cells = cells();
    if (cells.length == type.properties.length) {
      return cells;
    }
    @Nullable Object[] all = read(live);
    System.arraycopy(cells, 0, all, 0, cells.length);
    return all;
  }

  @Override
  @Nullable Object cell(int index) {
    return values.get(type.properties[index].number());
  }

  @Override
  Form form() {
    return Form.OBJECT;
  }

  @Override
  boolean isCurrent(Cursor cursor) throws Throwable {
    return values.matches(live);
  }

  @Override
  Node reread(Recorder recorder) throws Throwable {
    return new ObjectNode(live, place, type, recorder, this);
  }

  @Override
  int size() {
    return type.size;
  }

  @Override
  @Nullable Object[] cells() {
    return cellsOf(values, type.size);
  }

  private @Nullable Object[] cellsOf(PropertyValues source, int count) {
    @Nullable Object[] cells = new Object[count];
    for (int i = 0; i < count; i++) {
      cells[i] = source.get(type.properties[i].number());
    }
    return cells;
  }

  @Override
  int @Nullable [] links() {
    return links;
  }

  @Override
  boolean isReference(int cell) {
    return type.properties[cell].place().holdsReferences();
  }

  @Override
  boolean isLike(Node other) {
    return other instanceof ObjectNode object
        && size() == object.size()
        && (live.getClass() == other.live.getClass() || (isEntry() && object.isEntry()));
  }

  @Override
  boolean hasLeavesOf(Node other) {
    if (!(other instanceof ObjectNode object && isLike(object))) {
      return false;
    }
    for (int i = 0; i < type.size; i++) {
      boolean isLeaf = linkAt(links, i) == LEAF;
      if (isLeaf != (linkAt(object.links, i) == LEAF)
          || (isLeaf && !Leaves.same(cell(i), object.cell(i), isReference(i)))) {
        return false;
      }
    }
    return true;
  }

  @Override
  boolean isTracked() {
    return type.nature != ObjectType.Nature.OPTIONAL && !isEntry();
  }

  @Override
  boolean canBecome(Node other) {
    return !type.canBeReplaced();
  }

  private boolean isEntry() {
    return live instanceof Map.Entry && ClassFacts.isJdk(live.getClass());
  }

  /** Includes the ignored properties. */
  @Override
  @Nullable Object[] read(Object target) throws Throwable {
    return cellsOf(type.reader.read(target), type.properties.length);
  }

  @Override
  boolean holds(@Nullable Object[] now, @Nullable Object[] wanted) {
    for (int i = 0; i < wanted.length; i++) {
      if (differs(now[i], wanted[i])) {
        return false;
      }
    }
    return true;
  }

  private static boolean differs(@Nullable Object now, @Nullable Object wanted) {
    return wanted != UNTOUCHED && !Leaves.identical(now, wanted);
  }

  @Override
  void write(Object target, @Nullable Object[] now, @Nullable Object[] wanted) throws Throwable {
    for (int i = 0; i < wanted.length; i++) {
      Property property = type.properties[i];
      if (differs(now[i], wanted[i])) {
        if (property.isFinal()) {
          throw new Refused(property, null);
        }
        try {
          values.set(target, property.number(), wanted[i]);
        } catch (Exception e) {
          throw new Refused(property, e);
        }
      }
    }
  }

  @Override
  int[] needs() {
    return type.parameters;
  }

  @Override
  Object create(@Nullable Object[] cells) throws Throwable {
    @Nullable Object[] arguments = new Object[type.parameters.length];
    for (int i = 0; i < arguments.length; i++) {
      int cell = type.parameters[i];
      arguments[i] = cell < cells.length ? cells[cell] : read(live)[cell];
    }
    return values.create(arguments);
  }

  /** Says which property could not be given its value. */
  static final class Refused extends UnsupportedOperationException {
    private static final long serialVersionUID = 1;

    final String label;
    private final boolean isFinal;

    Refused(Property property, @Nullable Throwable cause) {
      super(
          property.place().label()
              + (property.isFinal()
                  ? " is final, and what it holds can't be filled"
                  : " can't be set"),
          cause);
      label = property.place().label();
      isFinal = property.isFinal();
    }

    String remedy() {
      return isFinal
          ? "; a final field must hold a modifiable container, or have undoable = false"
          : "";
    }
  }
}
