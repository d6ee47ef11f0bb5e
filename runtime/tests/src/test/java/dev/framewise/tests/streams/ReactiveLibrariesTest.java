package dev.framewise.tests.streams;

import static dev.framewise.tests.streams.Threads.onAnotherThread;
import static org.assertj.core.api.Assertions.assertThat;

import dev.framewise.ActivityTracker;
import dev.framewise.OnReceive;
import dev.framewise.Subject;
import io.reactivex.rxjava3.core.Flowable;
import java.util.List;
import java.util.concurrent.Flow;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.reactivestreams.FlowAdapters;
import reactor.adapter.JdkFlowAdapter;
import reactor.core.publisher.Flux;

class ReactiveLibrariesTest extends OnManualLoop {
  static class Reader {
    final List<Object> trace;
    final Flow.Publisher<?> source;

    Reader(List<Object> trace, Flow.Publisher<?> source) {
      this.trace = trace;
      this.source = source;
    }

    @OnReceive("source")
    void received(Object value) {
      trace.add(value);
    }
  }

  private final Subject<Integer> numbers = new Subject<>();
  private final ActivityTracker subscribed = new ActivityTracker();
  private final Flow.Publisher<Integer> flow = numbers.track(subscribed).toFlow(16);

  private void assertPairsArriveUntilUnmounting(Flow.Publisher<List<Integer>> pairs) {
    var observer = ReactiveLibrariesTest_ReaderObserver.of(loop, new Reader(trace, pairs));
    onAnotherThread(() -> IntStream.rangeClosed(1, 5).forEach(numbers::send));
    loop.tick();
    traced(List.of(1, 2), List.of(3, 4));
    assertThat(subscribed.isActive()).isTrue();
    observer.close();
    loop.tick();
    assertThat(subscribed.isActive()).isFalse();
  }

  @Test
  void aStreamGoesThroughRxJavaAndBack() {
    assertPairsArriveUntilUnmounting(
        FlowAdapters.toFlowPublisher(
            Flowable.fromPublisher(FlowAdapters.toPublisher(flow)).buffer(2)));
  }

  @Test
  void aStreamGoesThroughReactorAndBack() {
    assertPairsArriveUntilUnmounting(
        JdkFlowAdapter.publisherToFlowPublisher(
            JdkFlowAdapter.flowPublisherToFlux(flow).buffer(2)));
  }

  @Test
  void longRangesOfBothArriveWholeAndInOrder() {
    List<Integer> all = IntStream.range(0, 2_000).boxed().toList();
    for (Flow.Publisher<Integer> range :
        List.of(
            FlowAdapters.toFlowPublisher(Flowable.range(0, 2_000)),
            JdkFlowAdapter.publisherToFlowPublisher(Flux.range(0, 2_000)))) {
      ReactiveLibrariesTest_ReaderObserver.of(loop, new Reader(trace, range));
      loop.settle(Threads.PATIENCE);
      assertThat(trace).isEqualTo(all);
      trace.clear();
    }
  }
}
