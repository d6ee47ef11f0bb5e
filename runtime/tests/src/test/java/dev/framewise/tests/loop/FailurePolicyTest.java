package dev.framewise.tests.loop;

import static dev.framewise.tests.loop.Waits.resultOf;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.framewise.Failure;
import dev.framewise.FrameLoop;
import dev.framewise.ManualLoop;
import dev.framewise.OnChange;
import dev.framewise.OnMount;
import dev.framewise.Scope;
import dev.framewise.State;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.util.ArrayList;
import java.util.List;
import java.util.logging.Logger;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Where a failure goes: to {@code onError}, to the caller of a tick, or to the log. */
@Timeout(60)
class FailurePolicyTest {
  @AutoClose private final Logs logs = new Logs();
  private final RuntimeException first = new IllegalArgumentException("first");
  private final Error second = new AssertionError("second");
  private final Probe probe = new Probe();

  private Runnable throwing(Throwable cause) {
    return () -> FailurePolicyTest.<RuntimeException>sneak(cause);
  }

  @SuppressWarnings("unchecked") // As Kotlin and Lombok code does.
  private static <X extends Throwable> void sneak(Throwable cause) throws X {
    throw (X) cause;
  }

  @Test
  void onErrorHearsOfEachFailureWithItsModelAndMember() {
    List<Failure> failures = new ArrayList<>();
    try (ManualLoop loop = FrameLoop.builder().onError(failures::add).manual()) {
      probe.whenChanged = throwing(second);
      ProbeObserver.of(loop, probe).setValue(1);
      loop.execute(throwing(first));
      loop.tick();
    }
    assertThat(failures).extracting(Failure::cause).containsExactly(first, second);
    assertThat(failures).extracting(Failure::model).containsExactly(null, probe);
    assertThat(failures.get(1).member()).contains("changed");
    assertThat(logs.causes()).isEmpty();
  }

  @Test
  void whatOnErrorThrowsIsLoggedAndStopsNothing() {
    try (ManualLoop loop = FrameLoop.builder().onError(f -> throwing(second).run()).manual()) {
      ProbeObserver.of(loop, probe).setValue(1);
      loop.execute(throwing(first));
      loop.tick();
      assertThat(probe.trace).containsExactly("0 -> 1");
      assertThat(logs.causes()).containsExactly(second);
    }
  }

  @Test
  void aManualLoopFinishesTheFrameThenThrowsTheFirstCauseWithTheOthersSuppressed() {
    try (ManualLoop loop = FrameLoop.manual()) {
      ProbeObserver.of(loop, probe).setValue(1);
      loop.execute(throwing(first));
      loop.execute(throwing(first));
      loop.afterFrame(throwing(second));
      assertThatThrownBy(loop::tick).isSameAs(first);
      assertThat(first.getSuppressed()).containsExactly(second);
      assertThat(probe.trace).containsExactly("0 -> 1");
      loop.tick();
    }
  }

  @Test
  void aCheckedCauseIsWrapped() {
    IOException checked = new IOException("checked");
    try (ManualLoop loop = FrameLoop.manual()) {
      loop.execute(throwing(checked));
      assertThatThrownBy(loop::tick).isInstanceOf(RuntimeException.class).hasCause(checked);
    }
  }

  static class BadStart {
    @OnMount
    void mounted() {
      throw new IllegalArgumentException("bad start");
    }
  }

  @Test
  void aFailureBetweenFramesIsThrownByTheNext() {
    try (ManualLoop loop = FrameLoop.manual()) {
      FailurePolicyTest_BadStartObserver.of(loop, new BadStart());
      assertThatIllegalArgumentException().isThrownBy(loop::tick).withMessage("bad start");
    }
  }

  @Test
  void closeThrowsWhatFailedWhileClosingButOnlyOnceItIsDone() {
    ManualLoop loop = FrameLoop.manual();
    ProbeObserver.of(loop, probe);
    probe.whenUnmounted = throwing(second);
    loop.execute(throwing(first));
    assertThatThrownBy(loop::close).isSameAs(first);
    assertThat(first.getSuppressed()).containsExactly(second);
    assertThatThrownBy(() -> loop.execute(() -> {})).hasMessageContaining("closed");
    loop.close();
  }

  @Test
  void aTickThrowsWhatFailedWhileItsAfterFrameWorkClosedTheLoop() {
    ManualLoop loop = FrameLoop.manual();
    ProbeObserver.of(loop, probe);
    probe.whenUnmounted = throwing(second);
    loop.afterFrame(loop::close);
    assertThatThrownBy(loop::tick).isSameAs(second);
  }

