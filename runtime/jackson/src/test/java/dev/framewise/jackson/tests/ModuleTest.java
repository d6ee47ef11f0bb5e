package dev.framewise.jackson.tests;

import static dev.framewise.jackson.tests.OnDisk.json;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.annotation.JsonIgnore;
import com.fasterxml.jackson.annotation.JsonProperty;
import dev.framewise.Changes;
import dev.framewise.Child;
import dev.framewise.DeepDiff;
import dev.framewise.FrameLoop;
import dev.framewise.ListDiff;
import dev.framewise.ManualLoop;
import dev.framewise.MapDiff;
import dev.framewise.OnChange;
import dev.framewise.SetDiff;
import dev.framewise.Snapshot;
import dev.framewise.State;
import dev.framewise.Task;
import dev.framewise.jackson.FramewiseModule;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntConsumer;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.DatabindException;
import tools.jackson.databind.ObjectMapper;
import tools.jackson.databind.json.JsonMapper;

class ModuleTest {
  static final ObjectMapper MAPPER = JsonMapper.builder().addModule(new FramewiseModule()).build();

  private static void assertWritten(Object value, String expected) {
    assertThat(MAPPER.readTree(MAPPER.writeValueAsString(value))).isEqualTo(json(expected));
  }

  static class Search {
    final int version = 2;
    final Object lock = new Object();
    @State String query = "tea";
    @State String found = "";
    @State boolean busy;
    @State Throwable error;
    @State int done;
    @State String token = "secret";
    @JsonProperty String asked = "for";
    public String plain = "plain";

    @Child(undoable = false)
    Page popup = new Page();

    @Task(id = "query", into = "found", running = "busy", error = "error", progress = "done")
    String find(String query, IntConsumer progress) {
      return query;
    }

    public String getQuery() {
      return "from the getter";
    }

    public void setQuery(String query) {
      throw new AssertionError("A setter may refuse a state that is half read");
    }

    @JsonIgnore
    public String getToken() {
      return token;
    }
  }

  @Test
  void aModelIsItsStateAndWhatJacksonsAnnotationsSay() {
    assertWritten(new Search(), "{'version':2,'query':'tea','found':'','asked':'for'}");
    assertThat(MAPPER.readValue("{\"query\":\"milk\"}", Search.class).query).isEqualTo("milk");
  }

  static class Bean extends Entity {
    public int getAnswer() {
      return 42;
    }
  }

  @Test
  void otherClassesAreLeftToJacksonThoughTheyShareABaseWithAModel() {
    assertThat(MAPPER.writeValueAsString(new Album())).contains("\"id\"");
    assertWritten(new Bean(), "{'answer':42}");
  }

  @Test
  void aSharedObjectFailsWithItsPath() {
    Book book = new Book();
    book.pages.add(book.cover);

    assertThatThrownBy(() -> MAPPER.writeValueAsString(book))
        .isInstanceOf(DatabindException.class)
        .hasMessageContainingAll("Page is reached twice", "Book[\"pages\"]", "[0]");
  }

  @Test
  void aSnapshotIsItsValuesAndADiffItsEdits() {
    Book book = new Book();
    book.cover.rows.add(new Row(7, "a"));
    BookObserver observer = BookObserver.of(FrameLoop.manual(), book);
    Snapshot<Book> before = observer.snapshot();
    book.cover.rows.get(0).text = "b";
    book.pages.add(new Page());

    assertWritten(
        before,
        """
        {'title':'','slug':'','pages':[],
         'cover':{'heading':'','rows':[{'id':7,'text':'a','amount':0}],'pages':[]}}
        """);
    assertWritten(
        before.deepDiff(observer.snapshot()),
        """
        [{'kind':'SET','path':'cover.rows[0].text','key':7,'before':'a','after':'b','from':-1},
         {'kind':'INSERT','path':'pages[0]','key':null,'before':null,
          'after':{'heading':'','rows':[],'pages':[]},'from':-1}]
        """);
    assertWritten(
        DeepDiff.between(List.of(1, 2, 3), List.of(2, 3, 1)),
        "[{'kind':'MOVE','path':'[2]','key':null,'before':1,'after':1,'from':0}]");
  }

  static class Stack {
    @Child final List<Settings> parts = new ArrayList<>(List.of(new Settings()));
    String written;

    @OnChange
    void changed(Changes changes) {
      written = MAPPER.writeValueAsString(changes);
    }
  }

  @Test
  void bothSidesOfAChangeMayHoldTheSameObject() {
    ManualLoop loop = FrameLoop.manual();
    Stack stack = ModuleTest_StackObserver.of(loop, new Stack()).model();
    loop.tick();
    stack.parts.add(new Settings());
    loop.tick();

    var change = MAPPER.readTree(stack.written).get(0);
    assertThat(change.get("path").asString()).isEqualTo("parts");
    assertThat(change.get("before")).hasSize(1);
    assertThat(change.get("after")).hasSize(2);
  }

  @Test
  void theDiffsOfContainersAreTheirContents() {
    assertWritten(
        ListDiff.between(List.of("a"), List.of("b")),
        """
        {'removals':[{'index':0,'element':'a'}],'insertions':[{'index':0,'element':'b'}],
         'moves':[],'updates':[]}
        """);
    assertWritten(SetDiff.between(Set.of(1), Set.of(2)), "{'added':[2],'removed':[1]}");
    assertWritten(
        MapDiff.between(Map.of("a", 1), Map.of("a", 2)),
        "{'added':{},'removed':{},'changed':{'a':{'path':'a','before':1,'after':2}}}");
  }
}
