package dev.framewise.sample.sevenguis.cells;

import java.math.BigDecimal;
import java.math.MathContext;

/** What a cell shows. */
sealed interface Value {
  Value EMPTY = new Text("");

  String shown();

  record Text(String shown) implements Value {}

  record Amount(double number) implements Value {
    @Override
    public String shown() {
      BigDecimal rounded = new BigDecimal(number, new MathContext(15)).stripTrailingZeros();
      return Math.abs(rounded.scale()) > 20 ? rounded.toString() : rounded.toPlainString();
    }
  }

  /** A short code for the cell, and the cause in words. */
  record Fault(String shown, String cause) implements Value {}
}
