package dev.framewise.tour;

import dev.framewise.FrameLoop;
import dev.framewise.ManualLoop;
import dev.framewise.Render;
import dev.framewise.State;
import dev.framewise.Task;
import java.time.Duration;
import java.util.concurrent.CountDownLatch;

/** A task runs in the background while frames go on, and is interrupted if its object goes. */
final class SlowTitle {
  /** Stands for a slow server: it answers when {@code main} says so. */
  static final class Server {
    final CountDownLatch asked = new CountDownLatch(1);
    final CountDownLatch answer = new CountDownLatch(1);
    final CountDownLatch hungUp = new CountDownLatch(1);

    String fetchTitle() throws InterruptedException {
      asked.countDown();
      try {
        answer.await();
        return "Framewise";
      } catch (InterruptedException e) {
        hungUp.countDown();
        throw e;
      }
    }
  }

  final Server server = new Server();
  @State String title = "loading";
  @State int clicks;

  @Task(into = "title")
  String fetch() throws InterruptedException {
    return server.fetchTitle();
  }

  @Render
  void render() {
    System.out.println(title + ", clicks: " + clicks);
  }

  public static void main(String[] args) throws InterruptedException {
    try (ManualLoop loop = FrameLoop.manual()) {
      SlowTitle page = new SlowTitle();
      SlowTitleObserver.of(loop, page);
      loop.tick();

      System.out.println("> click");
      page.clicks++;
      loop.tick();

      System.out.println("> the server answers");
      page.server.answer.countDown();
      loop.settle(Duration.ofMinutes(1));

      System.out.println("> open another page, and leave before the answer");
      SlowTitle other = new SlowTitle();
      SlowTitleObserver observer = SlowTitleObserver.of(loop, other);
      loop.tick();
      other.server.asked.await();
      observer.close();
      loop.tick();
      other.server.hungUp.await();
      System.out.println("the fetch was interrupted");
    }
  }
}
