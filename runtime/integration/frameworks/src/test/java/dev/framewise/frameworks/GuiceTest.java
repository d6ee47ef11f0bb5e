package dev.framewise.frameworks;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.inject.Guice;
import com.google.inject.matcher.Matchers;
import dev.framewise.frameworks.Shop.Cart;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class GuiceTest {
  @Test
  void aModelWithInterceptorsIsHeard() {
    List<String> calls = new ArrayList<>();
    Cart cart =
        Guice.createInjector(
                binder ->
                    binder.bindInterceptor(
                        Matchers.only(Cart.class),
                        method -> method.getDeclaringClass() == Cart.class,
                        call -> {
                          calls.add(call.getMethod().getName());
                          return call.proceed();
                        }))
            .getInstance(Cart.class);

    Shop.assertHeard(cart);
    assertThat(calls).containsExactly("mounted", "add");
  }
}
