package dev.framewise.tests.frames;

import static org.assertj.core.api.Assertions.assertThat;

import dev.framewise.FrameLoop;
import dev.framewise.ManualLoop;
import dev.framewise.ObserverOptions;
import dev.framewise.OnChange;
import dev.framewise.Published;
import dev.framewise.Render;
import dev.framewise.State;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.BiConsumer;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

/** Random writes, from outside and from handlers, against a model of three arrays and a loop. */
class RandomWritesTest {
  private static final int FIELDS = 3;

  /** Decides what handlers write, so that the real run and the naive one write the same. */
  static final class Script {
    final List<String> trace = new ArrayList<>();
    final Random random;

    Script(long seed) {
      random = new Random(seed);
    }

    void heard(String who, int before, int after, BiConsumer<Integer, Integer> write) {
      trace.add(who + " " + before + " " + after);
      if (random.nextInt(4) == 0) {
        write.accept(random.nextInt(FIELDS), random.nextInt(4));
      }
    }
  }

  static class Swept {
    final Script script;
    @State int a;
    @Published String b = "0";
    @State final List<Integer> c = new ArrayList<>(List.of(0));

    Swept(Script script) {
      this.script = script;
    }

    void write(int field, int value) {
      switch (field) {
        case 0 -> a = value;
        case 1 -> b = Integer.toString(value);
        default -> c.set(0, value);
      }
    }

    @Render
    void render() {
      script.trace.add("render [" + a + ", " + b + ", " + c.get(0) + "]");
    }

    @OnChange("a")
    void first(int before, int after) {
      script.heard("0", before, after, this::write);
    }

    @OnChange("b")
    void second(String before, String after) {
      script.heard("1", Integer.parseInt(before), Integer.parseInt(after), this::write);
    }

    @OnChange("c")
    void third(List<Integer> before, List<Integer> after) {
      script.heard("2", before.get(0), after.get(0), this::write);
    }
  }

  @ObserverOptions(sweep = false)
  static class Unswept extends Swept {
    Unswept(Script script) {
      super(script);
    }
  }

  static final class Naive {
    final Script script;
    final int[] live = new int[FIELDS];
    int[] snapshot = new int[FIELDS];
    boolean first = true;

    Naive(Script script) {
      this.script = script;
    }

    void frame() {
      while (first || !Arrays.equals(snapshot, live)) {
        first = false;
        int[] before = snapshot;
        snapshot = live.clone();
        script.trace.add("render " + Arrays.toString(snapshot));
        for (int field = 0; field < FIELDS; field++) {
          tell("" + field, before[field], snapshot[field]);
        }
        tell("listener", before[0], snapshot[0]);
      }
    }

    void tell(String who, int before, int after) {
      if (before != after) {
        script.heard(who, before, after, (field, value) -> live[field] = value);
      }
    }
  }

  @Property(tries = 400, seed = "20261225")
  void everyFrameRunsWhatTheNaiveModelRuns(@ForAll long seed, @ForAll boolean sweep) {
    Naive naive = new Naive(new Script(seed));
    Swept real = sweep ? new Swept(new Script(seed)) : new Unswept(new Script(seed));
    ManualLoop loop = FrameLoop.manual();
    var observer = RandomWritesTest_SweptObserver.of(loop, real);
    observer
        .aValue()
        .onChange(
            (before, after) ->
                real.script.heard(
                    "listener",
                    before,
                    after,
                    (field, value) -> observer.update(model -> model.write(field, value))));

    Random random = new Random(~seed);
    for (int frame = 0; frame < 20; frame++) {
      for (int writes = random.nextInt(5); writes > 0; writes--) {
        int field = random.nextInt(FIELDS);
        int value = random.nextInt(4);
        naive.live[field] = value;
        if (sweep && random.nextBoolean()) {
          real.write(field, value);
        } else if (field == 0) {
          observer.setA(value);
        } else if (field == 1) {
          observer.bBinding().set(Integer.toString(value));
        } else {
          observer.update(model -> model.write(field, value));
        }
      }
      loop.tick();
      naive.frame();
      assertThat(real.script.trace).as("frame %d", frame).isEqualTo(naive.script.trace);
    }
  }
}
