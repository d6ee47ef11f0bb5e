package dev.framewise.benchmarks.report;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** Panels of bars, each to its own linear scale, on which a bar's length is operations a second. */
public final class Chart {
  record Bar(String label, double nanos, boolean isFramewise) {}

  private static final int WIDTH = 760;
  private static final int MARGIN = 16;
  private static final int BARS_LEFT = 270;
  private static final int LONGEST_BAR = 400;
  private static final int LINE = 20;

  private final StringBuilder shapes = new StringBuilder();
  private int y = MARGIN + LINE / 2;

  void panel(String title, List<Bar> bars) {
    if (bars.isEmpty()) {
      return;
    }
    if (shapes.isEmpty()) {
      text(
          MARGIN,
          "fill='#57606a'",
          "A longer bar is faster. The figure is the time of one operation.");
    }
    y += LINE * 7 / 4;
    text(MARGIN, "font-weight='bold'", title);
    List<Bar> sorted = bars.stream().sorted(Comparator.comparingDouble(Bar::nanos)).toList();
    sorted.forEach(bar -> bar(bar, sorted.get(0).nanos));
  }

  /** Returns the picture, unless it has no panel. */
  public Optional<String> svg() {
    if (shapes.isEmpty()) {
      return Optional.empty();
    }
    return Optional.of(
        String.format(
            Locale.ROOT,
            """
        <svg xmlns='http://www.w3.org/2000/svg' width='%1$d' height='%2$d' viewBox='0 0 %1$d %2$d'
            font-family='sans-serif' font-size='13' fill='#1f2328' role='img'>
        <title>The speed of Framewise and its peers</title>
        <rect width='%1$d' height='%2$d' fill='white'/>
        %3$s</svg>
        """,
            WIDTH,
            y + LINE,
            shapes));
  }

  private void bar(Bar bar, double fastest) {
    y += LINE;
    int length = Math.max(1, (int) Math.round(LONGEST_BAR * fastest / bar.nanos));
    String colour = bar.isFramewise ? "#0969da" : "#8c959f";
    text(BARS_LEFT - 8, "text-anchor='end'", bar.label);
    shapes.append(
        String.format(
            Locale.ROOT,
            "<rect x='%d' y='%d' width='%d' height='14' fill='%s'/>\n",
            BARS_LEFT,
            y - 12,
            length,
            colour));
    text(BARS_LEFT + length + 6, "fill='#57606a'", Units.time(bar.nanos));
  }

  private void text(int x, String style, String text) {
    shapes.append(
        String.format(Locale.ROOT, "<text x='%d' y='%d' %s>%s</text>\n", x, y, style, text));
  }
}
