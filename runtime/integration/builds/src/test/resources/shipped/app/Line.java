package app;

import dev.framewise.Tracked;

@Tracked(key = "product")
class Line {
  private String product;
  private int quantity = 1;

  private Line() {}

  Line(String product) {
    this.product = product;
  }

  int quantity() {
    return quantity;
  }

  void addOne() {
    quantity++;
  }
}
