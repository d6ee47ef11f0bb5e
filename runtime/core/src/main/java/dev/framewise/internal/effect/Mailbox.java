package dev.framewise.internal.effect;

import dev.framewise.internal.mount.Services;
import dev.framewise.internal.stream.Sink;
import java.util.ArrayDeque;
import java.util.concurrent.RejectedExecutionException;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * What a stream has sent to one {@code @OnReceive} method, in order. Each signal also travels to
 * the loop's inbox as its own ticket, which takes all before it along: so one from the loop's
 * thread never overtakes one that is still queued.
 */
public final class Mailbox {
  /** Takes the signals, on the loop's thread. */
  interface Reader {
    void receive(@Nullable Object value);

    void fail(Throwable cause);
  }

  private final Services services;
  private final ArrayDeque<Signal> waiting = new ArrayDeque<>();
  private volatile @Nullable Inlet inlet;

  /** Null while the signals must wait. For the loop's thread. */
  private @Nullable Reader reader;

  Mailbox(Services services) {
    this.services = services;
  }

  /** Subscribes to an {@code Events}, a publisher or a stage, unless it is null or that is done. */
  void subscribe(@Nullable Object stream) {
    Sink<@Nullable Object> made;
    synchronized (waiting) { // Two threads may be mounting the object.
      if (stream == null || isSubscribed()) {
        return;
      }
      made = newInlet();
    }
    services.api().sourceOfStream(stream).subscribe(made);
  }

  Sink<@Nullable Object> newInlet() {
    Inlet made = new Inlet();
    inlet = made;
    return made;
  }

  boolean isSubscribed() {
    return inlet != null;
  }

  boolean hasEnded() {
    Inlet last = inlet;
    return last != null && last.ended;
  }

  void unsubscribe() {
    Inlet last = inlet;
    inlet = null;
    if (last != null) {
      last.cancel();
    }
  }

  void discard() {
    unsubscribe();
    synchronized (waiting) {
      waiting.clear();
    }
  }

  /** Has the signals delivered from the next pass on, or with null, has them wait. */
  void setReader(@Nullable Reader reader) {
    this.reader = reader;
    Signal last = last();
    if (reader != null && last != null) {
      services.schedule().inbox.add(last);
    }
  }

  /** Delivers at once what waits here and in timed operators, and says whether there was any. */
  boolean flush(Reader reader) {
    this.reader = reader;
    Inlet open = inlet;
    if (open != null) {
      open.flush();
    }
    Signal last = last();
    if (last != null) {
      last.run();
    }
    return last != null;
  }

  private @Nullable Signal last() {
    synchronized (waiting) {
      return waiting.peekLast();
    }
  }

  private Signal enqueue(Consumer<Reader> action) {
    Signal signal = new Signal(action);
    synchronized (waiting) {
      waiting.add(signal);
    }
    return signal;
  }

  private void post(Consumer<Reader> action) {
    Signal signal = enqueue(action);
    try {
      services.loop().write(() -> services.schedule().inbox.add(signal));
    } catch (IllegalStateException | RejectedExecutionException refusal) {
      synchronized (waiting) {
        if (!waiting.removeLastOccurrence(signal)) {
          return; // A later ticket or a flush has taken it along.
        }
      }
      // A full queue is the sender's business; that one of its receivers is closing is not.
      if (refusal instanceof RejectedExecutionException) {
        throw refusal;
      }
    }
  }

  /** It needs no room, as a full queue may be just what has failed. */
  void postFailure(Throwable cause) {
    Signal signal = enqueue(reader -> reader.fail(cause));
    services.loop().release(() -> services.schedule().inbox.add(signal));
  }

  private final class Signal implements Runnable {
    private final Consumer<Reader> action;
    private boolean taken;

    Signal(Consumer<Reader> action) {
      this.action = action;
    }

    @Override
    public void run() {
      while (!taken && reader != null) {
        Signal next;
        synchronized (waiting) {
          next = waiting.poll();
        }
        if (next == null) {
          return; // The loop has refused this one, and its sender has taken it back.
        }
        next.taken = true;
        next.action.accept(reader);
      }
    }
  }

  private final class Inlet extends Sink<@Nullable Object> {
    volatile boolean ended;

    @Override
    public void next(@Nullable Object value) {
      post(reader -> reader.receive(value));
    }

    @Override
    public void fail(Throwable cause) {
      ended = true;
      postFailure(cause);
    }

    @Override
    public void complete() {
      ended = true;
    }

    /** A source that can wait gets one batch a frame, so that an endless one starves nothing. */
    @Override
    public void whenReady(Runnable more) {
      post(
          unused -> {
            services.schedule().nextFrame.add(more);
            services.loop().requestFrame();
          });
    }
  }
}
