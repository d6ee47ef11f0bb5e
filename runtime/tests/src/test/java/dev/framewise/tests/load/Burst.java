package dev.framewise.tests.load;

import static org.assertj.core.api.Assertions.assertThat;

import dev.framewise.FrameLoop;
import dev.framewise.ManualLoop;
import dev.framewise.Observed;
import dev.framewise.OnChange;
import dev.framewise.OnReceive;
import dev.framewise.OnUnmount;
import dev.framewise.Published;
import dev.framewise.Subject;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A crowd of objects that hold each other comes, changes and goes all at once. A search for holders
 * that walked the crowd for each of them would take billions of steps, and so pass the time limit.
 */
final class Burst {
  private static final int CROWD = 100_000;

  /** One array with an int for each would be three times that. */
  private static final long HEAP_SLACK = 128 * 1024;

  static class Node {
    static int changed;
    static int unmounted;

    @Observed final List<Node> neighbours = new ArrayList<>(2);
    @Published String text = "";

    void join(Node other) {
      neighbours.add(other);
      other.neighbours.add(this);
    }

    @OnChange("text")
    void change() {
      changed++;
    }

    @OnUnmount
    void unmount() {
      unmounted++;
    }
  }

  static class Mailbox {
    final Subject<Integer> letters = new Subject<>();
    int received;

    @OnReceive("letters")
    void receive() {
      received++;
    }
  }

  private static void flood(ManualLoop loop, int count) {
    Mailbox mailbox = new Mailbox();
    try (Burst_MailboxObserver observer = Burst_MailboxObserver.of(loop, mailbox)) {
      IntStream.range(0, count).forEach(observer.model().letters::send);
      loop.tick();
    }
    assertThat(mailbox.received).isEqualTo(count);
  }

  private static void comeAndGo(ManualLoop loop, int count) {
    flood(loop, count);
    Node.changed = 0;
    Node.unmounted = 0;
    List<Node> nodes = Stream.generate(Node::new).limit(count).toList();
    for (int i = 1; i < count; i++) {
      nodes.get(i).join(nodes.get(i - 1));
    }
    List<Burst_NodeObserver> observers =
        nodes.stream().map(node -> Burst_NodeObserver.of(loop, node)).toList();
    loop.tick();
    nodes.forEach(node -> node.text = "new");
    observers.subList(1, count).forEach(Burst_NodeObserver::close);
    loop.tick();
    assertThat(Node.changed).isEqualTo(count);
    assertThat(Node.unmounted).isZero();
    observers.get(0).close();
    loop.tick();
    assertThat(Node.unmounted).isEqualTo(count);
  }

  public static void main(String[] arguments) {
    try (ManualLoop loop = FrameLoop.manual()) {
      comeAndGo(loop, 100); // Loads the classes.
      assertThat(Churn.usedHeap()).isPositive();
      long before = Churn.usedHeap();
      comeAndGo(loop, CROWD);
      assertThat(Churn.usedHeap() - before).as("bytes left behind").isLessThan(HEAP_SLACK);
    }
  }
}
