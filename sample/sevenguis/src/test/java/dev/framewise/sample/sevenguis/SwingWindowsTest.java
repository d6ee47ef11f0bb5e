package dev.framewise.sample.sevenguis;

import static org.assertj.core.api.Assertions.assertThat;

import dev.framewise.testsupport.NeedsDisplay;
import java.awt.Component;
import java.awt.Container;
import java.awt.Point;
import java.awt.Window;
import java.awt.event.InputEvent;
import java.awt.event.KeyEvent;
import java.util.List;
import java.util.stream.Stream;
import javax.swing.JButton;
import javax.swing.JFrame;
import javax.swing.JLabel;
import javax.swing.JMenuItem;
import javax.swing.JSlider;
import javax.swing.JTable;
import javax.swing.JTextField;
import javax.swing.SwingUtilities;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

@ExtendWith(NeedsDisplay.class)
class SwingWindowsTest {
  User user;
  JFrame window;

  @BeforeEach
  void sitDown() throws Exception {
    user = new User(SwingUtilities::invokeLater);
  }

  @AfterEach
  void close() throws Exception {
    if (window != null) {
      SwingUtilities.invokeAndWait(window::dispose);
    }
  }

  void open(String task) throws Exception {
    window = user.ask(() -> SevenGuis.open(SevenGuis.choose(SevenGuis.PAGES, task)));
    user.sees(true, window::isFocused);
  }

  static Stream<Component> inside(Component root) {
    Stream<Component> parts =
        root instanceof Container c ? Stream.of(c.getComponents()) : Stream.of();
    return Stream.concat(Stream.of(root), parts.flatMap(SwingWindowsTest::inside));
  }

  /** The controls of a type in all windows that show. */
  static <T> List<T> showing(Class<T> type) {
    return Stream.of(Window.getWindows())
        .flatMap(SwingWindowsTest::inside)
        .filter(control -> control.isShowing() && type.isInstance(control))
        .map(type::cast)
        .toList();
  }

  <T> T find(Class<T> type, int index) throws Exception {
    user.sees(true, () -> showing(type).size() > index);
    return user.ask(() -> showing(type).get(index));
  }

  Point at(Component control, int x, int y) throws Exception {
    Point corner = user.ask(control::getLocationOnScreen);
    return new Point(corner.x + x, corner.y + y);
  }

  @Test
  void aClickCounts() throws Exception {
    open("counter");
    user.click(at(find(JButton.class, 0), 10, 10));
    user.sees("1", find(JLabel.class, 0)::getText);
  }

  @Test
  void typingInTheMiddleOfOneTemperatureConvertsItAndKeepsTheCaret() throws Exception {
    open("temperature");
    JTextField celsius = find(JTextField.class, 0);
    JTextField fahrenheit = find(JTextField.class, 1);
    user.sees(true, celsius::hasFocus);
    user.type("10");
    user.sees("50", fahrenheit::getText);
    user.press(KeyEvent.VK_LEFT);
    user.type("2.5");
    user.sees("54.5", fahrenheit::getText);
    user.sees("12.50", celsius::getText);
    user.sees(4, celsius::getCaretPosition);
  }

  @Test
  void aDialogsAdjustmentsAreUndoneAsOne() throws Exception {
    open("circles");
    JButton undo = find(JButton.class, 0);
    Point centre = at(window.getContentPane(), 200, 200);
    user.click(centre);
    user.sees(true, undo::isEnabled);

    JSlider slider = adjust(centre);
    for (int size = 61; size <= 63; size++) {
      user.press(KeyEvent.VK_RIGHT);
      user.sees(size, slider::getValue);
    }
    user.press(KeyEvent.VK_ESCAPE);
    user.sees(true, window::isFocused);
    user.click(at(undo, 10, 10));
    user.sees(true, find(JButton.class, 1)::isEnabled);

    assertThat(user.ask(adjust(centre)::getValue)).isEqualTo(60);
  }

  JSlider adjust(Point circle) throws Exception {
    user.click(circle, InputEvent.BUTTON3_DOWN_MASK);
    user.click(at(find(JMenuItem.class, 0), 10, 10));
    JSlider slider = find(JSlider.class, 0);
    user.sees(true, slider::hasFocus);
    return slider;
  }

  static String shown(JTable table, int row, int column) {
    return ((JLabel) table.prepareRenderer(table.getCellRenderer(row, column), row, column))
        .getText();
  }

  @Test
  void typingInACellReplacesItAndUpdatesItsDependants() throws Exception {
    open("cells");
    JTable table = find(JTable.class, 0);
    user.sees("10.3", () -> shown(table, 3, 3));
    Point price = user.ask(() -> table.getCellRect(1, 1, false).getLocation());
    user.click(at(table, price.x + 5, price.y + 5));
    user.sees(true, table::hasFocus);
    user.type("10\n");
    user.sees("34.9", () -> shown(table, 3, 3));
    user.type("=d3\n");
    user.sees("#CYCLE", () -> shown(table, 3, 3));
  }
}
