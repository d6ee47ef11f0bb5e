package dev.framewise.jackson.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.annotation.JsonBackReference;
import com.fasterxml.jackson.annotation.JsonIdentityInfo;
import com.fasterxml.jackson.annotation.JsonManagedReference;
import com.fasterxml.jackson.annotation.JsonTypeInfo;
import com.fasterxml.jackson.annotation.JsonUnwrapped;
import com.fasterxml.jackson.annotation.ObjectIdGenerators;
import dev.framewise.Child;
import dev.framewise.Observed;
import dev.framewise.State;
import dev.framewise.Tracked;
import dev.framewise.jackson.JsonFile;
import java.io.IOException;
import java.time.DayOfWeek;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.jupiter.api.Test;

/** Less usual models go through a restart, and are still followed after it. */
class ShapesTest extends OnDisk {
  @JsonIdentityInfo(generator = ObjectIdGenerators.IntSequenceGenerator.class)
  static class Tree {
    @Child final List<Leaf> leaves = new ArrayList<>();
  }

  static class Leaf {
    @Observed(undoable = true)
    Tree tree;

    @State int size;
  }

  @Test
  void aPartPointsBackToTheVeryObjectThatWasReadInto() {
    Tree tree = new Tree();
    try (var observer = ShapesTest_TreeObserver.of(loop, tree)) {
      JsonFile.keep(observer, file);
      tree.leaves.add(new Leaf());
      tree.leaves.get(0).tree = tree;
    }
    Tree again = new Tree();
    var observer = ShapesTest_TreeObserver.of(loop, again);
    JsonFile.keep(observer, file);
    pass(0);
    assertThat(again.leaves.get(0).tree).isSameAs(again);
    assertThat(observer.history().canUndo().get()).isFalse();

    again.leaves.get(0).size = 3;
    pass(500);
    assertThat(saved()).isEqualTo(json("{'@id':1,'leaves':[{'tree':1,'size':3}]}"));
    assertThat(failures).isEmpty();
  }

  @Tracked
  static class Order {
    @JsonManagedReference final List<Line> lines = new ArrayList<>();
  }

  @Tracked
  static class Line {
    @JsonBackReference Order order;
    int quantity;
  }

  @JsonTypeInfo(use = JsonTypeInfo.Id.SIMPLE_NAME)
  static class Pane {
    @State int width;
  }

  record Basket(List<String> items) {}

  static class Finals {
    @State final Set<DayOfWeek> days = EnumSet.of(DayOfWeek.MONDAY);
    @State final Map<DayOfWeek, Integer> hours = new EnumMap<>(Map.of(DayOfWeek.MONDAY, 1));
    @State final List<String> shared = new CopyOnWriteArrayList<>(List.of("default"));
    @State final Order order = new Order();
    @State final Basket basket = new Basket(new ArrayList<>());
    @Child final Pane pane = new Pane();
    @Child @JsonUnwrapped final Page page = new Page();
  }

  @Test
  void finalFieldsOfEveryKindAreReadAndTheirEditsSaved() throws IOException {
    write(
        """
        {'days':['FRIDAY'],'hours':{'FRIDAY':2},'shared':['a'],'order':{'lines':[{'quantity':2}]},
         'basket':{'items':['tea']},'pane':{'@type':'Pane','width':5},'heading':'flat'}
        """);
    Finals finals = new Finals();
    var observer = ShapesTest_FinalsObserver.of(loop, finals);
    loop.tick();
    JsonFile.keep(observer, file);
    pass(1000);
    assertThat(finals.days).isInstanceOf(EnumSet.class).containsExactly(DayOfWeek.FRIDAY);
    assertThat(finals.hours).isEqualTo(Map.of(DayOfWeek.FRIDAY, 2));
    assertThat(finals.shared).isInstanceOf(CopyOnWriteArrayList.class).containsExactly("a");
    assertThat(finals.order.lines.get(0).order).isSameAs(finals.order);
    assertThat(observer.history().canUndo().get()).isFalse();

    finals.pane.width++;
    pass(500);
    assertThat(saved().at("/pane/width").asInt()).isEqualTo(6);
    finals.basket.items().add("milk");
    pass(500);
    assertThat(saved().at("/basket/items")).isEqualTo(json("['tea','milk']"));
    finals.page.heading += "ter";
    pass(500);
    assertThat(saved().get("heading").asString()).isEqualTo("flatter");
    assertThat(failures).isEmpty();
  }

  @Tracked
  static class Track {
    String name;

    Track(String name) {
      this.name = name;
    }
  }

  static class Player {
    @State Track track;
  }

  @Test
  void aClassThatJacksonCannotMakeIsNamedWithTheRemedy() throws IOException {
    write("{'track':{'name':'a'}}");
    assertThatThrownBy(() -> JsonFile.keep(ShapesTest_PlayerObserver.of(loop, new Player()), file))
        .hasMessageContainingAll("at track", "Track needs a constructor", "@JsonCreator");
  }

  static class Base {
    @State int value;
  }

  @SuppressWarnings("HidingField")
  static class Hiding extends Base {
    @State int value;
  }

  @Test
  void aHiddenFieldIsRefused() {
    assertThatThrownBy(() -> JsonFile.keep(ShapesTest_HidingObserver.of(loop, new Hiding()), file))
        .hasMessageContainingAll("Base.value", "hidden");
  }
}
