package dev.framewise.jackson.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.annotation.JsonCreator;
import com.fasterxml.jackson.annotation.JsonProperty;
import dev.framewise.Child;
import dev.framewise.Observed;
import dev.framewise.Published;
import dev.framewise.State;
import dev.framewise.jackson.JsonFile;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;

/** No save writes a file that the next start refuses for what a final field holds. */
class FinalContainersTest extends OnDisk {
  static class Board {
    @Observed(undoable = true)
    final Set<Page> panes = Set.copyOf(List.of(new Page(), new Page()));

    @State final Set<Row> pinned = Set.of(new Row(1, ""));
    @State final List<List<String>> columns = List.of(new ArrayList<>(), new ArrayList<>());
    @State final Map<String, List<String>> lanes = Map.of("done", new ArrayList<>());
    @Child final List<Card> cards = new ArrayList<>();
  }

  static class Card {
    @State final List<String> tags;
    @State final List<String> owners;
    @State final List<String> steps;
    @State final Map<String, Integer> votes;
    @State final int[] scores;
    @State final Row cover;

    Card() {
      tags = List.of("new", "unread");
      owners = Collections.emptyList();
      steps = Arrays.asList();
      votes = Map.of("nobody", 0);
      scores = new int[0];
      cover = new Row();
    }

    Card(String name) {
      tags = List.of(name);
      owners = List.of(name);
      steps = Arrays.asList(name);
      votes = Map.of(name, 1);
      scores = new int[] {3};
      cover = null;
    }
  }

  private Board reopen(Board board, Runnable edits) {
    try (var observer = FinalContainersTest_BoardObserver.of(loop, board)) {
      JsonFile.keep(observer, file);
      edits.run();
    }
    Board again = new Board();
    JsonFile.keep(FinalContainersTest_BoardObserver.of(loop, again), file);
    return again;
  }

  @Test
  void whatWasEditedInsideAnImmutableContainerComesBackAndIsWatched() {
    Board board = new Board();
    Board again =
        reopen(
            board,
            () -> {
              board.panes.iterator().next().heading = "left";
              board.pinned.iterator().next().text = "first";
              board.columns.get(1).add("call");
              board.lanes.get("done").add("write");
            });

    assertThat(again.panes).map(pane -> pane.heading).containsExactlyInAnyOrder("left", "");
    assertThat(again.pinned).map(row -> row.text).containsExactly("first");
    assertThat(again.columns).containsExactly(List.of(), List.of("call"));
    assertThat(again.lanes).isEqualTo(Map.of("done", List.of("write")));

    pass(1000);
    again.panes.forEach(pane -> pane.heading = "both");
    pass(1000);
    assertThat(saved().get("panes").findValuesAsString("heading")).containsExactly("both", "both");
    again.columns.get(0).add("read");
    pass(1000);
    assertThat(saved().get("columns")).isEqualTo(json("[['read'],['call']]"));
    assertThat(failures).isEmpty();
  }

  @Test
  void whatAnotherConstructorGaveComesBack() {
    Board board = new Board();
    Card card = reopen(board, () -> board.cards.add(new Card("ada"))).cards.get(0);

    assertThat(card).usingRecursiveComparison().isEqualTo(new Card("ada"));
    assertThat(card.steps.set(0, "still settable")).isEqualTo("ada");
    assertThat(failures).isEmpty();
  }

  @Test
  void anotherLengthForTheProgramsOwnArrayIsRefused() throws IOException {
    write("{'margins':[1]}");

    assertThatThrownBy(() -> JsonFile.keep(AlbumObserver.of(loop, new Album()), file))
        .hasMessageContaining("Album.margins is a final array");
  }

  static class Log {
    private final List<String> own = new ArrayList<>();
    @Published final List<String> lines = Collections.unmodifiableList(own);
  }

  static class Index {
    private final Map<String, Integer> own = new HashMap<>();
    @Published final Set<String> words = own.keySet();
  }

  static class Receipt {
    @State final List<String> items;

    @JsonCreator
    Receipt(@JsonProperty("items") List<String> items) {
      this.items = Collections.unmodifiableList(items);
    }
  }

  static class Desk {
    @State final List<String> notes = new ArrayList<>();
    @Published final transient List<String> shown = Collections.unmodifiableList(notes);
    @Child Receipt receipt;
    @Child Log log;
    @Child Column column;
  }

  @Test
  void aViewIsRefusedAtOnceWithTheRemedy() throws IOException {
    assertThatThrownBy(
            () -> JsonFile.keep(FinalContainersTest_LogObserver.of(loop, new Log()), file))
        .hasMessageContainingAll("Log.lines is a final view", "transient");
    assertThat(file).doesNotExist();

    write("{'words':['a']}");
    assertThatThrownBy(
            () -> JsonFile.keep(FinalContainersTest_IndexObserver.of(loop, new Index()), file))
        .hasMessageContainingAll("Index.words is a final view", "transient");
  }

  @Test
  void aViewThatTurnsUpLaterFailsTheSaveAndTheFileStillOpens() {
    Desk desk = new Desk();
    var observer = FinalContainersTest_DeskObserver.of(loop, desk);
    JsonFile.keep(observer, file);
    desk.notes.add("kept");
    desk.receipt = new Receipt(List.of("ink"));
    pass(1000);
    assertThat(failures).isEmpty();

    desk.log = new Log();
    observer.close();
    Desk again = new Desk();
    JsonFile.keep(FinalContainersTest_DeskObserver.of(loop, again), file);

    assertThat(failures.get(0).cause()).hasMessageContaining("at log: Log.lines is a final view");
    assertThat(again.shown).containsExactly("kept");
    assertThat(again.receipt.items).containsExactly("ink");
  }

  static class Column {
    @State final List<String> states = List.of("open", "shut");
    final String name;

    @JsonCreator
    Column(@JsonProperty("name") String name) {
      this.name = name;
    }
  }

  @Test
  void aFixedListThatComesBeforeACreatorsArgumentIsRead() throws IOException {
    write("{'column':{'states':['open','shut'],'name':'bugs'}}");
    Desk desk = new Desk();
    JsonFile.keep(FinalContainersTest_DeskObserver.of(loop, desk), file);

    assertThat(desk.column).usingRecursiveComparison().isEqualTo(new Column("bugs"));
  }
}
