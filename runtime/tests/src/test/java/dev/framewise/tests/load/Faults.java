package dev.framewise.tests.load;

import static org.assertj.core.api.Assertions.assertThat;

import dev.framewise.Child;
import dev.framewise.Failure;
import dev.framewise.FrameLoop;
import dev.framewise.ManualLoop;
import dev.framewise.OnAppear;
import dev.framewise.OnChange;
import dev.framewise.OnDisappear;
import dev.framewise.OnUnmount;
import dev.framewise.Render;
import dev.framewise.State;
import dev.framewise.tests.loop.Logs;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;

/** Users' code of every kind throws at random; whatever did not throw must not notice. */
final class Faults {
  private final Random random;
  private final Set<Throwable> unreported = new HashSet<>();
  private final List<Throwable> unexpected = new ArrayList<>();
  private final Map<Unit, Faults_UnitObserver> holds = new HashMap<>();
  private int thrown;
  private int thrownByOnError;
  private boolean armed;

  private Faults(long seed) {
    random = new Random(seed);
  }

  /** Throws one time in eight. A value's failure is reported once a frame, a method's always. */
  void maybeThrow(boolean mustBeReported) {
    if (armed && random.nextInt(8) == 0) {
      String name = "fault " + ++thrown;
      Throwable fault = random.nextBoolean() ? new StackOverflowError(name) : new Fault(name);
      if (mustBeReported) {
        unreported.add(fault);
      }
      if (fault instanceof Error error) {
        throw error;
      }
      throw (Fault) fault;
    }
  }

  private void onError(Failure failure) {
    unreported.remove(failure.cause());
    if (!String.valueOf(failure.cause().getMessage()).startsWith("fault ")) {
      unexpected.add(failure.cause());
    }
    if (random.nextInt(8) == 0) {
      throw new Fault("onError " + ++thrownByOnError);
    }
  }

  @SuppressWarnings("serial")
  static final class Fault extends RuntimeException {
    Fault(String message) {
      super(message, null, false, false);
    }
  }

  /** A value whose getter and {@code equals} are both unreliable. */
  static final class Reading {
    private final Faults faults;
    private final int number;

    Reading(Faults faults, int number) {
      this.faults = faults;
      this.number = number;
    }

    int number() {
      faults.maybeThrow(false);
      return number;
    }

    @Override
    public boolean equals(Object other) {
      faults.maybeThrow(false);
      return other instanceof Reading reading && reading.number == number;
    }

    @Override
    public int hashCode() {
      return number;
    }
  }

  static class Unit {
    private final Faults faults;
    final List<String> hooks = new ArrayList<>();

    @State Reading compared;

    @State(identity = true)
    Reading read;

    @State int count;

    // What each method last saw, and whether any was given a before that it had not seen.
    int rendered, first, second, listened, lastCompared, lastRead;
    boolean skipped;

    Unit(Faults faults) {
      this.faults = faults;
      write(0);
    }

    final void write(int value) {
      count = value;
      compared = new Reading(faults, value);
      read = compared;
    }

    int follow(int last, int before, int after) {
      skipped |= last != before;
      return after;
    }

    @Render
    void render() {
      rendered = count;
      faults.maybeThrow(true);
    }

    @OnChange("count")
    void first(int before, int after) {
      first = follow(first, before, after);
      faults.maybeThrow(true);
    }

    @OnChange("compared")
    void compared(Reading before, Reading after) {
      lastCompared = follow(lastCompared, before.number, after.number);
    }

    @OnChange("read.number")
    void read(int before, int after) {
      lastRead = follow(lastRead, before, after);
    }

    @OnChange("count")
    void second(int before, int after) {
      second = follow(second, before, after);
      faults.maybeThrow(true);
    }

    void listen(int before, int after) {
      listened = follow(listened, before, after);
      faults.maybeThrow(true);
    }

    private void hook(String name) {
      hooks.add(name);
      faults.maybeThrow(true);
    }

    @OnAppear
    void appear() {
      hook("appear");
    }

    @OnDisappear
    void disappear() {
      hook("disappear");
    }

    @OnUnmount
    void unmount() {
      hook("unmount");
    }
  }

  static class Root {
    @Child final List<Unit> units = new ArrayList<>();
  }

  private void run() {
    ManualLoop loop = FrameLoop.builder().onError(this::onError).manual();
    Root root = new Root();
    Faults_RootObserver.of(loop, root);
    List<Unit> all = new ArrayList<>();
    for (int frame = 1; frame <= 200; frame++) {
      armed = false; // A first snapshot must be readable, or there is none to keep.
      Unit added = new Unit(this);
      Faults_UnitObserver mounting = Faults_UnitObserver.of(loop, added);
      mounting.countValue().onChange(added::listen);
      all.add(added);
      root.units.add(added);
      armed = true;
      for (Unit unit : root.units) {
        if (random.nextBoolean()) {
          unit.write(frame);
        }
      }
      loop.tick();
      for (Unit unit : root.units) {
        assertThat(List.of(unit.rendered, unit.first, unit.second, unit.listened))
            .containsOnly(unit.count);
      }
      holds.put(added, mounting);
      if (root.units.size() > 20) {
        holds.remove(root.units.remove(random.nextInt(20))).close();
      }
    }
    armed = false;
    loop.tick();
    for (Unit unit : root.units) {
      assertThat(List.of(unit.lastCompared, unit.lastRead)).containsOnly(unit.count);
    }
    armed = true;
    loop.close();
    assertThat(all).noneMatch(unit -> unit.skipped);
    assertThat(all).allMatch(unit -> unit.hooks.equals(List.of("appear", "disappear", "unmount")));
    assertThat(unreported).isEmpty();
    assertThat(unexpected).isEmpty();
    assertThat(thrown).isGreaterThan(1000);
  }

  public static void main(String[] arguments) {
    for (long seed = 0; seed < 10; seed++) {
      System.out.println("seed " + seed);
      try (Logs logs = new Logs()) {
        Faults faults = new Faults(seed);
        faults.run();
        assertThat(logs.causes()).hasSize(faults.thrownByOnError).isNotEmpty();
      }
    }
  }
}
