package app;

import dev.framewise.Computed;
import dev.framewise.DeepDiff;
import dev.framewise.Environment;
import dev.framewise.OnChange;
import dev.framewise.OnMount;
import dev.framewise.OnReceive;
import dev.framewise.Published;
import dev.framewise.State;
import dev.framewise.Subject;
import java.util.ArrayList;
import java.util.List;

class Order {
  record Label(String text, List<String> tags) {}

  final Subject<String> messages = new Subject<>();
  @Published private final List<Line> lines = new ArrayList<>(List.of(new Line("ink")));
  @State private Label label = new Label("box", new ArrayList<>());
  @State private final List<Object> prices = new ArrayList<>(List.of(new Money(5).plus(1)));
  @Environment private String currency;

  void addOne() {
    lines.get(0).addOne();
  }

  void addGift() {
    lines.add(new Gift());
  }

  void addTag() {
    label.tags().add("fragile");
  }

  @OnMount
  void mounted() {
    System.out.println("an order");
  }

  @Computed
  private int total() {
    return lines.stream().mapToInt(Line::quantity).sum();
  }

  @OnChange("total")
  private void totalChanged(int before, int after) {
    System.out.println("total " + before + " -> " + after + " " + currency);
  }

  @OnChange("lines")
  private void linesChanged(List<Line> before, List<Line> after) {
    DeepDiff.between(before, after).forEach(edit -> System.out.println(edit.path()));
  }

  @OnChange("label")
  private void labelChanged(Label before, Label after) {
    System.out.println("tags " + before.tags() + " -> " + after.tags());
  }

  @OnReceive("messages")
  private void received(String message) {
    System.out.println(message);
  }
}
