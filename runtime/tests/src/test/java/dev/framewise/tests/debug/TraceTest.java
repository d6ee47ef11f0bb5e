package dev.framewise.tests.debug;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.framewise.Child;
import dev.framewise.Computed;
import dev.framewise.FrameLoop;
import dev.framewise.ManualLoop;
import dev.framewise.Observed;
import dev.framewise.OnAppear;
import dev.framewise.OnChange;
import dev.framewise.OnReceive;
import dev.framewise.Published;
import dev.framewise.Render;
import dev.framewise.State;
import dev.framewise.Subject;
import dev.framewise.Task;
import dev.framewise.Tracked;
import dev.framewise.tests.loop.Logs;
import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import jdk.jfr.Recording;
import jdk.jfr.consumer.RecordedEvent;
import jdk.jfr.consumer.RecordingFile;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TraceTest {
  static class Account {
    @Published String password = "old";
    @State int logins;

    @Computed("password")
    int length() {
      return password.length();
    }

    @OnAppear
    void appeared() {}

    @Render
    void render() {}

    @OnChange("password")
    void changed() {
      logins++;
    }
  }

  static class Page {
    @Observed Account account = new Account();
    final Subject<String> clicks = new Subject<>();

    @Render
    void draw() {}

    @OnReceive("clicks")
    void clicked() {}
  }

  static class Loader {
    @State int id;

    @Task(id = "id")
    void load() {}
  }

  private final List<String> lines = new ArrayList<>();
  private final PrintStream standardError = System.err;

  @AfterEach
  void restoreSystem() {
    System.setErr(standardError);
    System.clearProperty("framewise.trace");
    System.clearProperty("framewise.trace.values");
  }

  private ManualLoop traced() {
    return FrameLoop.builder().trace(lines::add).taskExecutor(Runnable::run).manual();
  }

  private List<String> untimed() {
    assertThat(lines).allMatch(line -> line.matches(".* \\d+\\.\\d{3} ms"));
    return lines.stream().map(line -> line.replaceAll(" [\\d.]+ ms$", "")).toList();
  }

  @Test
  void eachMethodThatRanGetsALineWithItsFramePassAndCause() {
    ManualLoop loop = traced();
    Account account = new Account();
    TraceTest_AccountObserver.of(loop, account);
    loop.tick();
    account.password = "secret";
    loop.tick();

    assertThat(untimed())
        .containsExactly(
            "frame 0 pass 0 Account.length",
            "frame 1 pass 1 Account.appeared",
            "frame 1 pass 1 Account.render (first pass)",
            "frame 2 pass 1 Account.length (password)",
            "frame 2 pass 1 Account.render (password, length)",
            "frame 2 pass 1 Account.changed (password)",
            "frame 2 pass 2 Account.render (logins)");
  }

  @Test
  void aHolderNamesTheFieldInWhichSomethingChangedAndAReceiverItsStream() {
    ManualLoop loop = traced();
    Page page = new Page();
    var observer = TraceTest_PageObserver.of(loop, page);
    loop.tick();
    page.account.password = "new";
    page.clicks.send("click");
    loop.tick();
    observer.invalidate();
    loop.tick();

    assertThat(untimed())
        .containsSubsequence(
            "frame 2 pass 1 Page.clicked (clicks)",
            "frame 2 pass 1 Page.draw (inside account)",
            "frame 3 pass 1 Page.draw (invalidated)");
  }

  @Test
  void aTaskGetsItsLineWhenItHasRun() {
    ManualLoop loop = traced();
    TraceTest_LoaderObserver.of(loop, new Loader());
    loop.settle(Duration.ofSeconds(30));

    assertThat(untimed()).containsExactly("frame 2 pass 0 Loader.load (id)");
  }

  @Test
  void valuesAppearOnlyWhenAskedFor() {
    System.setProperty("framewise.trace.values", "true");
    ManualLoop loop = traced();
    var observer = TraceTest_AccountObserver.of(loop, new Account());
    loop.tick();
    observer.setPassword("two\nlines");
    loop.tick();

    assertThat(untimed()).contains("frame 2 pass 1 Account.changed (password: old -> two\\nlines)");
  }

  @Tracked
  static class Line {
    int quantity;
  }

  static class Order {
    @State final List<Line> lines = new ArrayList<>(List.of(new Line(), new Line(), new Line()));
    @State final Map<String, Line> byCustomer = new HashMap<>(Map.of("secret", new Line()));

    @OnChange
    void changed() {}
  }

  private List<String> traceOfDeepEdits() {
    ManualLoop loop = traced();
    Order order = new Order();
    TraceTest_OrderObserver.of(loop, order);
    order.lines.get(2).quantity++;
    order.byCustomer.get("secret").quantity++;
    loop.tick();
    return untimed();
  }

  @Test
  void anEditInsideATrackedValueIsNamedByItsPathButNoKey() {
    assertThat(traceOfDeepEdits())
        .containsExactly(
            "frame 1 pass 1 Order.changed (lines[2].quantity, byCustomer[*].quantity)");
  }

  @Test
  void withValuesTheKeyIsNamedToo() {
    System.setProperty("framewise.trace.values", "true");

    assertThat(traceOfDeepEdits())
        .containsExactly(
            "frame 1 pass 1 Order.changed (lines[2].quantity: 0 -> 1, byCustomer[secret].quantity: 0 -> 1)");
  }

  @Test
  void theSystemPropertyTracesTheNamedClassesToStandardError() {
    assertThat(standardErrorWith("Cart, Page")).contains("Page.draw").doesNotContain("Account.");
    assertThat(standardErrorWith(Account.class.getName()))
        .contains("Account.render")
        .doesNotContain("Page.");
    assertThat(standardErrorWith("*")).contains("Page.draw", "Account.render");
    assertThat(standardErrorWith("Cart")).isEmpty();
  }

  private static String standardErrorWith(String classes) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    System.setErr(new PrintStream(bytes, true, UTF_8));
    System.setProperty("framewise.trace", classes);
    try (ManualLoop loop = FrameLoop.manual()) {
      TraceTest_PageObserver.of(loop, new Page());
    }
    return bytes.toString(UTF_8);
  }

  @Test
  void aConsumerThatThrowsStopsNoHandlerAndIsLoggedOnce() {
    ManualLoop loop =
        FrameLoop.builder()
            .trace(
                line -> {
                  throw new IllegalStateException("full disk");
                })
            .manual();
    Account account = new Account();
    try (Logs logs = new Logs()) {
      TraceTest_AccountObserver.of(loop, account).setPassword("new");
      loop.tick();

      assertThat(account.logins).isEqualTo(1);
      assertThat(logs.causes()).extracting(Throwable::getMessage).containsExactly("full disk");
    }
  }

  static class Slow {
    @State String secret = "old";

    @OnChange("secret")
    boolean dawdle() throws InterruptedException {
      return new CountDownLatch(1).await(5, TimeUnit.MILLISECONDS);
    }
  }

  @Test
  void flightRecorderSeesFramesAndSlowMethodsButNoValues(@TempDir Path folder) throws Exception {
    ManualLoop loop = FrameLoop.manual();
    var observer = TraceTest_SlowObserver.of(loop, new Slow());
    loop.tick();
    Path file = folder.resolve("frames.jfr");
    try (Recording recording = new Recording()) {
      recording.start();
      observer.setSecret("new");
      loop.tick();
      recording.dump(file);
    }

    List<RecordedEvent> events =
        RecordingFile.readAllEvents(file).stream()
            .filter(event -> Thread.currentThread().getName().equals(threadOf(event)))
            .toList();
    assertThat(events)
        .filteredOn(event -> event.getEventType().getName().equals("dev.framewise.Frame"))
        .singleElement()
        .satisfies(frame -> assertThat(frame.getLong("frame")).isEqualTo(2));
    assertThat(events)
        .filteredOn(event -> event.getEventType().getName().equals("dev.framewise.Method"))
        .extracting(event -> event.getString("method") + " " + event.getString("cause"))
        .containsExactly("Slow.dawdle secret");
  }

  private static String threadOf(RecordedEvent event) {
    return event.getThread() == null ? "" : event.getThread().getJavaName();
  }

  static class Unprintable {
    @State Object value;
    int runs;

    @OnChange("value")
    void changed() {
      runs++;
    }

    @Override
    public String toString() {
      throw new UnsupportedOperationException();
    }
  }

  @Test
  void aValueThatCannotBePrintedStopsNoHandler() {
    System.setProperty("framewise.trace.values", "true");
    ManualLoop loop = traced();
    Unprintable model = new Unprintable();
    TraceTest_UnprintableObserver.of(loop, model).setValue(List.of(model));
    loop.tick();

    assertThat(model.runs).isEqualTo(1);
    assertThat(untimed())
        .singleElement()
        .asString()
        .endsWith("null -> <toString threw java.lang.UnsupportedOperationException>)");
  }

  @Test
  void aTraceWithValuesGoesOnDuringARecordingAndKeepsThemOutOfIt(@TempDir Path folder)
      throws Exception {
    System.setProperty("framewise.trace.values", "true");
    ManualLoop loop = traced();
    var observer = TraceTest_SlowObserver.of(loop, new Slow());
    Path file = folder.resolve("frames.jfr");
    try (Recording recording = new Recording()) {
      recording.start();
      observer.setSecret("hunter2");
      loop.tick();
      recording.dump(file);
    }

    assertThat(untimed()).singleElement().asString().contains("Slow.dawdle", "hunter2");
    assertThat(RecordingFile.readAllEvents(file).toString())
        .contains("Slow.dawdle")
        .doesNotContain("hunter2");
  }

  static class Panel {
    @State int n;
    @Child final Loader part = new Loader();
    int clock;

    @Render
    void render() {}

    @OnChange(value = "clock", passive = true)
    void timed() {}

    @OnChange("part.id")
    void followed() {}
  }

  @Test
  void passivePathsAndThoseThroughAChildAreCausesOnlyOfTheMethodsThatNameThem() {
    ManualLoop loop = traced();
    Panel panel = new Panel();
    TraceTest_PanelObserver.of(loop, panel);
    loop.tick();
    panel.n++;
    panel.clock++;
    panel.part.id++;
    loop.tick();

    assertThat(untimed())
        .contains(
            "frame 2 pass 1 Panel.render (n)",
            "frame 2 pass 1 Panel.timed (clock)",
            "frame 2 pass 1 Panel.followed (part.id)");
  }

  @Test
  void theTimeOfAMethodOrATaskIsItsOwn() {
    ManualLoop loop = traced();
    long start = System.nanoTime();
    TraceTest_SlowObserver.of(loop, new Slow()).setSecret("new");
    TraceTest_LoaderObserver.of(loop, new Loader());
    loop.settle(Duration.ofSeconds(30));
    double wholeMillis = (System.nanoTime() - start) / 1e6;

    assertThat(untimed()).hasSize(2);
    assertThat(millisOf(lines.get(0))).isBetween(5.0, wholeMillis);
    assertThat(millisOf(lines.get(1))).isBetween(0.0, wholeMillis);
  }

  private static double millisOf(String line) {
    return Double.parseDouble(line.replaceAll(".* ([\\d.]+) ms$", "$1"));
  }

  @ParameterizedTest
  @CsvSource({"Frame, Method", "Method, Frame"})
  void aRecordingMayWantOnlyOneKindOfEventAndGetsItsDuration(
      String wanted, String unwanted, @TempDir Path folder) throws Exception {
    ManualLoop loop = FrameLoop.manual();
    TraceTest_SlowObserver.of(loop, new Slow()).setSecret("new");
    Path file = folder.resolve("frames.jfr");
    try (Recording recording = new Recording()) {
      recording.disable("dev.framewise." + unwanted);
      recording.start();
      loop.tick();
      recording.dump(file);
    }

    assertThat(RecordingFile.readAllEvents(file))
        .filteredOn(event -> Thread.currentThread().getName().equals(threadOf(event)))
        .filteredOn(event -> event.getEventType().getName().startsWith("dev.framewise."))
        .singleElement()
        .satisfies(
            event -> {
              assertThat(event.getEventType().getName()).endsWith(wanted);
              assertThat(event.getDuration()).isGreaterThan(Duration.ofMillis(1));
            });
  }
}
