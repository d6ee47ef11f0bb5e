package dev.framewise.frameworks;

import static org.assertj.core.api.Assertions.assertThat;

import dev.framewise.Child;
import dev.framewise.Environment;
import dev.framewise.Failure;
import dev.framewise.FrameLoop;
import dev.framewise.ManualLoop;
import dev.framewise.Observed;
import dev.framewise.OnMount;
import dev.framewise.Published;
import dev.framewise.Render;
import java.util.ArrayList;
import java.util.List;

/** The models that each framework is given. */
final class Shop {
  private Shop() {}

  public interface Basket {
    void add();
  }

  public static class Cart implements Basket {
    @Published int items;
    int mounts;

    @Override
    public void add() {
      items++;
    }

    public int size() {
      return items;
    }

    @OnMount
    public void mounted() {
      mounts++;
    }
  }

  /** No model. */
  public static class Ledger implements Basket {
    @Override
    public void add() {}
  }

  /** Counts how often it hears of what it holds. */
  static class Screen {
    @Observed Basket observed;
    @Observed final List<Basket> several = new ArrayList<>();
    @Child Basket child;

    @Environment(optional = true)
    Basket environment;

    int renders;

    @Render
    void render() {
      renders++;
    }
  }

  /** Asserts that a holder renders once more when an item is added to the basket. */
  static void assertHeard(Basket basket) {
    try (ManualLoop loop = FrameLoop.manual()) {
      Screen screen = new Screen();
      screen.observed = basket;
      Shop_ScreenObserver.of(loop, screen);
      loop.tick();
      basket.add();
      loop.tick();
      assertThat(screen.renders).isEqualTo(2);
    }
  }

  /** Puts an object into each kind of field, and returns those that refuse it as a proxy. */
  static List<String> fieldsThatRefuse(Basket basket, String remedy) {
    List<Failure> failures = new ArrayList<>();
    try (ManualLoop loop = FrameLoop.builder().onError(failures::add).manual()) {
      Screen screen = new Screen();
      screen.observed = basket;
      screen.several.add(basket);
      screen.child = basket;
      loop.provide(Basket.class, basket);
      Shop_ScreenObserver.of(loop, screen);
      loop.tick();
      loop.tick();
      assertThat(screen.environment).isSameAs(basket);
    }
    failures.forEach(each -> assertThat(each.cause()).hasMessageContainingAll("proxy", remedy));
    return failures.stream().map(Failure::member).sorted().toList();
  }
}
