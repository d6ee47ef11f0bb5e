package dev.framewise.frameworks;

import static org.assertj.core.api.Assertions.assertThat;
import static org.mockito.Mockito.CALLS_REAL_METHODS;
import static org.mockito.Mockito.mock;
import static org.mockito.Mockito.mockingDetails;
import static org.mockito.Mockito.never;
import static org.mockito.Mockito.verify;
import static org.mockito.Mockito.when;
import static org.mockito.Mockito.withSettings;

import dev.framewise.FrameLoop;
import dev.framewise.ManualLoop;
import dev.framewise.Observed;
import dev.framewise.Render;
import dev.framewise.frameworks.Shop.Cart;
import net.bytebuddy.ByteBuddy;
import net.bytebuddy.implementation.MethodCall;
import net.bytebuddy.matcher.ElementMatchers;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.mockito.MockMakers;

class MockitoTest {
  static class Badge {
    @Observed Cart cart;
    String text;

    @Render
    void render() {
      text = cart.size() + " items";
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {MockMakers.INLINE, MockMakers.SUBCLASS})
  void aViewIsTestedWithAnIgnoredMockOfItsModel(String maker) {
    Badge badge = new Badge();
    badge.cart = mock(Cart.class, withSettings().mockMaker(maker));
    when(badge.cart.size()).thenReturn(3);
    try (ManualLoop loop =
        FrameLoop.builder().ignore(object -> mockingDetails(object).isMock()).manual()) {
      MockitoTest_BadgeObserver.of(loop, badge);
      loop.tick();
    }

    assertThat(badge.text).isEqualTo("3 items");
    verify(badge.cart, never()).mounted();
  }

  @ParameterizedTest
  @ValueSource(strings = {MockMakers.INLINE, MockMakers.SUBCLASS})
  void aSpyIsHeard(String maker) {
    Cart spy =
        mock(
            Cart.class,
            withSettings()
                .mockMaker(maker)
                .spiedInstance(new Cart())
                .defaultAnswer(CALLS_REAL_METHODS));

    Shop.assertHeard(spy);
    verify(spy).mounted();
  }

  @Test
  void aProxyOfPlainByteBuddyIsRefused() throws ReflectiveOperationException {
    Cart proxy =
        new ByteBuddy()
            .subclass(Cart.class)
            .method(ElementMatchers.named("add"))
            .intercept(MethodCall.invokeSelf().on(new Cart()))
            .make()
            .load(Cart.class.getClassLoader())
            .getLoaded()
            .getConstructor()
            .newInstance();

    assertThat(Shop.fieldsThatRefuse(proxy, "the object behind it")).hasSize(4);
  }
}
