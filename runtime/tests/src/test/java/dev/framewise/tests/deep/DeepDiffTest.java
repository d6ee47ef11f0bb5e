package dev.framewise.tests.deep;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.framewise.DeepDiff;
import dev.framewise.FrameLoop;
import dev.framewise.ManualLoop;
import dev.framewise.Snapshot;
import dev.framewise.State;
import dev.framewise.Tracked;
import dev.framewise.tests.deep.Orders.Line;
import dev.framewise.tests.deep.Orders.Order;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.junit.jupiter.api.Test;

class DeepDiffTest {
  private final Order order = Order.of("tea", "milk", "jam");

  private DeepDiff diffOf(Runnable edit) {
    Order before = DeepDiff.copy(order);
    edit.run();
    return DeepDiff.between(before, order);
  }

  private static DeepDiff.Edit only(DeepDiff diff) {
    assertThat(diff.size()).as("%s", diff).isEqualTo(1);
    return diff.iterator().next();
  }

  @Test
  void oneChangedPropertyIsOneSet() {
    DeepDiff diff = diffOf(() -> order.lines.get(2).quantity++);
    DeepDiff.Edit edit = only(diff);

    assertThat(diff).hasToString("lines[2].quantity: 1 -> 2");
    assertThat(List.of(edit.kind(), edit.key(), edit.before(), edit.after(), edit.from()))
        .containsExactly(DeepDiff.Kind.SET, 3, 1, 2, -1);
    order.lines.get(2).quantity = 9;
    assertThat(((Order) diff.before()).lines.get(2).quantity).isEqualTo(1);
    assertThat(((Order) diff.after()).lines.get(2).quantity).isEqualTo(2);
  }

  @Test
  void oneMovedRowIsOneMove() {
    DeepDiff.Edit edit = only(diffOf(() -> order.lines.add(order.lines.remove(0))));

    assertThat(List.of(edit.kind(), edit.path(), edit.from(), edit.key()))
        .containsExactly(DeepDiff.Kind.MOVE, "lines[2]", 0, 1);
  }

  @Test
  void eachIndexCountsTheEditsBeforeIt() {
    DeepDiff diff =
        diffOf(
            () -> {
              order.lines.remove(0);
              order.lines.add(new Line(4, "salt"));
              order.lines.get(1).product = "honey";
            });

    assertThat(diff.toString().lines())
        .containsExactly(
            "lines[0]: removed Line[id=1, product=tea, quantity=1]",
            "lines[2]: inserted Line[id=4, product=salt, quantity=1]",
            "lines[1].product: jam -> honey");
    assertThat(diff).extracting(DeepDiff.Edit::key).containsExactly(1, 4, 3);
  }

  @Test
  void anObjectWithAnotherKeyIsReplacedWhole() {
    DeepDiff.Edit edit = only(diffOf(() -> order.lines.set(1, new Line(7, "milk"))));

    assertThat(List.of(edit.kind(), edit.path())).containsExactly(DeepDiff.Kind.SET, "lines[1]");
    assertThat(((Line) edit.after()).id).isEqualTo(7);
    assertThat(edit.after()).isNotSameAs(order.lines.get(1));
  }

  @Test
  void repeatedKeysPairByContents() {
    order.lines.forEach(line -> line.id = 0);

    assertThat(only(diffOf(() -> order.lines.add(0, new Line(0, "salt")))).path())
        .isEqualTo("lines[0]");
    assertThat(diffOf(() -> order.lines.get(1).quantity++))
        .hasToString("lines[1].quantity: 1 -> 2");
  }

  @Test
  void mapsAndSetsAreEditedByTheirKeys() {
    Line gift = new Line(8, "card");

    assertThat(diffOf(() -> order.prices.put("tea", 3))).hasToString("prices[tea]: inserted 3");
    assertThat(diffOf(() -> order.prices.put("tea", 4))).hasToString("prices[tea]: 3 -> 4");
    assertThat(diffOf(() -> order.prices.clear())).hasToString("prices[tea]: removed 4");
    assertThat(only(diffOf(() -> order.gifts.add(gift))).path()).isEqualTo("gifts[8]");
    assertThat(diffOf(() -> gift.quantity++)).hasToString("gifts[8].quantity: 1 -> 2");
    assertThat(DeepDiff.between(Set.of("a"), Set.of("b")).toString().lines())
        .containsExactly("[a]: removed a", "[b]: inserted b");
  }

  @Test
  void anOptionalAddsNothingToAPath() {
    assertThat(only(diffOf(() -> order.extra = Optional.of(new Line()))).after())
        .isInstanceOf(Optional.class);
    assertThat(diffOf(() -> order.extra.get().quantity++)).hasToString("extra.quantity: 1 -> 2");
  }

  @Test
  void aSharedObjectsEditsAppearOnce() {
    order.gifts.add(order.lines.get(0));
    order.extra = Optional.of(order.lines.get(0));

    assertThat(diffOf(() -> order.lines.get(0).quantity++))
        .hasToString("lines[0].quantity: 1 -> 2");
  }

