package dev.framewise.tour;

import static org.assertj.core.api.Assertions.assertThat;

import dev.framewise.FrameLoop;
import dev.framewise.ManualLoop;
import dev.framewise.Subject;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@Timeout(120)
class StreamStopsTest {
  @Test
  void framesGoOnDuringASlowTaskAndUnmountingInterruptsIt() throws Exception {
    assertThat(Printed.by(SlowTitle::main))
        .isEqualTo(
            """
            loading, clicks: 0
            > click
            loading, clicks: 1
            > the server answers
            Framewise, clicks: 1
            > open another page, and leave before the answer
            loading, clicks: 0
            the fetch was interrupted
            """);
  }

  @Test
  void aTaskThatFeedsItsIdPassesTheRunLimit() throws Exception {
    assertThat(Printed.by(SelfFeedingTask::main))
        .isEqualTo(
            """
            t is 0
            t is 1
            t is 2
            t is 3
            t is 4
            t is 5
            """);
  }

  @Test
  void aStreamGivesEqualAssignmentsAndAHandlerDoesNot() throws Exception {
    assertThat(Printed.by(EveryAssignment::main))
        .isEqualTo(
            """
            render
            after the render, t is 1
            t is assigned 1
            > set t to 1, twice
            t is assigned 1
            t is assigned 1
            > change the other field
            render
            after the render, t is 1
            """);
  }

  @Test
  void listenersReadTheOldValueBeforeASetterAndTheNewOneAfter() throws Exception {
    assertThat(Printed.by(BeforeAndAfter::main))
        .isEqualTo(
            """
            nameEvents gives old, and the model has old
            > set the name
            willChange, and the model has old
            nameWillSet gives new, and the model has old
            nameEvents gives new, and the model has new
            """);
  }

  @Test
  void everyKindOfSourceArrivesOnTheLoopUntilUnmounting() throws Exception {
    assertThat(Printed.by(EventSources::main))
        .isEqualTo(
            """
            the timer starts
            0 s
            just: hello
            > another thread sends, and two seconds pass
            future: done
            subject: hi
            signal
            bean: green
            1 s
            2 s
            > unmount, and five seconds pass
            bean listeners: 0
            """);
  }

  @Test
  void aRequestGivesItsBodyOrTheRecoveredValue() throws Exception {
    assertThat(Printed.by(HttpRequests::main))
        .isEqualTo(
            """
            > GET /news
            all quiet
            > GET /missing
            no news (status 404)
            """);
  }

  @Test
  void streamsCombineAndOnlyTheLastEditOfABurstCounts() throws Exception {
    assertThat(Printed.by(SignUp::main))
        .isEqualTo(
            """
            > type a password, and repeat it
            the passwords differ
            the passwords match
            > type a user name
            > pause
            admin is taken
            > type a search
            > pause
            saved the search for frames
            """);
  }

  @Test
  void aBusAndASetterCarryAnotherThreadsNewsToTheLoop() throws Exception {
    assertThat(Printed.by(EventBus::main))
        .isEqualTo(
            """
            the login succeeds on the network thread
            the feed refreshes on the loop's thread
            guest is logged in on the loop's thread
            """);
  }

  @Test
  void aSpinnerRunsFromTheFirstStartToTheLastEnd() throws Exception {
    assertThat(Printed.by(OneSpinner::main))
        .isEqualTo(
            """
            > track a stream that nobody listens to yet
            still
            > start two requests
            spinning
            > the first fails
            > the second is cancelled
            still
            """);
  }

  @Test
  void aServiceFollowsItsRealFileAndSurvivesABrokenOne() throws Exception {
    assertThat(Printed.by(ConfiguredService::main))
        .isEqualTo(
            """
            the pool now has 2 threads
            using Settings[threads=2, greeting=hello]
            > save threads=2, greeting=hey
            using Settings[threads=2, greeting=hey]
            > save threads=many
            keeping Settings[threads=2, greeting=hey]: threads must be from 1 to 999, not 'many'
            > save threads=8
            the pool now has 8 threads
            using Settings[threads=8, greeting=hi]
            """);
  }

  @Test
  void aServiceReadsItsFileOnlyOnceItIsQuiet(@TempDir Path folder) throws Exception {
    Path file = Files.writeString(folder.resolve("settings"), "threads=2");
    Subject<Path> changes = new Subject<>();
    ConfiguredService service = new ConfiguredService(file, changes);
    String printed =
        Printed.by(
            args -> {
              try (ManualLoop loop = FrameLoop.builder().taskExecutor(Runnable::run).manual()) {
                ConfiguredServiceObserver.of(loop, service);
                loop.tick();
                loop.tick();
                for (String partial : List.of("thr", "threads=1", "threads=16")) {
                  Files.writeString(file, partial);
                  changes.send(file);
                  loop.advance(Duration.ofMillis(199));
                }
                loop.advance(Duration.ofSeconds(1));
              }
            });
    assertThat(printed.lines())
        .containsExactly(
            "the pool now has 2 threads",
            "using Settings[threads=2, greeting=hi]",
            "the pool now has 16 threads",
            "using Settings[threads=16, greeting=hi]");
    assertThat(service.pool.getCorePoolSize()).isEqualTo(16);
    assertThat(service.pool.isShutdown()).isTrue();
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 4, 5, 6})
  void everyLevelOfAStackReceivesAndRunsItsTask(int levels) throws Exception {
    assertThat(Printed.by(args -> StackTasks.run(levels)))
        .isEqualTo(
            each(levels, "receives 0")
                + each(levels, "prices 0")
                + "> the top screen adds an item\n"
                + each(levels, "receives 1")
                + each(levels, "prices 1"));
  }

  private static String each(int levels, String event) {
    return IntStream.rangeClosed(1, levels)
        .mapToObj(level -> "level " + level + " " + event + "\n")
        .collect(Collectors.joining());
  }
}
