package dev.framewise.sample.sevenguis.cells;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleSupplier;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;

/** Parses arithmetic on numbers, cells ({@code B2}) and functions ({@code SUM(A0:B9, 1)}). */
final class FormulaParser {
  private static final Pattern TOKEN =
      Pattern.compile("[A-Z]+\\d*|(\\d+(\\.\\d*)?|\\.\\d+)(E[-+]?\\d+)?|\\S");

  /** Bounds the depth of the recursion. */
  private static final int MAX_TOKENS = 500;

  private final Deque<String> tokens = new ArrayDeque<>();
  private final Set<Cell> inputs = new LinkedHashSet<>();
  private final Sheet sheet;

  FormulaParser(String source, Sheet sheet) {
    this.sheet = sheet;
    TOKEN.matcher(source.toUpperCase(Locale.ROOT)).results().forEach(t -> tokens.add(t.group()));
  }

  Formula parse() {
    if (tokens.size() > MAX_TOKENS) {
      throw syntax("The formula is too long");
    }
    DoubleSupplier expression = sum();
    if (!tokens.isEmpty()) {
      throw syntax("Expected an operator before " + next());
    }
    return new Formula(List.copyOf(inputs), () -> Formula.evaluate(expression));
  }

  private DoubleSupplier sum() {
    DoubleSupplier left = product();
    while (at("+") || at("-")) {
      left = apply(left, next().equals("+") ? Double::sum : (a, b) -> a - b, product());
    }
    return left;
  }

  private DoubleSupplier product() {
    DoubleSupplier left = factor();
    while (at("*") || at("/")) {
      left = apply(left, next().equals("*") ? (a, b) -> a * b : FormulaParser::divide, factor());
    }
    return left;
  }

  private DoubleSupplier factor() {
    String token = next();
    if (token.equals("-") || token.equals("+")) {
      return apply(() -> token.equals("-") ? -1 : 1, (a, b) -> a * b, factor());
    }
    if (token.equals("(")) {
      return closed(sum());
    }
    if (Formula.NUMBER.matcher(token).matches()) {
      double number = Double.parseDouble(token);
      return () -> number;
    }
    if (!Character.isLetter(token.charAt(0))) {
      throw syntax("Expected a number or a cell, not " + token);
    }
    if (skip("(")) {
      return closed(call(function(token)));
    }
    Cell cell = sheet.cell(token);
    inputs.add(cell);
    return cell::number;
  }

  private DoubleSupplier call(ToDoubleFunction<double[]> function) {
    List<Supplier<DoubleStream>> arguments = new ArrayList<>();
    do {
      arguments.add(argument());
    } while (skip(","));
    return () ->
        function.applyAsDouble(arguments.stream().flatMapToDouble(Supplier::get).toArray());
  }

  private Supplier<DoubleStream> argument() {
    String first = next();
    if (skip(":")) {
      List<Cell> range = sheet.range(first, next());
      inputs.addAll(range);
      Predicate<Cell> isText = cell -> cell.result instanceof Value.Text;
      return () -> range.stream().filter(isText.negate()).mapToDouble(Cell::number);
    }
    tokens.push(first);
    DoubleSupplier value = sum();
    return () -> DoubleStream.of(value.getAsDouble());
  }

  private static ToDoubleFunction<double[]> function(String name) {
    return switch (name) {
      case "SUM" -> numbers -> DoubleStream.of(numbers).sum();
      case "AVG" -> numbers -> divide(DoubleStream.of(numbers).sum(), numbers.length);
      case "MIN" -> numbers -> DoubleStream.of(numbers).min().orElse(0);
      case "MAX" -> numbers -> DoubleStream.of(numbers).max().orElse(0);
      default -> throw new FormulaException("#NAME", name + " is not SUM, AVG, MIN or MAX");
    };
  }

  private static DoubleSupplier apply(DoubleSupplier a, DoubleBinaryOperator op, DoubleSupplier b) {
    return () -> op.applyAsDouble(a.getAsDouble(), b.getAsDouble());
  }

  private static double divide(double dividend, double divisor) {
    if (divisor == 0) {
      throw new FormulaException("#DIV/0", "Division by zero");
    }
    return dividend / divisor;
  }

  private DoubleSupplier closed(DoubleSupplier inner) {
    if (!skip(")")) {
      throw syntax("Expected )");
    }
    return inner;
  }

  private boolean at(String token) {
    return token.equals(tokens.peek());
  }

  private boolean skip(String token) {
    return at(token) && tokens.remove(token);
  }

  private String next() {
    if (tokens.isEmpty()) {
      throw syntax("The formula ends too early");
    }
    return tokens.pop();
  }

  private static FormulaException syntax(String cause) {
    return new FormulaException("#SYNTAX", cause);
  }
}
