package dev.framewise.tests.streams;

import dev.framewise.Events;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Flow;
import org.reactivestreams.tck.TestEnvironment;
import org.reactivestreams.tck.flow.FlowSubscriberBlackboxVerification;

/** The Reactive Streams rules for a subscriber, on the one behind {@code Events.from}. */
public class SubscriberTckTest extends FlowSubscriberBlackboxVerification<Integer> {
  public SubscriberTckTest() {
    super(new TestEnvironment(1_000, 5, 5));
  }

  @Override
  @SuppressWarnings("unchecked") // It takes a supertype of Integer, and is given only Integers.
  public Flow.Subscriber<Integer> createFlowSubscriber() {
    List<Flow.Subscriber<? super Integer>> caught = new ArrayList<>();
    Flow.Publisher<Integer> catcher = caught::add;
    Events.from(catcher).listen(value -> {}, cause -> {}, () -> {});
    return (Flow.Subscriber<Integer>) caught.get(0);
  }

  @Override
  public Integer createElement(int element) {
    return element;
  }
}
