package dev.framewise.swing;

import java.awt.EventQueue;
import java.lang.StackWalker.StackFrame;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import javax.swing.JComboBox;
import javax.swing.JComponent;
import javax.swing.JFormattedTextField.AbstractFormatter;
import javax.swing.JTable;
import javax.swing.ListModel;
import javax.swing.ListSelectionModel;
import javax.swing.text.JTextComponent;

/**
 * Finds which call Swing is in, for the cases where calls that mean different things leave the same
 * state and fire the same events. Each search ends where the program's own code begins.
 */
final class Callers {
  private static final StackWalker STACK =
      StackWalker.getInstance(StackWalker.Option.RETAIN_CLASS_REFERENCE);

  private static final Set<String> REARRANGING =
      Set.of("setModel", "setRowSorter", "sorterChanged", "tableChanged");

  private Callers() {}

  /**
   * For a selection's listener: whether the list or table is moving the selection itself, for a new
   * model, order or filter.
   */
  static boolean viewIsRearranging() {
    return STACK.walk(
        frames ->
            from(frames, ListSelectionModel.class)
                .takeWhile(
                    frame ->
                        frame.getDeclaringClass().getModule().equals(JComponent.class.getModule())
                            || isIn(frame, ListSelectionModel.class)
                            || isIn(frame, JTable.class))
                .anyMatch(frame -> REARRANGING.contains(frame.getMethodName())));
  }

  /**
   * For a combo box's listener: whether the box's model chose by itself, as when it takes the
   * neighbour of an item that it is about to remove, or the first item that it is given.
   */
  static boolean modelChoseByItself() {
    List<StackFrame> calls =
        STACK.walk(
            frames ->
                from(frames, JComboBox.class)
                    .takeWhile(
                        frame -> isIn(frame, JComboBox.class) || isIn(frame, ListModel.class))
                    .toList());
    return calls.stream().anyMatch(frame -> frame.getMethodName().equals("contentsChanged"))
        && !calls.stream()
            .filter(frame -> isIn(frame, ListModel.class))
            .reduce((inner, outer) -> outer)
            .map(entry -> entry.getMethodName().equals("setSelectedItem"))
            .orElse(false);
  }

  /** For a text component's listener: whether its new document comes from {@code read}. */
  static boolean textIsBeingRead() {
    return STACK.walk(
        frames ->
            from(frames, JTextComponent.class)
                .takeWhile(frame -> isIn(frame, JTextComponent.class))
                .anyMatch(frame -> frame.getMethodName().equals("read")));
  }

  /**
   * For a document's listener: whether a formatted field is rewriting its text from its value, as
   * it does whenever the focus or the format changes.
   */
  static boolean fieldIsFormatting() {
    return STACK.walk(
        frames ->
            from(frames, JTextComponent.class)
                .dropWhile(frame -> isIn(frame, JTextComponent.class))
                .limit(1)
                .anyMatch(
                    frame ->
                        isIn(frame, AbstractFormatter.class)
                            && frame.getMethodName().equals("install")));
  }

  /** For an event queue: whether the event that it is given comes from {@code invokeAndWait}. */
  static boolean posterWillWait() {
    return STACK.walk(
        frames ->
            from(frames, EventQueue.class)
                .takeWhile(frame -> isIn(frame, EventQueue.class))
                .anyMatch(frame -> frame.getMethodName().equals("invokeAndWait")));
  }

  /** Leaves out the listener's own frames, and those of the collections that hold listeners. */
  private static Stream<StackFrame> from(Stream<StackFrame> frames, Class<?> control) {
    return frames
        .dropWhile(frame -> !isIn(frame, control))
        .filter(frame -> !frame.getClassName().startsWith("java.util."));
  }

  private static boolean isIn(StackFrame frame, Class<?> type) {
    return type.isAssignableFrom(frame.getDeclaringClass());
  }
}