  @Test
  void aSharedConstantThatIsReplacedInTwoPlacesHasChangedInBoth() {
    List<String> draft = List.of("draft");
    List<String> view = Collections.unmodifiableList(new ArrayList<>(draft));
    List<String> sent = List.of("sent");

    assertThat(DeepDiff.between(List.of(draft, draft), List.of(sent, sent)))
        .extracting(DeepDiff.Edit::path)
        .containsExactly("[0][0]", "[1]");
    assertThat(DeepDiff.between(List.of(view, view), List.of(sent, sent))).hasSize(2);
    assertThat(DeepDiff.between(List.of(draft, draft), List.of(List.of("draft"), List.of("draft"))))
        .isEmpty();
  }

  static class Tagged {
    @State List<List<String>> rows;
  }

  @Test
  void anEditThatShowsThroughASharedViewAppearsOnce() {
    List<String> tags = new ArrayList<>(List.of("draft"));
    List<String> view = Collections.unmodifiableList(tags);
    Tagged tagged = new Tagged();
    tagged.rows = List.of(view, view);
    try (ManualLoop loop = FrameLoop.manual()) {
      var observer = DeepDiffTest_TaggedObserver.of(loop, tagged);
      Snapshot<Tagged> before = observer.snapshot();
      tags.set(0, "sent");

      assertThat(only(before.deepDiff(observer.snapshot())).path()).isEqualTo("rows[0][0]");
    }
  }

  record Parcel(String state, List<String> contents) {}

  @Tracked
  static class Depot {
    Parcel in = new Parcel("new", List.of());
    Parcel out = in;
  }

  @Test
  void soHasASharedRecord() {
    Depot depot = new Depot();
    Depot before = DeepDiff.copy(depot);
    depot.in = depot.out = new Parcel("sent", List.of());

    assertThat(DeepDiff.between(before, depot))
        .extracting(DeepDiff.Edit::path)
        .containsExactly("in.state", "out");
  }

  @Test
  void whatASharedOptionalHoldsIsSharedToo() {
    Optional<Line> both = Optional.of(new Line(1, "tea"));
    List<Optional<Line>> before = List.of(both, both);
    List<Optional<Line>> after =
        List.of(Optional.of(new Line(1, "jam")), Optional.of(new Line(1, "tea")));

    // An edit inside the line would show at both places.
    assertThat(DeepDiff.between(before, after))
        .isNotEmpty()
        .noneMatch(edit -> edit.path().endsWith("product"));
  }

  @Tracked
  static class Folder {
    String name;
    Folder parent;
    final List<Folder> children = new ArrayList<>();

    Folder add(String childName) {
      Folder child = new Folder();
      child.name = childName;
      child.parent = this;
      children.add(child);
      return child;
    }
  }

  @Test
  void theTextOfAnEditDoesNotFollowALinkBackToWhatHoldsIt() {
    Folder root = new Folder();
    Folder docs = root.add("docs");
    root.add("old");
    Folder before = DeepDiff.copy(root);
    root.children.remove(1);
    docs.add("new");

    assertThat(DeepDiff.between(before, root).toString().lines())
        .containsExactly(
            "children[1]: removed Folder[name=old, parent=Folder[...], children=[]]",
            "children[0].children[0]: inserted Folder[name=new, parent=Folder[...], children=[]]");
  }

  @Test
  void aReferenceToACopyIsNoEdit() {
    order.favourite = order.lines.get(1);

    assertThat(diffOf(() -> order.favourite.quantity++)).hasToString("lines[1].quantity: 1 -> 2");
    assertThat(only(diffOf(() -> order.favourite = order.lines.get(0))).path())
        .isEqualTo("favourite");
    assertThat(only(diffOf(() -> order.customer = new Orders.Customer())).path())
        .isEqualTo("customer");
  }

  @Test
  void aCopyKeepsIgnoredObjectsAndLeadsReferencesToCopies() {
    order.favourite = order.lines.get(1);
    order.looks = 5;
    Order copy = DeepDiff.copy(order);

    assertThat(copy.favourite).isSameAs(copy.lines.get(1)).isNotSameAs(order.favourite);
    assertThat(copy.customer).isSameAs(order.customer);
    assertThat(copy.cache).isSameAs(order.cache);
    assertThat(copy.looks).isZero();
  }

  @Test
  void arraysOfPrimitivesAreEditedByIndex() {
    int[][] grid = new int[3][3000];
    int[][] before = DeepDiff.copy(grid);
    grid[1][2500] = 4;

    assertThat(DeepDiff.between(before, grid)).hasToString("[1][2500]: 0 -> 4");
  }

  @Test
  void onlyTrackedObjectsContainersAndNullAreTaken() {
    assertThat(DeepDiff.between(null, null).isEmpty()).isTrue();
    assertThat(only(DeepDiff.between(null, order)).path()).isEmpty();
    assertThatThrownBy(() -> DeepDiff.between("secret", order))
        .isInstanceOf(IllegalArgumentException.class)
        .hasMessageContaining("java.lang.String")
        .hasMessageNotContaining("secret");
    assertThatThrownBy(() -> DeepDiff.copy(new Orders.Customer()))
        .isInstanceOf(IllegalArgumentException.class);
  }
}
