package dev.framewise.jackson.tests;

import dev.framewise.Tracked;
import java.math.BigDecimal;

@Tracked(key = "id")
class Row {
  int id;
  String text = "";
  BigDecimal amount = BigDecimal.ZERO;
  transient String cache;

  Row() {}

  Row(int id, String text) {
    this.id = id;
    this.text = text;
  }
}
