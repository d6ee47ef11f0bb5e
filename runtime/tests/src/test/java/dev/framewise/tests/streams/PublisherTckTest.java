package dev.framewise.tests.streams;

import dev.framewise.Events;
import java.io.IOException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Flow;
import org.reactivestreams.tck.TestEnvironment;
import org.reactivestreams.tck.flow.FlowPublisherVerification;

/** The Reactive Streams rules for a publisher, on {@link Events#toFlow}. */
public class PublisherTckTest extends FlowPublisherVerification<Long> {
  public PublisherTckTest() {
    // Everything here signals on the caller's thread, so the waits for silence can be short.
    super(new TestEnvironment(1_000, 5, 5), 50);
  }

  @Override
  public Flow.Publisher<Long> createFlowPublisher(long elements) {
    return Events.from(new Counting(elements)).toFlow(16);
  }

  @Override
  public Flow.Publisher<Long> createFailedFlowPublisher() {
    return Events.from(CompletableFuture.<Long>failedFuture(new IOException("lost"))).toFlow(16);
  }
}
