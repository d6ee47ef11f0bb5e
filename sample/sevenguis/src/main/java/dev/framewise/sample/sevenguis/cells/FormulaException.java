package dev.framewise.sample.sevenguis.cells;

/** Ends the parsing or the evaluation of a formula with the fault that its cell is to show. */
final class FormulaException extends RuntimeException {
  private static final long serialVersionUID = 1;

  final transient Value.Fault fault;

  FormulaException(String code, String cause) {
    super(cause, null, false, false);
    fault = new Value.Fault(code, cause);
  }
}
