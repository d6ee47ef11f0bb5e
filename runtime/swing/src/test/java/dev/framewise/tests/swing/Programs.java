package dev.framewise.tests.swing;

import dev.framewise.FrameLoop;
import dev.framewise.OnChange;
import dev.framewise.SceneScope;
import dev.framewise.State;
import dev.framewise.swing.SwingBindings;
import dev.framewise.swing.SwingLoop;
import dev.framewise.testsupport.ChildJvm;
import java.awt.AWTEvent;
import java.awt.EventQueue;
import java.awt.Toolkit;
import java.awt.event.WindowAdapter;
import java.awt.event.WindowEvent;
import javax.swing.JButton;
import javax.swing.JDialog;
import javax.swing.JFrame;
import javax.swing.JTextField;
import javax.swing.Timer;
import javax.swing.WindowConstants;

/** Whole programs, each of which must end by itself. */
final class Programs {
  static class Note {
    @State String text = "";

    @OnChange(value = "text", debounceMillis = 600_000)
    void autosave(String now) {
      var unused =
          SwingLoop.shared()
              .inBackground(
                  () -> {
                    System.out.println("saved " + now);
                    return now;
                  });
    }
  }

  static final class OwnQueue extends EventQueue {
    boolean used;

    @Override
    protected void dispatchEvent(AWTEvent event) {
      used = true;
      super.dispatchEvent(event);
    }
  }

  private Programs() {}

  public static void main(String[] args) {
    switch (args[0]) {
      case "noDisplay" -> noDisplay();
      case "dispose" -> {
        SwingLoop.shared();
        EventQueue.invokeLater(() -> editAndClose(WindowConstants.DISPOSE_ON_CLOSE));
      }
      case "exit" -> EventQueue.invokeLater(() -> editAndClose(WindowConstants.EXIT_ON_CLOSE));
      case "quit", "signal" -> EventQueue.invokeLater(() -> typeAndEnd(args[0].equals("quit")));
      case "idle" -> EventQueue.invokeLater(Programs::idle);
      case "exitInFrame" -> EventQueue.invokeLater(Programs::exitInFrame);
      default -> EventQueue.invokeLater(() -> ownQueue(args[0].equals("queueFirst")));
    }
  }

  private static void noDisplay() {
    try {
      SwingLoop.shared();
      System.out.println("a JDK without windows");
    } catch (IllegalStateException refusal) {
      System.out.println(refusal.getMessage());
    }
  }

  /** The first attempt to close is called off, by a listener that was added after the scene's. */
  private static void editAndClose(int operation) {
    JFrame window = new JFrame();
    JTextField field = new JTextField(10);
    SceneScope scene = SwingLoop.scene(SwingLoop.shared(), window);
    SwingBindings.textOnCommit(
        scene, field, Programs_NoteObserver.of(scene, new Note()).textBinding());
    JDialog dialog = new JDialog(window);
    dialog.pack();
    scene.own(dialog::dispose);
    window.setDefaultCloseOperation(operation);
    window.addWindowListener(
        new WindowAdapter() {
          @Override
          public void windowOpened(WindowEvent event) {
            window.dispatchEvent(new WindowEvent(window, WindowEvent.WINDOW_CLOSING));
            field.setText("the last edit");
            window.dispatchEvent(new WindowEvent(window, WindowEvent.WINDOW_CLOSING));
          }

          @Override
          public void windowClosing(WindowEvent event) {
            window.setDefaultCloseOperation(
                field.getText().isEmpty() ? WindowConstants.DO_NOTHING_ON_CLOSE : operation);
          }
        });
    window.add(field);
    window.pack();
    window.setVisible(true);
  }

  /** Ends by a Quit button, or waits to be sent a signal. */
  @SuppressWarnings("SystemExitOutsideMain")
  private static void typeAndEnd(boolean quit) {
    JFrame window = new JFrame();
    JTextField field = new JTextField(10);
    SceneScope scene = SwingLoop.scene(SwingLoop.shared(), window);
    SwingBindings.textOnCommit(
        scene, field, Programs_NoteObserver.of(scene, new Note()).textBinding());
    JButton button = new JButton();
    button.addActionListener(event -> System.exit(0));
    window.add(field);
    window.pack();
    field.setText("the last edit");
    if (quit) {
      button.doClick(0);
    }
    System.out.println(ChildJvm.TERMINATE_ME);
  }

  /** Each loop has an object to sweep, and none is closed. */
  private static void idle() {
    for (int i = 0; i < 3; i++) {
      FormObserver.of(SwingLoop.create(FrameLoop.builder()), new Form());
    }
    JTextField field = new JTextField();
    FrameLoop loop = SwingLoop.shared();
    SwingBindings.textOnCommit(
        loop, field, Programs_NoteObserver.of(loop, new Note()).textBinding());
    field.setText("the last edit");
  }

  private static void exitInFrame() {
    FrameLoop loop = SwingLoop.create(FrameLoop.builder());
    JFrame window = new JFrame();
    window.setDefaultCloseOperation(WindowConstants.EXIT_ON_CLOSE);
    window.pack(); // Keeps the JVM alive, unless it is told to exit.
    Note inScene = Programs_NoteObserver.of(SwingLoop.scene(loop, window), new Note()).model();
    Note elsewhere = Programs_NoteObserver.of(SwingLoop.shared(), new Note()).model();
    loop.execute(
        () -> {
          inScene.text = "in the scene";
          elsewhere.text = "in another loop";
          window.dispatchEvent(new WindowEvent(window, WindowEvent.WINDOW_CLOSING));
        });
  }

  private static void ownQueue(boolean first) {
    OwnQueue queue = new OwnQueue();
    if (!first) {
      SwingLoop.shared();
    }
    Toolkit.getDefaultToolkit().getSystemEventQueue().push(queue);
    FrameLoop loop = SwingLoop.shared();
    JFrame window = new JFrame();
    window.pack(); // Never shown, so that no input event asks for the frame.
    Form form = new Form();
    FormObserver.of(loop, form)
        .numberValue()
        .onChange(
            (before, after) -> {
              System.out.println("seen " + after + ", own queue used: " + queue.used);
              window.dispose();
            });
    Timer timer = new Timer(300, event -> form.number = 1);
    timer.setRepeats(false);
    timer.start();
  }
}
