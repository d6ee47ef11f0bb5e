package dev.framewise.sample.sevenguis.cells;

import java.util.List;
import java.util.function.DoubleSupplier;
import java.util.function.Supplier;
import java.util.regex.Pattern;

/** What was typed into a cell, parsed: the cells that it reads, and how it makes its value. */
record Formula(List<Cell> inputs, Supplier<Value> value) {
  static final Pattern NUMBER = Pattern.compile("[-+]?(\\d+(\\.\\d*)?|\\.\\d+)([eE][-+]?\\d+)?");

  /** Reads a formula after {@code =}, else a number, else text. */
  static Formula parse(String text, Sheet sheet) {
    String typed = text.strip();
    if (!typed.startsWith("=")) {
      boolean number = NUMBER.matcher(typed).matches();
      return constant(number ? evaluate(() -> Double.parseDouble(typed)) : new Value.Text(typed));
    }
    try {
      return new FormulaParser(typed.substring(1), sheet).parse();
    } catch (FormulaException e) {
      return constant(e.fault);
    }
  }

  static Formula constant(Value value) {
    return new Formula(List.of(), () -> value);
  }

  static Value evaluate(DoubleSupplier expression) {
    try {
      double number = expression.getAsDouble();
      return Double.isFinite(number)
          ? new Value.Amount(number)
          : new Value.Fault("#NUM", "The result is too large");
    } catch (FormulaException e) {
      return e.fault;
    }
  }
}
