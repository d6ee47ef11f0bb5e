package dev.framewise.tour;

import dev.framewise.ActivityTracker;
import dev.framewise.Events;
import dev.framewise.FrameLoop;
import dev.framewise.ManualLoop;
import dev.framewise.OnReceive;
import dev.framewise.Subject;
import dev.framewise.Subscription;
import java.io.IOException;
import java.util.concurrent.CompletableFuture;

/** Overlapping requests drive one spinner, however each of them ends. */
final class OneSpinner {
  final ActivityTracker network = new ActivityTracker();

  @OnReceive("network.active")
  void show(boolean active) {
    System.out.println(active ? "spinning" : "still");
  }

  public static void main(String[] args) {
    try (ManualLoop loop = FrameLoop.manual()) {
      OneSpinner screen = new OneSpinner();
      OneSpinnerObserver.of(loop, screen);
      CompletableFuture<String> profile = new CompletableFuture<>();
      Subject<String> photos = new Subject<>();

      System.out.println("> track a stream that nobody listens to yet");
      Events<String> tracked = photos.track(screen.network);
      loop.tick();

      System.out.println("> start two requests");
      screen.network.track(profile);
      Subscription download = tracked.listen(System.out::println);
      loop.tick();

      System.out.println("> the first fails");
      profile.completeExceptionally(new IOException("timed out"));
      loop.tick();

      System.out.println("> the second is cancelled");
      download.close();
      loop.tick();
    }
  }
}
