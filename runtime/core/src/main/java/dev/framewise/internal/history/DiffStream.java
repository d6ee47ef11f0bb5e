package dev.framewise.internal.history;

import dev.framewise.internal.mount.Lifetime;
import dev.framewise.internal.mount.Mount;
import dev.framewise.internal.mount.Services;
import dev.framewise.internal.stream.Sink;
import dev.framewise.internal.value.DocumentState;
import java.util.function.BiFunction;

/** One subscription to a document's diffs. It remembers the state that it last told of. */
public final class DiffStream<T> implements Follower {
  private final Document document;
  private final Sink<? super T> sink;
  private final BiFunction<DocumentState, DocumentState, T> diff;
  private DocumentState told;

  /** Its observer has closed, and it waits only for the last pass, in case the object leaves. */
  private boolean isClosing;

  private DiffStream(
      Document document, Sink<? super T> sink, BiFunction<DocumentState, DocumentState, T> diff) {
    this.document = document;
    this.sink = sink;
    this.diff = diff;
    told = document.snapshot();
  }

  /** Subscribes until {@code lifetime} ends, which completes the stream. */
  public static <T> void subscribe(
      Lifetime lifetime,
      Mount mount,
      Sink<? super T> sink,
      BiFunction<DocumentState, DocumentState, T> diff) {
    if (lifetime.isClosed()) {
      sink.end(null);
      return;
    }
    Services services = lifetime.services();
    Document document = Document.of(services, mount);
    DiffStream<T> stream;
    try {
      stream = new DiffStream<>(document, sink, diff);
    } catch (RuntimeException noSnapshot) {
      sink.end(noSnapshot);
      return;
    }
    document.add(stream, false);
    Lifetime.Resource closing = lifetime.own(stream::observerClosed);
    Lifetime.Resource end = lifetime.own(Lifetime.Stage.AFTER, () -> sink.end(null));
    sink.onCancel(
        () ->
            services
                .loop()
                .release(
                    () -> {
                      closing.cancel();
                      end.cancel();
                      document.remove(stream);
                    }));
  }

  /** An edit that no frame has seen is told first, or a replica would lack it for good. */
  private void observerClosed() {
    isClosing = true;
    tell(document.read());
  }

  @Override
  public void frameEnded(DocumentState state) {
    if (!isClosing) {
      tell(state);
    }
  }

  @Override
  public void heardOut() {
    tell(document.read());
    sink.end(null);
  }

  private void tell(DocumentState state) {
    DocumentState before = told;
    told = state;
    if (before.differs(state)) {
      Services services = document.services;
      try {
        sink.emit(diff.apply(before, state));
      } catch (Throwable failure) {
        services.calls().report(failure, document.root.mount(), "diffs");
      }
      // The frame's passes are over, so what the listener has written needs another.
      services.schedule().noteWrite(document.root.mount());
      services.loop().requestFrame();
    }
  }
}
