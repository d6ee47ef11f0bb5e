package dev.framewise.tests.loop;

import static dev.framewise.tests.loop.Waits.inThread;
import static java.util.concurrent.TimeUnit.SECONDS;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.framewise.Events;
import dev.framewise.FrameLoop;
import dev.framewise.ManualLoop;
import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicBoolean;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** The futures of calls and jobs. */
@Timeout(60)
@SuppressWarnings("FutureReturnValueIgnored") // What becomes of an ignored future is the subject.
class FutureTest {
  enum Source {
    CALL,
    JOB
  }

  @AutoClose private final Logs logs = new Logs();
  @AutoClose private final ManualLoop loop = FrameLoop.manual();
  private final IOException diskFull = new IOException("disk full");

  private <T> CompletableFuture<T> submit(Source source, Callable<T> work) {
    return source == Source.CALL ? loop.call(work) : loop.inBackground(work);
  }

  private CompletableFuture<String> failing(Source source) {
    return submit(
        source,
        () -> {
          throw diskFull;
        });
  }

  private void settle() {
    loop.settle(Duration.ofSeconds(30));
  }

  @ParameterizedTest
  @EnumSource
  void theLoopsThreadCannotWaitForAFutureOrItsDependentsUntilTheyAreDone(Source source) {
    CompletableFuture<Integer> future = submit(source, () -> 1);
    CompletableFuture<Integer> dependent = future.thenApply(n -> n + 1).thenApply(n -> n + 1);
    for (CompletableFuture<Integer> awaited : List.of(future, dependent)) {
      assertThatIllegalStateException().isThrownBy(awaited::join);
      assertThatIllegalStateException().isThrownBy(awaited::get);
      assertThatIllegalStateException().isThrownBy(() -> awaited.get(1, SECONDS));
    }
    settle();
    assertThat(dependent.join()).isEqualTo(3);
  }

  @ParameterizedTest
  @EnumSource
  void aFailureGoesToTheFutureAndIsLoggedIfNothingDependsOnIt(Source source) {
    CompletableFuture<String> future = failing(source);
    settle();
    assertThatThrownBy(future::join).cause().isSameAs(diskFull);
    assertThat(logs.causes()).containsExactly(diskFull);
    assertThat(logs.messages().get(0))
        .startsWith(source == Source.CALL ? "A call failed" : "A background job failed");
  }

  @ParameterizedTest
  @EnumSource
  void aFailureThatDependentsOnlyPassOnIsLoggedOnce(Source source) {
    CompletableFuture<String> future = failing(source);
    future.thenRun(() -> {});
    future.thenApply(String::trim).thenAccept(text -> {});
    settle();
    assertThat(logs.causes()).containsExactly(diskFull);
  }

  @ParameterizedTest
  @EnumSource
  void neitherATimeoutNorAClosedSubscriptionHearsOfAFailure(Source source) {
    failing(source).orTimeout(30, SECONDS).thenRun(() -> {});
    failing(source).completeOnTimeout("late", 30, SECONDS).thenRun(() -> {});
    CompletableFuture<String> timedOut =
        failing(source).thenApply(String::trim).completeOnTimeout("late", 0, SECONDS);
    Waits.until(timedOut::isDone);
    Events.from(failing(source)).listen(text -> {}).close();
    failing(source).whenComplete((text, heard) -> {}).orTimeout(30, SECONDS);
    settle();
    assertThat(logs.causes()).containsExactly(diskFull, diskFull, diskFull, diskFull);
  }

  @ParameterizedTest
  @EnumSource
  void aFailureThatSomethingHearsIsNotLogged(Source source) {
    List<String> heard = new ArrayList<>();
    failing(source).exceptionally(e -> String.valueOf(heard.add("exceptionally")));
    failing(source).whenComplete((text, e) -> heard.add("whenComplete"));
    failing(source).thenRun(() -> {}).handle((none, e) -> heard.add("handle"));
    CompletableFuture.allOf(failing(source)).whenComplete((none, e) -> heard.add("allOf"));
    settle();
    assertThat(heard).containsExactly("exceptionally", "whenComplete", "handle", "allOf");
    assertThat(logs.causes()).isEmpty();
  }

  @ParameterizedTest
  @EnumSource
  void aFailureThatAThreadWaitsForIsNotLogged(Source source) {
    Waits.Other waiter = inThread(failing(source)::join).blocked();
    settle();
    assertThat(waiter.thrown()).cause().isSameAs(diskFull);
    assertThat(logs.causes()).isEmpty();
  }

  @Test
  void cancellingSkipsACallButNotAJobWhoseFailureIsThenLogged() {
    AtomicBoolean called = new AtomicBoolean();
    loop.call(() -> called.getAndSet(true)).cancel(true);
    failing(Source.JOB).cancel(true);
    settle();
    assertThat(called).isFalse();
    assertThat(logs.causes()).containsExactly(diskFull);
  }

  @ParameterizedTest
  @EnumSource
  void aFailureThatAnAsynchronousActionHearsIsNotLogged(Source source) {
    CompletableFuture<Throwable> heard = new CompletableFuture<>();
    failing(source).whenCompleteAsync((text, e) -> heard.complete(e));
    settle();

    assertThat(Waits.resultOf(heard)).isSameAs(diskFull);
    assertThat(logs.causes()).isEmpty();
  }

  @ParameterizedTest
  @EnumSource
  void aFailureThatAThreadWaitsForThroughADependentIsNotLogged(Source source) {
    Waits.Other waiter = inThread(failing(source).thenApply(String::trim)::join).blocked();
    settle();
    assertThat(waiter.thrown()).cause().isSameAs(diskFull);
    assertThat(logs.causes()).isEmpty();
  }
}
