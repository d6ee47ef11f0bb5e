package dev.framewise.javafx;

import java.util.Iterator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The compiler can't see an {@code Integer} bound to {@code long} keys, which never match. */
final class KeyTypeCheck {
  private final ControlBinding tie;
  private boolean reported;

  KeyTypeCheck(ControlBinding tie) {
    this.tie = tie;
  }

  /** Reports, once, a selected key that no row has and none could have. */
  void check(Object wanted, Stream<? extends @Nullable Object> keys) {
    Class<?> misfit = null;
    for (Iterator<? extends @Nullable Object> each = keys.iterator(); each.hasNext(); ) {
      Object key = each.next();
      if (key != null) {
        if (key.getClass() == wanted.getClass() || !(isSimple(key) || isSimple(wanted))) {
          return;
        }
        misfit = key.getClass();
      }
    }
    if (misfit != null && !reported) {
      reported = true;
      tie.report(
          new IllegalArgumentException(
              "The selection's binding holds a %s, but the rows' keys are of %s, so no row can be selected. Give both the same type."
                  .formatted(wanted.getClass().getName(), misfit.getName())));
    }
  }

  /** Other keys may be of several classes with a common supertype. */
  private static boolean isSimple(Object key) {
    return key instanceof Number || key instanceof String;
  }
}
