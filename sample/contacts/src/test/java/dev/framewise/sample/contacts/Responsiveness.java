package dev.framewise.sample.contacts;

import dev.framewise.FrameLoop;
import dev.framewise.sample.contacts.model.Contact;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import javafx.application.Platform;
import javafx.scene.Scene;
import javafx.scene.control.TableView;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.stage.Stage;

/**
 * Prints the application thread's CPU time from an action until its result is laid out, in the real
 * window with 100,000 contacts. The book is in a temporary folder.
 */
public final class Responsiveness {
  private static final int WARM_UP = 5;
  private static final int ROUNDS = 15;

  private final Map<String, List<Double>> times = new LinkedHashMap<>();
  private final Parts parts;
  private final Scene scene;
  private final TextField search;
  private final TableView<Contact> table;

  @SuppressWarnings("unchecked")
  private Responsiveness(Path folder) throws Exception {
    Stage stage = new Stage();
    parts = Parts.open(FrameLoop.builder(), stage, folder, 100_000);
    MainWindow.open(stage, parts);
    scene = stage.getScene();
    search = (TextField) scene.lookup("#search");
    table = (TableView<Contact>) scene.lookup("#table");
  }

  public static void main(String[] args) throws Exception {
    Path folder = Files.createTempDirectory("contacts");
    Platform.startup(() -> {});
    try {
      Responsiveness run = User.ask(() -> new Responsiveness(folder));
      for (int round = -WARM_UP; round < ROUNDS; round++) {
        if (round == 0) {
          run.times.clear();
        }
        run.round(Math.abs(round) % 10);
      }
      run.times.forEach(Responsiveness::print);
      User.run(() -> run.parts.scope().loop().close());
    } finally {
      Platform.exit();
      try (var files = Files.list(folder)) {
        for (Path file : files.toList()) {
          Files.delete(file);
        }
      }
      Files.delete(folder);
    }
  }

  private void round(int row) throws Exception {
    time("nothing", () -> {});
    for (char letter : "wal".toCharArray()) {
      time("keystroke", () -> search.appendText(String.valueOf(letter)));
    }
    time("clearing the search", search::clear);
    time("selecting a row", () -> table.getSelectionModel().clearAndSelect(row));
    Contact contact = User.ask(() -> table.getItems().get(row));
    String before = User.ask(contact::getCompany);

    time(null, () -> table.edit(row, table.getColumns().get(3)));
    time("a cell's edit", () -> enter("Edited"));
    User.sees("Edited", contact::getCompany);
    time("the save after it", () -> {}, 900);
    time("undo", () -> parts.book().history().undo());
    User.sees(before, contact::getCompany);
    time(null, () -> {}, 900);
  }

  private void enter(String text) {
    TextField editor = (TextField) table.lookup(".text-field");
    editor.setText(text);
    editor.fireEvent(
        new KeyEvent(KeyEvent.KEY_PRESSED, "", "", KeyCode.ENTER, false, false, false, false));
  }

  private void time(String what, Runnable action) throws Exception {
    time(what, action, 0);
  }

  private void time(String what, Runnable action, int waitMillis) throws Exception {
    CompletableFuture<Long> end = new CompletableFuture<>();
    Runnable laidOut = () -> end.complete(cpuNanos());
    Runnable awaitLayout =
        () ->
            parts
                .scope()
                .loop()
                .afterFrame(
                    () -> {
                      scene.addPostLayoutPulseListener(laidOut);
                      Platform.requestNextPulse();
                    });
    long start =
        User.ask(
            () -> {
              long now = cpuNanos();
              action.run();
              if (waitMillis == 0) {
                awaitLayout.run();
              }
              return now;
            });
    if (waitMillis > 0) {
      Thread.sleep(waitMillis);
      User.run(awaitLayout);
    }
    double millis = (end.get(60, TimeUnit.SECONDS) - start) / 1e6;
    User.run(() -> scene.removePostLayoutPulseListener(laidOut));
    if (what != null) {
      times.computeIfAbsent(what, first -> new ArrayList<>()).add(millis);
    }
  }

  private static long cpuNanos() {
    return ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime();
  }

  private static void print(String what, List<Double> millis) {
    Collections.sort(millis);
    System.out.printf(
        "%-20s median %6.1f ms, longest %6.1f ms%n",
        what, millis.get(millis.size() / 2), millis.get(millis.size() - 1));
  }
}
