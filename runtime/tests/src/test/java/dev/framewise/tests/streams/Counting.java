package dev.framewise.tests.streams;

import java.util.concurrent.Flow;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLong;

/** A publisher of 0, 1, 2 and so on, which sends from within {@code request} as fast as it may. */
final class Counting implements Flow.Publisher<Long> {
  final AtomicLong sent = new AtomicLong();
  final AtomicInteger cancellations = new AtomicInteger();
  private final long count;

  Counting(long count) {
    this.count = count;
  }

  static Counting endless() {
    return new Counting(Long.MAX_VALUE);
  }

  /** Takes no care about recursion, so a subscriber that requests in onNext must. */
  @Override
  public void subscribe(Flow.Subscriber<? super Long> subscriber) {
    subscriber.onSubscribe(
        new Flow.Subscription() {
          private long next;
          private volatile boolean over;

          @Override
          public void request(long demand) {
            for (long i = 0; i < demand && next < count && !over; i++) {
              sent.incrementAndGet();
              subscriber.onNext(next++);
            }
            if (next == count && !over) {
              over = true;
              subscriber.onComplete();
            }
          }

          @Override
          public void cancel() {
            over = true;
            cancellations.incrementAndGet();
          }
        });
  }
}
