package dev.framewise.sample.sevenguis;

import com.formdev.flatlaf.FlatLightLaf;
import dev.framewise.Scope;
import dev.framewise.sample.sevenguis.cells.SheetView;
import dev.framewise.sample.sevenguis.circles.DrawingView;
import dev.framewise.sample.sevenguis.counter.CounterView;
import dev.framewise.sample.sevenguis.crud.PeopleView;
import dev.framewise.sample.sevenguis.flights.FlightView;
import dev.framewise.sample.sevenguis.temperature.TemperatureView;
import dev.framewise.sample.sevenguis.timer.StopwatchView;
import dev.framewise.swing.SwingLoop;
import java.awt.BorderLayout;
import java.awt.GraphicsEnvironment;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import javafx.application.Application;
import javax.swing.BorderFactory;
import javax.swing.JComponent;
import javax.swing.JFrame;
import javax.swing.JPanel;
import javax.swing.JTabbedPane;
import javax.swing.SwingUtilities;

/** Opens one task, or all of them in tabs: {@code SevenGuis [task|all] [swing|javafx]}. */
public final class SevenGuis {
  /** A task's name, and what makes its view of type {@code V}. */
  record Page<V>(String name, Function<Scope, V> view) {}

  static final List<Page<JComponent>> PAGES =
      List.of(
          new Page<>("Counter", CounterView::create),
          new Page<>("Temperature", TemperatureView::create),
          new Page<>("Flights", FlightView::create),
          new Page<>("Timer", StopwatchView::create),
          new Page<>("CRUD", PeopleView::create),
          new Page<>("Circles", DrawingView::create),
          new Page<>("Cells", SheetView::create));

  private SevenGuis() {}

  public static void main(String[] args) {
    String task = args.length > 0 ? args[0] : "all";
    String toolkit = args.length > 1 ? args[1].toLowerCase(Locale.ROOT) : "swing";
    try {
      if (GraphicsEnvironment.isHeadless()) {
        throw new IllegalArgumentException("The tasks open windows, but there is no display.");
      } else if (toolkit.equals("swing")) {
        List<Page<JComponent>> pages = choose(PAGES, task);
        SwingUtilities.invokeLater(() -> open(pages));
      } else if (toolkit.equals("javafx")) {
        choose(SevenGuisFx.PAGES, task);
        Application.launch(SevenGuisFx.class, task);
      } else {
        throw new IllegalArgumentException("The toolkit is swing or javafx, not " + toolkit + ".");
      }
    } catch (IllegalArgumentException e) {
      System.err.println(e.getMessage());
      System.exit(2);
    }
  }

  static <V> List<Page<V>> choose(List<Page<V>> pages, String task) {
    List<Page<V>> chosen =
        pages.stream()
            .filter(page -> task.equals("all") || page.name.equalsIgnoreCase(task))
            .toList();
    if (chosen.isEmpty()) {
      List<String> names = pages.stream().map(page -> page.name.toLowerCase(Locale.ROOT)).toList();
      throw new IllegalArgumentException(
          "This toolkit has no task %s. Choose all, %s.".formatted(task, String.join(", ", names)));
    }
    return chosen;
  }

  static JFrame open(List<Page<JComponent>> pages) {
    FlatLightLaf.setup();
    JFrame window = new JFrame(pages.size() == 1 ? pages.get(0).name : "7GUIs");
    Scope scene = SwingLoop.scene(SwingLoop.shared(), window);
    if (pages.size() == 1) {
      window.add(padded(pages.get(0).view.apply(scene)));
    } else {
      JTabbedPane tabs = new JTabbedPane(JTabbedPane.LEFT);
      pages.forEach(page -> tabs.addTab(page.name, padded(page.view.apply(scene))));
      window.add(tabs);
    }
    window.setDefaultCloseOperation(JFrame.DISPOSE_ON_CLOSE);
    window.pack();
    window.setLocationRelativeTo(null);
    window.setVisible(true);
    return window;
  }

  private static JComponent padded(JComponent view) {
    JPanel page = new JPanel(new BorderLayout());
    page.setBorder(BorderFactory.createEmptyBorder(16, 16, 16, 16));
    page.add(view);
    return page;
  }
}
