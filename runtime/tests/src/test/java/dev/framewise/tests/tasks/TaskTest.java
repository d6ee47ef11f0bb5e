package dev.framewise.tests.tasks;

import static dev.framewise.tests.streams.Threads.onAnotherThread;
import static org.assertj.core.api.Assertions.assertThat;

import dev.framewise.Computed;
import dev.framewise.OnReceive;
import dev.framewise.Published;
import dev.framewise.State;
import dev.framewise.Task;
import java.io.IOException;
import org.junit.jupiter.api.Test;

class TaskTest extends WithHeldTasks {
  class Search {
    @State String query = "a";
    @State String hits = "none";
    @State Throwable failure;
    @State boolean loading;

    @Task(id = "query", into = "hits", error = "failure", running = "loading")
    @SuppressWarnings("UnusedMethod") // The observer calls it.
    private String search(String text) throws IOException {
      trace.add("search " + text);
      if (text.startsWith("!")) {
        throw new IOException(text);
      }
      return text + " found";
    }
  }

  private final Search search = new Search();
  private final TaskTest_SearchObserver observer = TaskTest_SearchObserver.of(loop, search);

  private void recordHits() {
    observer.hitsValue().onChange((before, after) -> trace.add(after));
  }

  @Test
  void itStartsInTheFirstFrameWithThatFramesIdAndItsResultComesInALaterOne() {
    assertThat(held).isEmpty();
    search.query = "b";
    loop.tick();
    assertThat(held).hasSize(1);
    runTasks();
    assertThat(search.hits).isEqualTo("none");
    loop.tick();
    assertThat(search.hits).isEqualTo("b found");
    finishTasks();
    traced("search b");
  }

  @Test
  void runningIsTrueFromTheFrameThatStartsARunUntilTheLatestEnds() {
    observer.loadingValue().onChange((before, after) -> trace.add(after + " " + search.hits));
    loop.tick();
    traced("true none");
    runTasks();
    search.query = "b";
    loop.tick();
    traced("search a");
    finishTasks();
    traced("search b", "false b found");
  }

  @Test
  void aRunThatIsReplacedBeforeItBeginsNeverDoes() {
    loop.tick();
    search.query = "b";
    finishTasks();
    traced("search b");
  }

  @Test
  void aResultThatArrivesBetweenANewIdAndItsFrameIsDropped() {
    recordHits();
    loop.tick();
    search.query = "b";
    runTasks();
    finishTasks();
    traced("search a", "search b", "b found");
  }

  @Test
  void aResultThatIsQueuedAheadOfANewIdIsDropped() {
    recordHits();
    loop.tick();
    runTasks();
    onAnotherThread(() -> observer.setQuery("b"));
    finishTasks();
    traced("search a", "search b", "b found");
  }

  @Test
  void aReplacedRunsExceptionIsDropped() {
    search.query = "!a";
    loop.tick();
    runTasks();
    search.query = "b";
    loop.tick();
    assertThat(search.failure).isNull();
    assertThat(search.loading).isTrue();
  }

  @Test
  void anIdSetAndSetBackLosesNothing() {
    recordHits();
    loop.tick();
    observer.setQuery("b");
    runTasks();
    loop.execute(() -> observer.setQuery("a"));
    finishTasks();
    traced("search a", "a found");
    assertThat(search.loading).isFalse();
  }

  @Test
  void anIdThatAHandlerSetsBackStillEndsWithItsResult() {
    observer.queryValue().onChange((before, after) -> search.query = "a");
    loop.tick();
    runTasks();
    search.query = "refused";
    finishTasks();
    assertThat(search.hits).isEqualTo("a found");
    assertThat(search.loading).isFalse();
    traced("search a");
  }

  @Test
  void anExceptionKeepsTheOldResultAndStaysUntilTheNextSuccess() {
    finishTasks();
    search.query = "!b";
    finishTasks();
    assertThat(search.failure).isInstanceOf(IOException.class).hasMessage("!b");
    assertThat(search.hits).isEqualTo("a found");
    assertThat(search.loading).isFalse();
    search.query = "c";
    loop.tick();
    assertThat(search.failure).hasMessage("!b");
    finishTasks();
    assertThat(search.failure).isNull();
  }

  @Test
  void anUnmountedObjectGetsNoResultAndIsNotLeftRunning() {
    loop.tick();
    runTasks();
    observer.close();
    loop.tick();
    assertThat(search.hits).isEqualTo("none");
    assertThat(search.loading).isFalse();
  }

  @Test
  void mountingAgainStartsItAgain() {
    finishTasks();
    observer.close();
    loop.tick();
    TaskTest_SearchObserver.of(loop, search);
    finishTasks();
    traced("search a", "search a");
  }

  @Test
  void anObjectThatGoesBeforeItsFirstFrameStartsNothing() {
    observer.close();
    finishTasks();
    traced();
  }

  @Test
  void aHiddenObjectsTaskGoesOn() {
    observer.hide();
    finishTasks();
    assertThat(search.hits).isEqualTo("a found");
  }

  static class Vetoing {
    @Published int page;
    @State String body = "none";

    @Computed("page")
    int offset() {
      return 10 * page;
    }

    @Task(into = "page")
    int suggest() {
      return 1;
    }

    @OnReceive("page")
    void veto() {
      page = 0;
    }

    @Task(id = "offset", into = "body")
    String load(int offset) {
      return "from " + offset;
    }
  }

  @Test
  void aResultIsKeptIfAnotherTasksResultChangesItsIdAndIsTakenBackBeforeAnyPassSeesIt() {
    Vetoing model = new Vetoing();
    TaskTest_VetoingObserver.of(loop, model);
    finishTasks();
    assertThat(model.body).isEqualTo("from 0");
  }
}
