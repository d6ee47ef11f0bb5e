package dev.framewise.benchmarks.deep;

import dev.framewise.DeepDiff;
import dev.framewise.benchmarks.contenders.Side;
import dev.framewise.benchmarks.contenders.Tally;
import dev.framewise.benchmarks.contenders.Workload;
import java.util.Objects;
import org.javers.core.Javers;
import org.javers.core.JaversBuilder;
import org.javers.core.diff.Change;
import org.javers.core.diff.changetype.ValueChange;
import org.javers.core.metamodel.clazz.EntityDefinition;
import org.jspecify.annotations.Nullable;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;

/** The diff of two orders that differ in one quantity. The peer is JaVers, told the items' key. */
@SuppressWarnings("NullAway.Init") // The trial's set-up fills the fields.
public class OrderDiff extends Workload {
  @Param public Side side;

  @Param({"1000", "10000"})
  public int size;

  private Order before;
  private Order after;
  private Javers javers;

  @Benchmark
  public void run() {
    next();
    if (side == Side.FRAMEWISE) {
      for (DeepDiff.Edit edit : DeepDiff.between(before, after)) {
        found(edit.before(), edit.after());
      }
    } else {
      for (Change change : javers.compare(before, after).getChanges()) {
        ValueChange edit = (ValueChange) change;
        found(edit.getLeft(), edit.getRight());
      }
    }
  }

  @Override
  protected void open() {
    before = Order.of(size);
    after = Order.of(size);
    after.items.get(size / 2).quantity = 7;
    if (side == Side.PEER) {
      javers =
          JaversBuilder.javers().registerEntity(new EntityDefinition(Item.class, "id")).build();
    }
  }

  @Override
  protected long callsPerOperation() {
    return 1;
  }

  private static void found(@Nullable Object before, @Nullable Object after) {
    Tally.changed((int) Objects.requireNonNull(before), (int) Objects.requireNonNull(after));
  }
}
