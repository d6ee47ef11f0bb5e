package dev.framewise.tests.deep;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.framewise.History;
import dev.framewise.Snapshot;
import dev.framewise.State;
import dev.framewise.Tracked;
import dev.framewise.tests.deep.Orders.Line;
import dev.framewise.tests.deep.Orders.Order;
import java.util.AbstractList;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.Set;
import java.util.TreeSet;
import org.junit.jupiter.api.Test;

class RestoreInPlaceTest extends WithHolder {
  private void undo(Runnable... frames) {
    Snapshot<Holder> start = observer.snapshot();
    for (Runnable edit : frames) {
      changes(edit);
    }
    observer.restore(start);
    loop.tick();
  }

  @Test
  void theSameObjectsGetTheirOldValues() {
    Order order = hold(Order.of("tea", "milk"));
    List<Line> lines = List.copyOf(order.lines);

    undo(() -> lines.get(0).quantity++, () -> order.lines.remove(0), () -> holder.value = null);

    assertThat(holder.value).isSameAs(order);
    assertThat(order.lines).isEqualTo(lines);
    assertThat(lines.get(0).quantity).isEqualTo(1);
  }

  /** Counts its writes, as an ORM's collection does. */
  static class Persistent extends AbstractList<String> {
    private final List<String> rows = new ArrayList<>(List.of("a", "b", "c"));
    int writes;

    @Override
    public String get(int index) {
      return rows.get(index);
    }

    @Override
    public int size() {
      return rows.size();
    }

    @Override
    public void add(int index, String row) {
      writes++;
      rows.add(index, row);
    }

    @Override
    public String remove(int index) {
      writes++;
      return rows.remove(index);
    }
  }

  @Tracked
  static class Entity {
    List<String> rows = new ArrayList<>();
    int version;
  }

  @Test
  void anEntityKeepsItsOwnCollectionWhichIsWrittenOnlyWhereItDiffers() {
    Persistent rows = new Persistent();
    Entity entity = new Entity();
    entity.rows = rows;
    hold(entity);

    undo(() -> entity.version++);
    assertThat(rows.writes).isZero();
    undo(() -> rows.remove(1), () -> entity.rows = new ArrayList<>());

    assertThat(entity.rows).isSameAs(rows).containsExactly("a", "b", "c");
    assertThat(rows.writes).isEqualTo(2);
  }

  @Test
  void aContainerThatFoundAnotherUseIsLeftAlone() {
    List<String> first = hold(new ArrayList<>(List.of("a")));

    undo(() -> holder.value = null, () -> first.add("elsewhere"));

    assertThat(holder.value).isEqualTo(List.of("a"));
    assertThat(first).containsExactly("a", "elsewhere");
  }

  @Test
  void aContainerThatMovedWithinTheObjectIsStillItsOwn() {
    List<String> first = hold(new ArrayList<>(List.of("a")));

    undo(() -> holder.value = null, () -> holder.value = Optional.of(first), () -> first.add("b"));

    assertThat(holder.value).isSameAs(first).isEqualTo(List.of("a"));
  }

  @Tracked
  static class Name {
    String text;

    Name(String text) {
      this.text = text;
    }

    @Override
    public boolean equals(Object other) {
      return other instanceof Name name && name.text.equals(text);
    }

    @Override
    public int hashCode() {
      return text.hashCode();
    }
  }

  @Test
  void hashedAndSortedContainersAreRefilledAfterTheirElements() {
    Name name = new Name("b");
    Comparator<Name> byText = Comparator.comparing(each -> each.text);
    List<Collection<Name>> containers =
        hold(List.of(new HashSet<>(), new TreeSet<>(byText), new PriorityQueue<>(byText)));
    Map<Name, Integer> ages = new HashMap<>(Map.of(name, 1));
    changes(
        () -> containers.forEach(each -> each.addAll(List.of(name, new Name("c"), new Name("d")))));
    hold(List.of(containers, ages));

    undo(
        () -> {
          containers.forEach(each -> each.remove(name));
          ages.remove(name);
          name.text = "z";
          containers.forEach(each -> each.add(name));
          ages.put(name, 1);
        });

    assertThat(containers).allMatch(each -> each.contains(new Name("b")) && each.size() == 3);
    assertThat(containers.subList(1, 3)).allMatch(each -> each.iterator().next().equals(name));
    assertThat(ages.get(new Name("b"))).isEqualTo(1);
  }

