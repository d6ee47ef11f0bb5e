package dev.framewise.sample.notes;

import java.awt.KeyboardFocusManager;
import java.awt.Robot;
import java.awt.event.KeyEvent;
import java.awt.event.WindowEvent;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import javax.swing.JFrame;
import javax.swing.JTextArea;
import javax.swing.SwingUtilities;

/** Uses the program with real keys, in a JVM that closing the window must end. */
final class Typist {
  final Robot robot = new Robot();
  final JFrame window;

  Typist(Path folder) throws Exception {
    window = ask(() -> Notes.open(folder));
  }

  public static void main(String[] args) {
    try {
      new Typist(Path.of(args[0])).work();
    } catch (Throwable failure) {
      failure.printStackTrace();
      Runtime.getRuntime().halt(1);
    }
  }

  void openTrip() throws Exception {
    await(
        "the first note",
        () -> window.isFocused() && window.getTitle().equals("bread.txt - Notes"));
    type("lisbon\n");
    await("the note that was found", () -> "Lisbon\nPorto".equals(focusedText()));
  }

  void work() throws Exception {
    openTrip();
    int wider = ask(window::getWidth) + 40;
    SwingUtilities.invokeAndWait(() -> window.setSize(wider, window.getHeight()));
    type("oops");
    await("the typing", () -> "oopsLisbon\nPorto".equals(focusedText()));
    // On a slow machine each key may have been a step of its own.
    for (String text = "oops"; text.startsWith("o"); text = ask(Typist::focusedText)) {
      String before = ask(Typist::focusedText);
      press(KeyEvent.VK_CONTROL, KeyEvent.VK_Z);
      await("an undo", () -> !before.equals(focusedText()));
    }

    // The window closes right behind the last key, long before an autosave is due.
    KeyboardFocusManager.getCurrentKeyboardFocusManager()
        .addKeyEventPostProcessor(
            event -> {
              if (event.getID() == KeyEvent.KEY_RELEASED && event.getKeyChar() == '.') {
                window
                    .getToolkit()
                    .getSystemEventQueue()
                    .postEvent(new WindowEvent(window, WindowEvent.WINDOW_CLOSING));
              }
              return false;
            });
    type("first\nthen.");
  }

  static String focusedText() {
    Object owner = KeyboardFocusManager.getCurrentKeyboardFocusManager().getFocusOwner();
    return owner instanceof JTextArea area ? area.getText() : null;
  }

  void type(String text) {
    text.chars().forEach(character -> press(KeyEvent.getExtendedKeyCodeForChar(character)));
  }

  void press(int... keys) {
    for (int key : keys) {
      robot.keyPress(key);
    }
    for (int i = keys.length - 1; i >= 0; i--) {
      robot.keyRelease(keys[i]);
    }
  }

  static <T> T ask(Callable<T> question) throws Exception {
    FutureTask<T> answer = new FutureTask<>(question);
    SwingUtilities.invokeLater(answer);
    return answer.get(60, TimeUnit.SECONDS);
  }

  void await(String what, Callable<Boolean> condition) throws Exception {
    long deadline = System.nanoTime() + TimeUnit.SECONDS.toNanos(30);
    while (!ask(condition)) {
      if (System.nanoTime() > deadline) {
        throw new AssertionError("Never saw " + what + " in " + ask(window::getTitle));
      }
      robot.delay(10);
    }
  }
}
