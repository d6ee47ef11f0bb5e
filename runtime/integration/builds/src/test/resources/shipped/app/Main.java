package app;

import dev.framewise.Child;
import dev.framewise.FrameLoop;
import dev.framewise.History;
import dev.framewise.ManualLoop;
import dev.framewise.Provide;
import java.time.Duration;
import java.util.List;

/** Its own members are not private, so that a shrinker's harm shows only in what it holds. */
public class Main {
  @Provide final String currency = "EUR";
  @Child final Order order = new RushOrder();
  @Child final List<Object> panels = List.of(new Panels.Banner(), new Panels.Search());

  public static void main(String[] args) {
    try (ManualLoop loop = FrameLoop.manual()) {
      Main main = new Main();
      MainObserver.of(loop, main);
      History history = OrderObserver.of(loop, main.order).history();
      loop.settle(Duration.ofMinutes(1));
      for (Runnable step :
          List.<Runnable>of(
              main.order::addOne,
              history::undo,
              main.order::addGift,
              main.order::addTag,
              () -> main.order.messages.send("shipped"),
              ((Panels.Search) main.panels.get(1))::type)) {
        step.run();
        loop.settle(Duration.ofMinutes(1));
      }
    }
  }
}
