package dev.framewise.internal.value;

import java.io.Serializable;
import java.util.AbstractList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
import java.util.RandomAccess;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * The copy of a long list of leaves. It reads the cells of a state, and copies them only when it is
 * first edited, so that handing out a change costs no more than the change did.
 */
final class LazyCopy extends AbstractList<@Nullable Object> implements RandomAccess, Serializable {
  private static final long serialVersionUID = 1;

  private final transient Cells cells;
  private transient @Nullable List<@Nullable Object> edited;

  private LazyCopy(Cells cells) {
    this.cells = cells;
  }

  /** Returns such a copy if it suits the node and the declared type, else null. */
  static @Nullable Object of(Node node) {
    return node instanceof ContainerNode list
            && list.live.getClass() == ArrayList.class
            && (list.place.declared == List.class || list.place.declared == Collection.class)
            && list.cells.runCount() > 1
            && !list.hasLinks()
        ? new LazyCopy(list.cells)
        : null;
  }

  @Override
  public int size() {
    return edited != null ? edited.size() : cells.size();
  }

  @Override
  public @Nullable Object get(int index) {
    return edited != null ? edited.get(index) : cells.value(Objects.checkIndex(index, size()));
  }

  @Override
  public @Nullable Object[] toArray() {
    return edited != null ? edited.toArray() : cells.values(0, size());
  }

  @Override
  public @Nullable Object set(int index, @Nullable Object element) {
    return own().set(index, element);
  }

  @Override
  public void add(int index, @Nullable Object element) {
    own().add(index, element);
    modCount++;
  }

  @Override
  public @Nullable Object remove(int index) {
    modCount++;
    return own().remove(index);
  }

  @Override
  public boolean removeIf(Predicate<? super @Nullable Object> test) {
    modCount++;
    return own().removeIf(test);
  }

  @Override
  protected void removeRange(int from, int to) {
    own().subList(from, to).clear();
    modCount++;
  }

  private List<@Nullable Object> own() {
    if (edited == null) {
      edited = new ArrayList<>(Arrays.asList(toArray()));
    }
    return edited;
  }

  private Object writeReplace() {
    return new ArrayList<>(this);
  }
}
