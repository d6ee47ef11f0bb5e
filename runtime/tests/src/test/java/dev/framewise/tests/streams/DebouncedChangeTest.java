package dev.framewise.tests.streams;

import static dev.framewise.tests.streams.Threads.onAnotherThread;
import static java.time.Duration.ofMillis;
import static org.assertj.core.api.Assertions.assertThat;

import dev.framewise.Changes;
import dev.framewise.Child;
import dev.framewise.Failure;
import dev.framewise.OnChange;
import dev.framewise.OnUnmount;
import dev.framewise.State;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class DebouncedChangeTest extends OnManualLoop {
  class Note {
    @State String text = "";

    @OnChange(value = "text", debounceMillis = 300)
    void save(String before, String after) {
      trace.add(before + ">" + after);
    }

    @OnUnmount
    void unmounted() {
      trace.add("unmounted");
    }
  }

  class Form {
    @State int age;
    @State final List<String> tags = new ArrayList<>();

    @OnChange(debounceMillis = 300)
    void save(Changes changes) {
      changes.forEach(
          change -> trace.add(change.path() + " " + change.before() + ">" + change.after()));
    }
  }

  class Search {
    @State String query = "a";

    @OnChange(value = "query", initial = true, debounceMillis = 300)
    void search(String text) {
      trace.add(text);
      query = text.strip();
    }
  }

  static class Folder {
    @Child Note note;
  }

  private final Note note = new Note();

  private DebouncedChangeTest_NoteObserver mount() {
    var observer = DebouncedChangeTest_NoteObserver.of(loop, note);
    loop.tick();
    return observer;
  }

  private void type(String text, long pause) {
    note.text = text;
    advance(pause);
  }

  @Test
  void itRunsAfterQuietWithTheValueBeforeTheBurstAndTheLast() {
    mount();
    type("a", 299);
    type("ab", 299);
    traced();
    advance(1);
    traced(">ab");
    type("abc", 1_000);
    traced("ab>abc");
  }

  @Test
  void aBurstThatEndsWhereItBeganIsNothing() {
    mount();
    type("a", 100);
    type("", 1_000);
    traced();
  }

  @Test
  void anEditThatTheDueFrameSeesFirstIsNoQuiet() {
    mount();
    type("a", 299);
    note.text = "ab";
    loop.tick(ofMillis(1));
    advance(1_000);
    traced(">ab");
  }

  @Test
  void anOwedCallRunsFirstOnUnmountingAndOnlyOnce() {
    var observer = mount();
    type("a", 100);
    observer.close();
    advance(1_000);
    traced(">a", "unmounted");
  }

  @Test
  void anEditThatNoFrameHasSeenIsSavedOnUnmounting() {
    var observer = mount();
    type("a", 100);
    note.text = "ab";
    observer.close();
    loop.tick();
    traced(">ab", "unmounted");
  }

  @Test
  void aRemovedChildSavesAnEditThatNoFrameHasSeen() {
    Folder folder = new Folder();
    folder.note = note;
    DebouncedChangeTest_FolderObserver.of(loop, folder);
    loop.tick();
    note.text = "a";
    folder.note = null;
    loop.tick();
    traced(">a", "unmounted");
  }

  @Test
  void anEditBeforeTheFirstFrameIsSavedOnUnmounting() {
    var observer = DebouncedChangeTest_NoteObserver.of(loop, note);
    note.text = "a";
    observer.close();
    loop.tick();
    traced(">a", "unmounted");
  }

  @Test
  void closingTheLoopSavesAQueuedEdit() {
    var observer = mount();
    onAnotherThread(() -> observer.setText("a"));
    loop.close();
    traced(">a", "unmounted");
  }

  @Test
  void nothingIsOwedAfterASaveOrForAnEditThatWasTakenBack() {
    var observer = mount();
    type("a", 300);
    type("ab", 100);
    note.text = "a";
    observer.close();
    loop.tick();
    traced(">a", "unmounted");
  }

  @Test
  void changesCoverTheWholeBurstAndLeaveOutWhatWasSetBack() {
    Form form = new Form();
    DebouncedChangeTest_FormObserver.of(loop, form);
    form.tags.add("a");
    advance(200);
    form.age = 1;
    advance(200);
    form.tags.add("b");
    advance(300);
    traced("age 0>1", "tags []>[a, b]");
    form.age = 2;
    advance(200);
    form.age = 1;
    form.tags.clear();
    advance(300);
    traced("tags [a, b]>[]");
  }

  @Test
  void initialRunsInTheFirstPassAndWhatTheMethodWritesStartsANewBurst() {
    var observer = DebouncedChangeTest_SearchObserver.of(loop, new Search());
    loop.tick();
    traced("a");
    observer.setQuery("b ");
    advance(300);
    traced("b ");
    advance(300);
    traced("b");
  }

  class Slider {
    @State double level = 0.5;
    @State char unit = 'm';
    @State short step = -2;
    @State byte grade = -3;

    @OnChange(value = "level", debounceMillis = 300)
    void level(double before, double after) {
      trace.add(before + ">" + after);
    }

    @OnChange(value = "unit", debounceMillis = 300)
    void unit(char before, char after) {
      trace.add(before + ">" + after);
    }

    @OnChange(value = "step", debounceMillis = 300)
    void step(short before, short after) {
      trace.add(before + ">" + after);
    }

    @OnChange(value = "grade", debounceMillis = 300)
    void grade(byte before, byte after) {
      trace.add(before + ">" + after);
    }
  }

  @Test
  void primitivesArriveAsTheyAre() {
    Slider slider = new Slider();
    DebouncedChangeTest_SliderObserver.of(loop, slider);
    slider.level = -1.5;
    slider.unit = 's';
    slider.step = 300;
    slider.grade = 127;
    advance(300);
    traced("0.5>-1.5", "m>s", "-2>300", "-3>127");
  }

  class Measured {
    @State String text = "";

    @OnChange(debounceMillis = 300)
    void any(Changes changes) {
      trace.add(changes.toString());
    }

    @OnChange(value = "text.length", debounceMillis = 300)
    void length(Changes changes) {
      trace.add(changes.toString());
    }
  }

  @Test
  void changesListTheMembersOrElseThePathsThatTheMethodNames() {
    DebouncedChangeTest_MeasuredObserver.of(loop, new Measured()).setText("ab");
    advance(300);
    traced("[text:  -> ab]", "[text.length: 0 -> 2]");
  }

  class Fragile {
    @State(copy = "duplicate")
    String text = "old";

    boolean broken;

    String duplicate(String value) {
      return broken && value.equals("old") ? Signals.boom("no copy") : value;
    }

    @OnChange(value = "text", debounceMillis = 10)
    void save(String before, String after) {
      trace.add(before + " -> " + after);
    }
  }

  @Test
  void aValueThatCannotBeCopiedForTheHandlerIsReportedAndLaterEditsAreSaved() {
    Fragile fragile = new Fragile();
    DebouncedChangeTest_FragileObserver.of(loop, fragile).setText("new");
    loop.tick();
    fragile.broken = true;
    advance(10);
    assertThat(takeFailures()).extracting(Failure::member).containsExactly("save");
    fragile.text = "newer";
    advance(10);
    traced("new -> newer");
  }
}
