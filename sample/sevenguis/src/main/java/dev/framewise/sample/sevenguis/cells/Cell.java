package dev.framewise.sample.sevenguis.cells;

import dev.framewise.Computed;
import dev.framewise.Observed;
import dev.framewise.ObserverOptions;
import dev.framewise.OnMount;
import dev.framewise.Published;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * A cell observes the cells that its formula names, so an edit evaluates only its dependants, each
 * once and after its inputs. Without sweeping, the other cells cost nothing.
 */
@ObserverOptions(sweep = false)
final class Cell {
  @Published String text = "";
  @Observed List<Cell> inputs = List.of();

  /** Edits go through its setter, since no frame looks for plain writes to a cell. */
  CellObserver observer;

  private final Sheet sheet;
  private final String name;
  private Formula formula = Formula.constant(Value.EMPTY);

  /** The latest value, for dependants to read. */
  Value result = Value.EMPTY;

  /** Only an edit closes a cycle, so only edited cells look for one. The rest inherit the fault. */
  private boolean mayBeInCycle;

  Cell(Sheet sheet, String name) {
    this.sheet = sheet;
    this.name = name;
  }

  @OnMount
  void mounted(CellObserver self) {
    observer = self;
  }

  /** The observer's setter calls this one. */
  void setText(String text) {
    this.text = text;
    formula = Formula.parse(text, sheet);
    inputs = formula.inputs();
    mayBeInCycle = true;
  }

  @Computed
  Value value() {
    mayBeInCycle = mayBeInCycle && dependsOnItself();
    result =
        mayBeInCycle
            ? new Value.Fault("#CYCLE", name + " depends on itself")
            : formula.value().get();
    return result;
  }

  /** The value as an operand. An empty cell is zero, and a fault spreads. */
  double number() {
    if (result instanceof Value.Amount amount) {
      return amount.number();
    }
    if (result instanceof Value.Fault fault) {
      throw new FormulaException(fault.shown(), fault.cause());
    }
    if (!result.equals(Value.EMPTY)) {
      throw new FormulaException("#VALUE", name + " is not a number");
    }
    return 0;
  }

  /** What was typed, which is what a table's editor starts from. */
  @Override
  public String toString() {
    return text;
  }

  private boolean dependsOnItself() {
    Set<Cell> seen = new HashSet<>();
    Deque<Cell> waiting = new ArrayDeque<>(List.of(this));
    while (!waiting.isEmpty()) {
      for (Cell input : waiting.pop().inputs) {
        if (seen.add(input)) {
          waiting.add(input);
        }
      }
    }
    return seen.contains(this);
  }
}
