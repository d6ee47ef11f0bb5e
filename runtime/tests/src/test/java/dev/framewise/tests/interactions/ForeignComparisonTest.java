package dev.framewise.tests.interactions;

import dev.framewise.LiveValue;
import dev.framewise.Observed;
import dev.framewise.OnChange;
import dev.framewise.Published;
import dev.framewise.tests.streams.OnManualLoop;
import org.junit.jupiter.api.Test;

/** Fields with their own way of being compared, as their holders see them. */
class ForeignComparisonTest extends OnManualLoop {
  static final class Spot {
    int x;

    Spot(int x) {
      this.x = x;
    }

    @Override
    public boolean equals(Object other) {
      return other instanceof Spot spot && spot.x == x;
    }

    @Override
    public int hashCode() {
      return x;
    }
  }

  record Entity(int id) {}

  static class Store {
    @Published(copy = "duplicate")
    Spot spot = new Spot(0);

    @Published(identity = true)
    Entity entity = new Entity(1);

    Spot duplicate(Spot original) {
      return new Spot(original.x);
    }
  }

  private final Store store = new Store();
  private final ForeignComparisonTest_StoreObserver observer =
      ForeignComparisonTest_StoreObserver.of(loop, store);

  class ByPath {
    @Observed final Store held = store;

    @OnChange("held.entity")
    void replaced() {
      trace.add("replaced");
    }
  }

  class ByLiveValue {
    @Observed final LiveValue<Spot> spot = observer.spotValue();
    @Observed final LiveValue<Entity> entity = observer.entityValue();

    @OnChange("spot")
    void moved(Spot before, Spot after) {
      trace.add(before.x + " -> " + after.x);
    }

    @OnChange("entity")
    void replaced() {
      trace.add("replaced");
    }
  }

  private void editInPlace() {
    loop.tick();
    store.spot.x = 1;
    loop.tick();
  }

  private void replaceByAnEqualOne() {
    loop.tick();
    store.entity = new Entity(1);
    loop.tick();
  }

  @Test
  void anObservedLiveValueSeesAnEditInPlaceOfAFieldThatIsCopied() {
    ForeignComparisonTest_ByLiveValueObserver.of(loop, new ByLiveValue());
    editInPlace();
    traced("0 -> 1");
  }

  @Test
  void aPathComparesAnIdentityFieldByIdentity() {
    ForeignComparisonTest_ByPathObserver.of(loop, new ByPath());
    replaceByAnEqualOne();
    traced("replaced");
  }

  @Test
  void soDoesAnObservedLiveValue() {
    ForeignComparisonTest_ByLiveValueObserver.of(loop, new ByLiveValue());
    replaceByAnEqualOne();
    traced("replaced");
  }
}