  @Test
  void anAssignedKeyIsNotTakenBackAndCostsNoRedo() {
    Line line = hold(new Line());
    History history = observer.history();
    changes(() -> line.quantity++);
    changes(() -> line.id = 41);

    history.undo();
    history.undo();
    loop.tick();

    assertThat(List.of(line.id, line.quantity)).containsExactly(41, 1);
    assertThat(history.canRedo().get()).isTrue();
  }

  @Test
  void aViewWhoseSourceIsNotInTheStateIsReplacedByACopy() {
    Map<String, Integer> source = new LinkedHashMap<>(Map.of("a", 1));
    hold(List.of(source.keySet(), source.values(), Collections.unmodifiableMap(source)));

    undo(() -> source.put("b", 2));

    assertThat(holder.value).hasToString("[[a], [1], {a=1}]");
    assertThat(source).hasSize(2);
  }

  @Test
  void aViewComesRightThroughItsSource() {
    List<String> source = new ArrayList<>(List.of("a"));
    List<Object> both = hold(List.of(Collections.unmodifiableList(source), source));

    undo(() -> source.add("b"));

    assertThat(holder.value).isSameAs(both).hasToString("[[a], [a]]");
  }

  @Test
  void ifAWriteThrowsTheEarlierOnesAreTakenBack() {
    Line line = new Line();
    Set<Name> names = new HashSet<>(Set.of(new Name("a")));
    Persistent refusing =
        new Persistent() {
          @Override
          public String remove(int index) {
            throw new IllegalStateException("The session is closed");
          }
        };
    hold(List.of(line, names, refusing));
    Snapshot<Holder> start = observer.snapshot();
    line.quantity = 5;
    names.add(new Name("b"));
    refusing.add("d");
    Snapshot<Holder> edited = observer.snapshot();

    assertThatThrownBy(() -> observer.restore(start))
        .hasMessageStartingWith("Can't restore Holder.value, so nothing was restored")
        .hasRootCauseMessage("The session is closed");
    assertThat(observer.snapshot()).isEqualTo(edited);
  }

  record Person(int id, String name) {
    @Override
    public boolean equals(Object other) {
      return other instanceof Person person && person.id == id;
    }

    @Override
    public int hashCode() {
      return id;
    }
  }

  @Test
  void anUndoKeepsAnEarlierReplacementByAnEqualObject() {
    List<Person> people = hold(new ArrayList<>(List.of(new Person(1, "old"))));
    History history = observer.history();
    changes(() -> people.set(0, new Person(1, "renamed")));
    changes(() -> people.add(new Person(2, "second")));

    history.undo();

    assertThat(people).extracting(Person::name).containsExactly("renamed");
  }

  static class Table {
    @State final List<Line> rows = new ArrayList<>();

    @State(identity = true)
    Line selected;
  }

  @Test
  void anotherObjectGetsCopiesAndItsReferencesLeadToThem() {
    Table source = new Table();
    source.selected = new Line(1, "tea");
    source.rows.add(source.selected);
    Table target = new Table();

    RestoreInPlaceTest_TableObserver.of(loop, target)
        .restore(RestoreInPlaceTest_TableObserver.of(loop, source).snapshot());

    assertThat(target.selected).isSameAs(target.rows.get(0)).isNotSameAs(source.selected);
    assertThat(target.selected.product).isEqualTo("tea");
  }
}
