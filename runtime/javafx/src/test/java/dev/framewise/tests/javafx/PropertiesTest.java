package dev.framewise.tests.javafx;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.framewise.Binding;
import dev.framewise.SceneScope;
import dev.framewise.javafx.FxBindings;
import dev.framewise.tests.javafx.Form.Row;
import java.lang.ref.WeakReference;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import javafx.beans.property.DoubleProperty;
import javafx.beans.property.IntegerProperty;
import javafx.beans.property.SimpleDoubleProperty;
import javafx.beans.property.SimpleIntegerProperty;
import javafx.beans.property.SimpleListProperty;
import javafx.beans.property.SimpleMapProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleSetProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.beans.value.ObservableValue;
import javafx.collections.FXCollections;
import javafx.collections.ListChangeListener;
import javafx.collections.ObservableList;
import org.junit.jupiter.api.Test;

/** Properties and lists, which need neither a toolkit nor a display. */
class PropertiesTest extends ManualCase {
  private final StringProperty property = new SimpleStringProperty(null, "title");

  @Test
  void aPropertyIsBoundBothWaysWithNoEcho() {
    form.text = "first";
    FxBindings.bind(loop, property, observer.textBinding());
    assertThat(property.get()).isEqualTo("first");
    form.text = "second";
    loop.tick();
    assertThat(property.get()).isEqualTo("second");
    property.set("third");
    loop.tick();
    assertThat(form.sets).containsExactly("third");
  }

  @Test
  void afterAnyEditThePropertyHasWhatTheBindingHolds() {
    FxBindings.bind(loop, property, observer.textBinding().onlyIf(text -> text.length() < 5));
    form.setter = text -> text.toUpperCase(Locale.ROOT);
    form.handler = text -> text.equals("NO") ? "OK" : text;
    for (String edit : List.of("ok", "too long", "no")) {
      property.set(edit);
      loop.tick();
      assertThat(property.get()).as("after %s", edit).isEqualTo("OK");
    }
  }

  @Test
  void whatASetterThrowsIsAFailureOfTheLoopAndUndoesTheEdit() {
    FxBindings.bind(loop, property, observer.textBinding());
    form.setter =
        text -> {
          throw new IllegalArgumentException("bad");
        };
    property.set("edit");
    assertThatThrownBy(loop::tick).hasMessage("bad");
    assertThat(property.get()).isEmpty();
  }

  @Test
  void numbersAreBoundByTheirOwnTypes() {
    IntegerProperty number = new SimpleIntegerProperty();
    DoubleProperty level = new SimpleDoubleProperty();
    FxBindings.bind(loop, number, observer.numberBinding());
    FxBindings.bind(loop, level, observer.levelBinding());
    number.set(3);
    level.set(0.5);
    assertThat(List.of(form.number, form.level)).isEqualTo(List.of(3, 0.5));
    form.number = 4;
    form.level = 0.25;
    loop.tick();
    assertThat(List.of(number.get(), level.get())).isEqualTo(List.of(4, 0.25));
  }

  @Test
  void aBindingEndsWithTheNextAndWithItsScope() {
    Form second = new Form();
    SceneScope scene = loop.newScene();
    FxBindings.bind(loop, property, observer.textBinding());
    FxBindings.bind(scene, property, FormObserver.of(loop, second).textBinding());
    property.set("typed");
    scene.close();
    property.set("too late");
    form.text = "unseen";
    loop.tick();
    assertThat(form.sets).isEmpty();
    assertThat(second.sets).containsExactly("typed");
    assertThat(property.get()).isEqualTo("too late");
  }

  @Test
  void aBoundPropertyIsRefusedByName() {
    property.bind(new SimpleStringProperty());
    assertThatIllegalArgumentException()
        .isThrownBy(() -> FxBindings.bind(loop, property, observer.textBinding()))
        .withMessageContainingAll("'title'", "Unbind");
  }

  @Test
  void liveValuesAndObservableValuesTurnIntoEachOther() {
    List<String> heard = new ArrayList<>();
    property.bind(FxBindings.observable(loop, observer.textValue()));
    FxBindings.value(loop, property).onChange((before, after) -> heard.add(before + ">" + after));
    form.text = "a";
    loop.tick();
    assertThat(heard).containsExactly(">a");
  }

