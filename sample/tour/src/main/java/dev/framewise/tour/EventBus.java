package dev.framewise.tour;

import dev.framewise.Events;
import dev.framewise.FrameLoop;
import dev.framewise.ManualLoop;
import dev.framewise.OnChange;
import dev.framewise.OnReceive;
import dev.framewise.Published;
import dev.framewise.Subject;

/** Other threads reach models through a subject or a generated setter, and need no lock. */
final class EventBus {
  private static final String NETWORK = "network thread";
  static final Subject<String> BUS = new Subject<>();

  static final class Feed {
    final Events<String> refreshes = BUS.filter("refresh"::equals);

    @OnReceive("refreshes")
    void refresh() {
      report("the feed refreshes");
    }
  }

  static final class Session {
    @Published String user = "nobody";

    @OnChange("user")
    void loggedIn(String name) {
      report(name + " is logged in");
    }
  }

  private EventBus() {}

  private static void report(String event) {
    System.out.println(
        event
            + " on the "
            + (NETWORK.equals(Thread.currentThread().getName()) ? NETWORK : "loop's thread"));
  }

  public static void main(String[] args) throws InterruptedException {
    try (ManualLoop loop = FrameLoop.manual()) {
      EventBus_FeedObserver.of(loop, new Feed());
      EventBus_SessionObserver session = EventBus_SessionObserver.of(loop, new Session());
      loop.tick();

      Runnable login =
          () -> {
            report("the login succeeds");
            session.setUser("guest");
            BUS.send("refresh");
          };
      Thread network = new Thread(login, NETWORK);
      network.start();
      network.join();
      loop.tick();
    }
  }
}
