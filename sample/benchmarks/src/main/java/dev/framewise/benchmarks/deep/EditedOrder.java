package dev.framewise.benchmarks.deep;

import dev.framewise.FrameLoop;
import dev.framewise.History;
import dev.framewise.ManualLoop;
import dev.framewise.benchmarks.contenders.Side;
import dev.framewise.benchmarks.contenders.Tally;
import dev.framewise.benchmarks.contenders.Workload;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;

/**
 * One item's address is edited, another item's in each frame, with undo on. The peer makes the edit
 * in two orders and compares them by hand, to the end; it records nothing.
 */
@SuppressWarnings("NullAway.Init") // The trial's set-up fills the fields.
public class EditedOrder extends Workload {
  @Param public Side side;

  @Param({"1000", "10000"})
  public int size;

  final ManualLoop loop = FrameLoop.manual();
  Order order;
  History history;
  private Order twin;

  @Benchmark
  public void run() {
    int index = scattered(next(), size);
    order.items.get(index).address.postcode++;
    if (side == Side.FRAMEWISE) {
      loop.tick();
    } else {
      twin.items.get(index).address.postcode++;
      if (order.sameAs(twin)) {
        Tally.changed(0, 1);
      }
    }
  }

  @Override
  protected void open() {
    order = Order.of(size);
    if (side == Side.FRAMEWISE) {
      history = OrderEditorObserver.of(loop, new OrderEditor(order)).history();
      loop.tick();
    } else {
      twin = Order.of(size);
    }
  }

  @Override
  protected long callsPerOperation() {
    return 1;
  }
}
