package dev.framewise.jackson;

import dev.framewise.Events;
import dev.framewise.FrameLoop;
import dev.framewise.Subscription;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletionException;
import java.util.concurrent.Executors;

/**
 * Goes on trying to write what a closed file still owes, and a last time when the loop closes. The
 * failure has been reported already, so the tries are silent.
 */
final class LateSave {
  private static final Duration PAUSE = Duration.ofSeconds(5);

  private final FrameLoop loop;
  private final Store store;
  private final Runnable onSaved;
  private final List<Subscription> triggers = new ArrayList<>();
  private boolean isTrying;

  private LateSave(FrameLoop loop, Store store, Runnable onSaved) {
    this.loop = loop;
    this.store = store;
    this.onSaved = onSaved;
  }

  static void start(FrameLoop loop, Store store, Runnable onSaved) {
    LateSave save = new LateSave(loop, store, onSaved);
    save.triggers.add(Events.every(PAUSE, loop).listen(tick -> save.tryUnlessBusy()));
    save.triggers.add(loop.beforeClose(save::tryAgain));
  }

  private void tryUnlessBusy() {
    if (!isTrying) {
      tryAgain();
    }
  }

  @SuppressWarnings("FutureReturnValueIgnored") // The stage handles the job's failure.
  private void tryAgain() {
    isTrying = true;
    loop.inBackground(Executors.callable(store::flushLate))
        .handle(
            (done, thrown) -> {
              isTrying = false;
              if (thrown == null) {
                saved();
              }
              return null;
            });
  }

  private void saved() {
    triggers.forEach(Subscription::close);
    onSaved.run();
    for (Exception notice : store.takeNotices()) {
      loop.execute(
          () -> {
            throw new CompletionException(notice.getMessage(), notice);
          });
    }
  }
}
