package dev.framewise.tests.frames;

import static org.assertj.core.api.Assertions.assertThat;

import dev.framewise.Changes;
import dev.framewise.OnChange;
import dev.framewise.State;
import org.junit.jupiter.api.Test;

/** More changes in one object than a search of the log walks through. */
class WideModelTest extends LoopFixture {
  class Wide {
    @State int a, b, c, d, e, f, g, h, i, j, k, l, m, n, o, p, q, r, s, t;

    void setAllButBAndC(int value) {
      a = d = e = f = g = h = i = j = k = l = m = n = o = p = q = r = s = t = value;
    }

    @OnChange({"a", "b", "c"})
    void changed(Changes changes) {
      log(changes.has("a"), changes.has("b"), changes.has("c"));
    }
  }

  @Test
  void eachObjectHearsItsOwnChangesInEachFrame() {
    Wide first = new Wide();
    Wide second = new Wide();
    WideModelTest_WideObserver.of(loop, first).aValue().onChange(this::log);
    WideModelTest_WideObserver.of(loop, second).aValue().onChange(this::log);
    skipFrame();
    first.setAllButBAndC(1);
    first.b++;
    second.setAllButBAndC(2);
    second.c++;
    assertThat(frame()).containsExactly("true true false", "0 1", "true false true", "0 2");

    first.setAllButBAndC(3);
    assertThat(frame()).containsExactly("true false false", "1 3");
    first.setAllButBAndC(4);
    first.c++;
    assertThat(frame()).containsExactly("true false true", "3 4");
  }
}
