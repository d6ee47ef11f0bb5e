package dev.framewise.internal.value;

import java.lang.reflect.Array;
import java.util.Arrays;
import java.util.Objects;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** An array of primitives, in pages, so that an edit keeps one page and not the array. */
final class PrimitivesNode extends AtomNode {
  private static final int PAGE = 1024;

  final int length;
  private final Object[] pages;

  PrimitivesNode(Object live, Place place, @Nullable PrimitivesNode earlier) {
    super(live, place);
    length = Array.getLength(live);
    pages = new Object[(length + PAGE - 1) / PAGE];
    for (int i = 0; i < pages.length; i++) {
      int size = Math.min(PAGE, length - i * PAGE);
      Object page = earlier != null && i < earlier.pages.length ? earlier.pages[i] : null;
      if (page == null || Array.getLength(page) != size || !equal(page, live, i * PAGE)) {
        page = blank(size);
        System.arraycopy(live, i * PAGE, page, 0, size);
      }
      pages[i] = page;
    }
  }

  private Object blank(int size) {
    return Array.newInstance(live.getClass().getComponentType(), size);
  }

  /** Whether {@code array} has the contents of {@code page} at {@code from}. */
  private static boolean equal(Object page, Object array, int from) {
    if (page instanceof int[] a) {
      return Arrays.equals(a, 0, a.length, (int[]) array, from, from + a.length);
    } else if (page instanceof byte[] a) {
      return Arrays.equals(a, 0, a.length, (byte[]) array, from, from + a.length);
    } else if (page instanceof double[] a) {
      return Arrays.equals(a, 0, a.length, (double[]) array, from, from + a.length);
    } else if (page instanceof long[] a) {
      return Arrays.equals(a, 0, a.length, (long[]) array, from, from + a.length);
    } else if (page instanceof float[] a) {
      return Arrays.equals(a, 0, a.length, (float[]) array, from, from + a.length);
    } else if (page instanceof char[] a) {
      return Arrays.equals(a, 0, a.length, (char[]) array, from, from + a.length);
    } else if (page instanceof short[] a) {
      return Arrays.equals(a, 0, a.length, (short[]) array, from, from + a.length);
    }
    boolean[] a = (boolean[]) page;
    return Arrays.equals(a, 0, a.length, (boolean[]) array, from, from + a.length);
  }

  Object element(int index) {
    return Array.get(pages[index / PAGE], index % PAGE);
  }

  /** Gives the indexes at which an array of the same class and length differs, ascending. */
  void differences(PrimitivesNode other, IntConsumer found) {
    for (int page = 0; page < pages.length; page++) {
      if (!samePage(other, page)) {
        for (int i = page * PAGE; i < Math.min(length, (page + 1) * PAGE); i++) {
          if (!element(i).equals(other.element(i))) {
            found.accept(i);
          }
        }
      }
    }
  }

  private boolean samePage(PrimitivesNode other, int page) {
    return pages[page] == other.pages[page] || equal(pages[page], other.pages[page], 0);
  }

  @Override
  boolean isCurrent(Cursor cursor) {
    for (int i = 0; i < pages.length; i++) {
      if (!equal(pages[i], live, i * PAGE)) {
        return false;
      }
    }
    return true;
  }

  @Override
  Node reread(Recorder recorder) {
    return new PrimitivesNode(live, place, this);
  }

  @Override
  boolean sameAs(AtomNode other) {
    PrimitivesNode array = (PrimitivesNode) other;
    return length == array.length
        && IntStream.range(0, pages.length).allMatch(page -> samePage(array, page));
  }

  @Override
  boolean canBecome(Node other) {
    return length == ((PrimitivesNode) other).length;
  }

  @Override
  Object token() {
    return new Token(this);
  }

  private record Token(PrimitivesNode node) {
    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof Token token && node.isLike(token.node) && node.sameAs(token.node);
    }

    @Override
    public int hashCode() {
      return Arrays.deepHashCode(node.pages);
    }
  }

  @Override
  @Nullable Object[] cells() {
    Object whole = blank(length);
    for (int i = 0; i < pages.length; i++) {
      System.arraycopy(pages[i], 0, whole, i * PAGE, Array.getLength(pages[i]));
    }
    return new Object[] {whole};
  }

  @Override
  @Nullable Object[] read(Object target) {
    Object copy = blank(Array.getLength(target));
    System.arraycopy(target, 0, copy, 0, Array.getLength(target));
    return new Object[] {copy};
  }

  @Override
  boolean holds(@Nullable Object[] now, @Nullable Object[] wanted) {
    return Objects.deepEquals(now[0], wanted[0]);
  }

  @Override
  void write(Object target, @Nullable Object[] now, @Nullable Object[] wanted) {
    if (Array.getLength(target) != length) {
      throw new UnsupportedOperationException("An array can't change its length");
    }
    System.arraycopy(only(wanted), 0, target, 0, length);
  }

  /** Takes the array in the cells, since {@link #cells} makes a new one each time. */
  @Override
  Object create(@Nullable Object[] cells) {
    return only(cells);
  }
}
