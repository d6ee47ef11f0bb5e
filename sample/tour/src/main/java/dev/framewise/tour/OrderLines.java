package dev.framewise.tour;

import dev.framewise.FrameLoop;
import dev.framewise.History;
import dev.framewise.ManualLoop;
import dev.framewise.Published;
import dev.framewise.Subscription;
import dev.framewise.Tracked;
import java.util.ArrayList;
import java.util.List;

/** An edit in place, inside a list, has a diff and can be undone. */
final class OrderLines {
  @Tracked(key = "product")
  static final class Line {
    String product;
    int quantity = 1;

    Line(String product) {
      this.product = product;
    }
  }

  @Published final List<Line> lines = new ArrayList<>(List.of(new Line("Tea"), new Line("Scone")));

  public static void main(String[] args) {
    try (ManualLoop loop = FrameLoop.manual()) {
      OrderLines order = new OrderLines();
      OrderLinesObserver observer = OrderLinesObserver.of(loop, order);
      History history = observer.history();
      observer.diffs().listen(System.out::println);

      Line scone = order.lines.get(1);
      Subscription step = history.group("One more");
      scone.quantity++;
      step.close();
      loop.tick();

      System.out.println("> undo " + history.undoName().get());
      history.undo();
      loop.tick();
      System.out.println("the same line has " + scone.quantity + " again");
    }
  }
}