  @Test
  void anObservableListensOnlyWhileItHasAListener() {
    List<Integer> read = new ArrayList<>();
    ObservableValue<String> text =
        FxBindings.observable(loop, observer.numberValue().map(n -> read.add(n) ? "n" + n : ""));
    property.bind(text);
    form.number = 1;
    loop.tick();
    assertThat(property.get()).isEqualTo("n1");
    property.unbind();
    read.clear();
    form.number = 2;
    loop.tick();
    assertThat(read).isEmpty();
    assertThat(text.getValue()).isEqualTo("n2");
    property.bind(text);
    form.number = 3;
    loop.tick();
    assertThat(property.get()).isEqualTo("n3");
  }

  @Test
  void aScopeKeepsNothingOfAnUnboundObservable() {
    ObservableValue<String> text = FxBindings.observable(observer, observer.textValue());
    property.bind(text);
    property.unbind();
    WeakReference<Object> reference = new WeakReference<>(text);
    text = null;
    loop.tick();
    System.gc();
    assertThat(reference.get()).isNull();
  }

  @Test
  void anObservableTellsOfAListThatChangedInPlace() {
    List<Integer> sizes = new ArrayList<>();
    for (var rows : List.of(observer.rowsValue(), observer.rowsBinding())) {
      FxBindings.observable(loop, rows)
          .addListener((source, before, after) -> sizes.add(after.size()));
    }
    loop.tick();
    form.fill(1);
    loop.tick();
    form.fill(1);
    loop.tick();
    assertThat(sizes).containsExactly(1, 1, 2, 2);
  }

  @Test
  void theContentsOfListSetAndMapPropertiesAreHeard() {
    var list = new SimpleListProperty<String>(FXCollections.observableArrayList());
    var set = new SimpleSetProperty<String>(FXCollections.observableSet(new HashSet<>()));
    var map = new SimpleMapProperty<String, Integer>(FXCollections.observableHashMap());
    List<String> heard = new ArrayList<>();
    for (ObservableValue<?> contents : List.of(list, set, map)) {
      FxBindings.value(loop, contents).onChange((before, after) -> heard.add(before + ">" + after));
    }
    loop.tick();
    list.add("a");
    set.add("b");
    map.put("c", 1);
    loop.tick();
    assertThat(heard).containsExactly("[]>[a]", "[]>[b]", "{}>{c=1}");
  }

  @Test
  void itemsFireWhatTheDiffFoundAndOneChangeForALargeOne() {
    form.fill(1000);
    ObservableList<Row> items = FxBindings.items(loop, observer.rowsValue(), Row::id);
    List<String> changes = new ArrayList<>();
    items.addListener(
        (ListChangeListener<Row>)
            change -> {
              while (change.next()) {
                changes.add(
                    "%s: -%s +%s"
                        .formatted(
                            change.getFrom(), change.getRemovedSize(), change.getAddedSize()));
              }
            });
    form.rows.remove(5);
    form.rows.add(new Row(-1, "new"));
    form.rows.set(0, new Row(0, "renamed"));
    loop.tick();
    Collections.reverse(form.rows);
    loop.tick();
    assertThat(changes).containsExactly("5: -1 +0", "0: -1 +1", "999: -0 +1", "0: -1000 +1000");
    assertThat(items).isEqualTo(form.rows);
    assertThatThrownBy(() -> items.remove(0)).isInstanceOf(UnsupportedOperationException.class);
  }

  @Test
  void listPropertiesWithEqualContentsKeepTheirOwnBindings() {
    var source =
        new SimpleObjectProperty<ObservableList<String>>(FXCollections.observableArrayList());
    Binding<ObservableList<String>> binding = loop.binding(source::get, source::set);
    var first = new SimpleListProperty<String>(FXCollections.observableArrayList());
    var second = new SimpleListProperty<String>(FXCollections.observableArrayList());
    FxBindings.bind(loop, first, binding);
    FxBindings.bind(loop, second, binding);
    loop.tick();
    source.set(FXCollections.observableArrayList("a"));
    loop.tick();
    assertThat(first.get()).containsExactly("a");
    assertThat(second.get()).containsExactly("a");
  }
}