  static class Gauge {
    volatile boolean broken;
    @State Gauge.Sensor sensor = new Sensor();

    class Sensor {
      int reading() {
        if (broken) {
          throw new IllegalStateException("no reading");
        }
        return 0;
      }
    }

    @OnChange("sensor.reading")
    void changed() {}
  }

  @ParameterizedTest
  @EnumSource
  void aFailureThatRepeatsInEveryFrameIsLoggedOnceAndAgainAfterAGoodFrame(Driven kind) {
    try (FrameLoop loop = kind.open()) {
      Gauge gauge = new Gauge();
      FailurePolicyTest_GaugeObserver.of(loop, gauge);
      for (int outage = 1; outage <= 2; outage++) {
        loop.execute(() -> gauge.broken = true);
        for (int frame = 0; frame < 3; frame++) {
          Driven.awaitFrame(loop);
        }
        loop.execute(() -> gauge.broken = false);
        Driven.awaitFrame(loop);
        assertThat(logs.messages()).hasSize(outage).allMatch(text -> text.contains("Gauge"));
      }
    }
  }

  @ParameterizedTest
  @EnumSource
  void differentFailuresInARowAreEachLogged(Driven kind) {
    RuntimeException other = new IllegalArgumentException("other");
    try (FrameLoop loop = kind.open()) {
      for (Throwable cause : List.of(first, other, second)) {
        loop.execute(throwing(cause));
        resultOf(loop.call(() -> 0));
      }
    }
    assertThat(logs.causes()).containsExactly(first, other, second);
  }

  @Test
  void closeStillThrowsAfterEarlierTicksHaveThrown() {
    ManualLoop loop = FrameLoop.manual();
    loop.execute(throwing(first));
    assertThatThrownBy(loop::tick).isSameAs(first);
    loop.execute(throwing(second));
    assertThatThrownBy(loop::close).isSameAs(second);
  }

  @Test
  void aTickThrowsWhatItsAfterFrameWorkThrewAfterClosingTheLoop() {
    ManualLoop loop = FrameLoop.manual();
    loop.afterFrame(
        () -> {
          loop.close();
          throw first;
        });
    assertThatThrownBy(loop::tick).isSameAs(first);
    assertThat(logs.causes()).isEmpty();
  }

  @Test
  void aClosedLoopClosesAResourceAtOnceAndLogsWhatThatThrows() {
    ManualLoop loop = FrameLoop.manual();
    loop.close();
    loop.own(throwing(first)::run);
    assertThat(logs.causes()).containsExactly(first);
  }

  @SuppressWarnings("serial")
  static class Unspeakable extends RuntimeException {
    @Override
    public String getMessage() {
      throw new IllegalStateException("no message");
    }
  }

  @Test
  @SuppressWarnings("serial")
  void failuresWhoseMessagesThrowAreLoggedAndToldApartByTheirClasses() {
    try (FrameLoop loop = FrameLoop.start()) {
      loop.execute(
          () -> {
            loop.execute(throwing(new Unspeakable()));
            loop.execute(throwing(new Unspeakable() {}));
          });
    }
    assertThat(logs.causes().size()).isEqualTo(2);
  }

  @Test
  void aLoggerThatThrowsStopsNothingAndTheFailureGoesToStandardError() {
    ByteArrayOutputStream printed = new ByteArrayOutputStream();
    PrintStream standardError = System.err;
    Logger logger = Logger.getLogger("dev.framewise");
    System.setErr(new PrintStream(printed, true, UTF_8));
    logger.setFilter(
        entry -> {
          throw second;
        });
    try (FrameLoop loop = FrameLoop.start()) {
      loop.execute(throwing(first));
      ProbeObserver.of(loop, probe).setValue(1);
      probe.awaitTrace("0 -> 1");
    } finally {
      logger.setFilter(null);
      System.setErr(standardError);
    }
    assertThat(printed.toString(UTF_8)).contains("queued work failed: " + first);
  }

  static class Quitter {
    @OnMount
    void mounted(Scope scope) {
      scope.loop().close();
      throw new IllegalArgumentException("too late");
    }
  }

  @Test
  void whatAHookThrowsAfterClosingAManualLoopBetweenFramesIsLogged() {
    FailurePolicyTest_QuitterObserver.of(FrameLoop.manual(), new Quitter());
    assertThat(logs.causes()).extracting(Throwable::getMessage).containsExactly("too late");
  }
}
