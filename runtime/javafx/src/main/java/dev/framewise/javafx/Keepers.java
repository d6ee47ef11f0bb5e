package dev.framewise.javafx;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The bindings that put a view's selection back after its rows have changed. */
final class Keepers {
  /** Each notes how its view is, and returns what puts that back. */
  private final List<Supplier<Runnable>> keepers = new ArrayList<>();

  private boolean changing;

  /** One binding's place among the keepers of whichever rows its view has. */
  static final class Seat {
    private final ControlBinding tie;
    private final Supplier<Runnable> keeper;
    private @Nullable Keepers among;

    Seat(ControlBinding tie, Supplier<Runnable> keeper) {
      this.tie = tie;
      this.keeper = keeper;
      tie.ignoreWhile(this::isChanging);
      tie.onEnd(() -> moveTo(null));
    }

    void moveTo(@Nullable Keepers others) {
      if (among != null) {
        among.keepers.remove(keeper);
      }
      among = tie.isOpen() ? others : null;
      if (among != null) {
        among.keepers.add(keeper);
      }
    }

    boolean isChanging() {
      return among != null && among.changing;
    }
  }

  boolean any() {
    return !keepers.isEmpty();
  }

  void around(Runnable change) {
    if (changing) {
      change.run();
      return;
    }
    List<Runnable> restorers = keepers.stream().map(Supplier::get).toList();
    changing = true;
    try {
      change.run();
    } finally {
      changing = false;
    }
    restorers.forEach(Runnable::run);
  }
}
