package dev.framewise.tests.javafx;

import dev.framewise.OnChange;
import dev.framewise.Published;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;

/** A model with something for every control. */
class Form {
  record Row(int id, String name) {}

  @Published String text = "";
  @Published boolean on;
  @Published int number;
  @Published double level;
  @Published List<Row> rows = new ArrayList<>();
  @Published Integer selected;

  /** What the controls have set. */
  final List<Object> sets = new ArrayList<>();

  UnaryOperator<String> setter = UnaryOperator.identity();
  UnaryOperator<String> handler = UnaryOperator.identity();

  void setText(String text) {
    sets.add(text);
    this.text = setter.apply(text);
  }

  void setSelected(Integer selected) {
    sets.add(selected);
    this.selected = selected;
  }

  @OnChange("text")
  void correct() {
    text = handler.apply(text);
  }

  void fill(int count) {
    for (int id = 0; id < count; id++) {
      rows.add(new Row(id, "row " + id));
    }
  }
}
