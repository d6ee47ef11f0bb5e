package dev.framewise.benchmarks.deep;

import dev.framewise.FrameLoop;
import dev.framewise.ManualLoop;
import dev.framewise.benchmarks.contenders.Side;
import dev.framewise.benchmarks.contenders.Tally;
import dev.framewise.benchmarks.contenders.Workload;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;

/** A frame in which an order has not changed. The peer compares two equal orders by hand. */
@SuppressWarnings("NullAway.Init") // The trial's set-up fills the fields.
public class IdleOrder extends Workload {
  private static final int BUSY_FRAMES = 20;

  @Param public Side side;

  @Param({"1000", "10000"})
  public int size;

  private final ManualLoop loop = FrameLoop.manual();
  private Order order;
  private Order twin;

  @Benchmark
  public void run() {
    if (side == Side.FRAMEWISE) {
      loop.tick();
    } else if (!order.sameAs(twin)) {
      Tally.changed(0, 1);
    }
  }

  @Override
  protected void open() {
    order = Order.of(size);
    twin = Order.of(size);
    if (side == Side.FRAMEWISE) {
      OrderEditorObserver.of(loop, new OrderEditor(order));
      loop.tick();
    }

    // A program that is idle has been busy. This also shows that each side looks inside.
    Tally.reset();
    for (int frame = 1; frame <= BUSY_FRAMES; frame++) {
      int index = scattered(frame, size);
      order.items.get(index).address.postcode++;
      run();
      twin.items.get(index).address.postcode++;
    }
    Tally.expect(BUSY_FRAMES);
  }

  @Override
  protected long callsPerOperation() {
    return 0;
  }
}
