package dev.framewise.tour;

import dev.framewise.Events;
import dev.framewise.FrameLoop;
import dev.framewise.ManualLoop;
import dev.framewise.OnReceive;
import dev.framewise.Render;
import dev.framewise.State;
import dev.framewise.Subject;
import java.beans.PropertyChangeListener;
import java.beans.PropertyChangeSupport;
import java.time.Duration;
import java.util.concurrent.CompletableFuture;

/** Whatever the source, and whichever thread it sends from, it is received on the loop's. */
final class EventSources {
  final FrameLoop loop;
  final Events<String> greeting = Events.just("hello");
  final CompletableFuture<String> download = new CompletableFuture<>();
  final Subject<String> messages = new Subject<>();
  final Subject<Void> refresh = new Subject<>();
  final PropertyChangeSupport bean = new PropertyChangeSupport(this);
  @State long seconds;

  EventSources(FrameLoop loop) {
    this.loop = loop;
  }

  /** Called once, however often the object renders. */
  Events<Long> timer() {
    print("the timer starts");
    return Events.every(Duration.ofSeconds(1), loop);
  }

  Events<Object> beanValues() {
    return Events.create(
        subject -> {
          PropertyChangeListener listener = event -> subject.send(event.getNewValue());
          bean.addPropertyChangeListener(listener);
          return () -> bean.removePropertyChangeListener(listener);
        });
  }

  @OnReceive("greeting")
  void greeted(String text) {
    print("just: " + text);
  }

  @OnReceive("download")
  void downloaded(String text) {
    print("future: " + text);
  }

  @OnReceive("messages")
  void messaged(String text) {
    print("subject: " + text);
  }

  @OnReceive("refresh")
  void refreshed() {
    print("signal");
  }

  @OnReceive("beanValues")
  void beanChanged(Object value) {
    print("bean: " + value);
  }

  @OnReceive("timer")
  void ticked() {
    seconds++;
  }

  @Render
  void render() {
    print(seconds + " s");
  }

  private void print(String line) {
    System.out.println(loop.isLoopThread() ? line : line + ", off the loop");
  }

  @SuppressWarnings("NullAway") // It does not know that null is the one value of Void.
  private void sendToAll() {
    download.complete("done");
    messages.send("hi");
    refresh.send(null);
    bean.firePropertyChange("colour", "red", "green");
  }

  public static void main(String[] args) {
    try (ManualLoop loop = FrameLoop.manual()) {
      EventSources sources = new EventSources(loop);
      EventSourcesObserver observer = EventSourcesObserver.of(loop, sources);
      loop.tick();

      System.out.println("> another thread sends, and two seconds pass");
      CompletableFuture.runAsync(sources::sendToAll).join();
      loop.advance(Duration.ofSeconds(2));

      System.out.println("> unmount, and five seconds pass");
      observer.close();
      loop.advance(Duration.ofSeconds(5));
      System.out.println("bean listeners: " + sources.bean.getPropertyChangeListeners().length);
    }
  }
}
