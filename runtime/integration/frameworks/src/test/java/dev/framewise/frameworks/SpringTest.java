package dev.framewise.frameworks;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.framewise.FrameLoop;
import dev.framewise.ManualLoop;
import dev.framewise.Observed;
import dev.framewise.Published;
import dev.framewise.Render;
import dev.framewise.frameworks.Shop.Basket;
import dev.framewise.frameworks.Shop.Cart;
import dev.framewise.frameworks.Shop.Ledger;
import java.util.ArrayList;
import java.util.List;
import org.aopalliance.intercept.MethodInterceptor;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.aop.framework.AopProxyUtils;
import org.springframework.aop.framework.ProxyFactory;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.cglib.proxy.Dispatcher;
import org.springframework.cglib.proxy.Enhancer;
import org.springframework.context.annotation.AnnotationConfigApplicationContext;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.context.annotation.Lazy;

class SpringTest {
  private static final String REMEDY = "AopProxyUtils.getSingletonTarget";

  @Configuration
  public static class Settings implements Basket {
    @Published int edits;

    @Override
    public void add() {
      edits++;
    }

    @Bean
    Cart cart() {
      return new Cart();
    }
  }

  static class Badge {
    @Autowired @Observed Cart cart;
    @Autowired @Lazy Cart lazy;
    @Autowired @Lazy Basket lazyOfTheInterface;
    final List<Integer> shown = new ArrayList<>();

    @Render
    void render() {
      shown.add(cart.items);
    }
  }

  private static Basket advised(Basket target, boolean ofTheClass) {
    ProxyFactory factory = new ProxyFactory(target);
    factory.setProxyTargetClass(ofTheClass);
    factory.addAdvice((MethodInterceptor) call -> call.proceed());
    return (Basket) factory.getProxy();
  }

  @Test
  void beansAreModelsAndALazyOneIsRefused() {
    try (var context = new AnnotationConfigApplicationContext(Settings.class, Badge.class);
        ManualLoop loop = FrameLoop.manual()) {
      Badge badge = context.getBean(Badge.class);
      SpringTest_BadgeObserver.of(loop, badge);
      loop.tick();
      context.getBean(Cart.class).add();
      loop.tick();

      assertThat(badge.shown).containsExactly(0, 1);
      assertThatThrownBy(() -> Shop_CartObserver.of(loop, badge.lazy))
          .isInstanceOf(IllegalStateException.class)
          .hasMessageContainingAll("proxy", "@Lazy");
      assertThat(Shop.fieldsThatRefuse(badge.lazyOfTheInterface, "@Lazy"))
          .containsExactly("child", "observed", "several");
    }
  }

  @Test
  void theSubclassOfAConfigurationIsHeard() {
    try (var context = new AnnotationConfigApplicationContext(Settings.class)) {
      Settings settings = context.getBean(Settings.class);

      assertThat(settings.getClass()).isNotEqualTo(Settings.class);
      Shop.assertHeard(settings);
    }
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void everyFieldRefusesTheProxyOfAModelAndHearsItsTarget(boolean ofTheClass) {
    Basket proxy = advised(new Cart(), ofTheClass);

    assertThat(Shop.fieldsThatRefuse(proxy, REMEDY))
        .containsExactly("child", "environment", "observed", "several");
    Shop.assertHeard((Basket) AopProxyUtils.getSingletonTarget(proxy));
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void theProxyOfAServiceIsHeld(boolean ofTheClass) {
    assertThat(Shop.fieldsThatRefuse(advised(new Ledger(), ofTheClass), REMEDY)).isEmpty();
  }

  @Test
  void ofRefusesAProxyOnAnyThread() {
    Cart proxy = (Cart) advised(new Cart(), true);
    try (FrameLoop loop = FrameLoop.start()) {
      assertThatThrownBy(() -> Shop_CartObserver.of(loop, proxy))
          .isInstanceOf(IllegalStateException.class)
          .hasMessageContainingAll("proxy", REMEDY);
    }
  }

  @Test
  void aProxyOfPlainCglibIsRefused() {
    Cart target = new Cart();
    Basket proxy = (Basket) Enhancer.create(Cart.class, (Dispatcher) () -> target);

    assertThat(Shop.fieldsThatRefuse(proxy, "the object behind it")).hasSize(4);
  }
}
