package dev.framewise.kotlin;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class KotlinTest {
  @Test
  void kotlinClassesAreModelsAndTrackedData() {
    assertThat(ShopKt.run()).containsExactly("1 items", "2 items", "1 items", "Shop -> Store");
  }
}
