package dev.framewise.sample.sevenguis.cells;

import java.math.BigDecimal;
import java.math.MathContext;

/** What a cell shows. */
sealed interface Value {
  Value EMPTY = new Text("");

  record Text(String text) implements Value {
    @Override
    public String toString() {
      return text;
    }
  }

  record Amount(double number) implements Value {
    @Override
    public String toString() {
      BigDecimal rounded = new BigDecimal(number, new MathContext(15)).stripTrailingZeros();
      return Math.abs(rounded.scale()) > 20 ? rounded.toString() : rounded.toPlainString();
    }
  }

  /** A short code for the cell, and the cause in words. */
  record Fault(String code, String cause) implements Value {
    @Override
    public String toString() {
      return code;
    }
  }
}
