package dev.framewise.tests.observers;

import static org.assertj.core.api.Assertions.assertThat;

import dev.framewise.Render;
import dev.framewise.tests.frames.LoopFixture;
import org.junit.jupiter.api.Test;

/**
 * The compiler repeats a public method of a hidden class, annotations too, in a public subclass.
 */
public class BridgeMethodTest extends LoopFixture {
  class Hidden {
    @Render
    public void render() {
      log("render");
    }
  }

  public class Shown extends Hidden {}

  @Test
  void aPublicSubclassWithNoAnnotationsWorksAsItsPackagePrivateBase() {
    assertThat(Shown.class.getDeclaredMethods()).anyMatch(method -> method.isBridge());
    BridgeMethodTest_HiddenObserver.of(loop, new Shown());
    assertThat(frame()).containsExactly("render");
  }
}
