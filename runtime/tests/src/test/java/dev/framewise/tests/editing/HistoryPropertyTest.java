package dev.framewise.tests.editing;

import static org.assertj.core.api.Assertions.assertThat;

import dev.framewise.FrameLoop;
import dev.framewise.History;
import dev.framewise.ManualLoop;
import dev.framewise.State;
import dev.framewise.Task;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.List;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.Size;

class HistoryPropertyTest {
  enum Action {
    FLIP,
    ADD,
    REMOVE,
    TYPE,
    FRAME,
    UNDO,
    REDO,
    SAVE,
    REVERT,
    CLEAR,
    LOAD,
    REMOUNT
  }

  record Copy(boolean flag, List<Integer> items, String text) {
    Copy withText(String other) {
      return new Copy(flag, items, other);
    }
  }

  static class Form {
    @State boolean flag;
    @State final List<Integer> items = new ArrayList<>();
    @State String text = "";

    @State(undoable = false)
    int request;

    @Task(id = "request", into = "text")
    String load(int number) {
      return " result " + number;
    }

    void setText(String given) {
      text = given.strip();
    }

    Copy copy() {
      return new Copy(flag, List.copyOf(items), text);
    }
  }

  /** What an editor's author would write by hand. */
  static class Stacks {
    Deque<Copy> undos = new ArrayDeque<>();
    Deque<Copy> redos = new ArrayDeque<>();
    Copy current = new Form().copy();
    Copy saved = current;
    boolean leftUnsaved;
    boolean leftTextUnsaved;

    void step(Copy state) {
      if (!state.equals(current)) {
        undos.push(current);
        redos.clear();
        current = state;
      }
    }

    void load(String text) {
      boolean edited =
          leftTextUnsaved
              || Stream.of(undos, redos, List.of(saved))
                  .flatMap(Collection::stream)
                  .anyMatch(state -> !state.text().equals(current.text()));
      if (edited) {
        step(current.withText(text));
        return;
      }
      undos = new ArrayDeque<>(undos.stream().map(state -> state.withText(text)).toList());
      redos = new ArrayDeque<>(redos.stream().map(state -> state.withText(text)).toList());
      current = current.withText(text);
      saved = saved.withText(text);
    }

    void save() {
      saved = current;
      leftUnsaved = false;
      leftTextUnsaved = false;
    }

    void restart() {
      leftUnsaved |= !saved.equals(current);
      leftTextUnsaved |= !saved.text().equals(current.text());
      saved = current;
      undos.clear();
      redos.clear();
    }

    void move(Deque<Copy> from, Deque<Copy> to) {
      if (!from.isEmpty()) {
        to.push(current);
        current = from.pop();
      }
    }
  }

  @Property(seed = "1", tries = 500)
  void anySeriesOfActionsAgreesWithStacksOfCopies(@ForAll @Size(max = 60) List<Action> actions) {
    Deque<Runnable> runs = new ArrayDeque<>();
    ManualLoop loop = FrameLoop.builder().taskExecutor(runs::add).manual();
    Form form = new Form();
    var observer = HistoryPropertyTest_FormObserver.of(loop, form);
    History history = observer.history();
    Stacks stacks = new Stacks();
    for (Action action : actions) {
      boolean isEdit = action.compareTo(Action.FRAME) < 0;
      if (!isEdit) {
        stacks.step(form.copy());
      }
      switch (action) {
        case FLIP -> form.flag = !form.flag;
        case ADD -> form.items.add(form.items.size());
        case REMOVE -> form.items.removeIf(item -> item == form.items.size() - 1);
        case TYPE ->
            form.text = form.text.endsWith("!") ? form.text.replace("!", "") : form.text + "!";
        case FRAME -> loop.tick();
        case UNDO -> {
          history.undo();
          stacks.move(stacks.undos, stacks.redos);
        }
        case REDO -> {
          history.redo();
          stacks.move(stacks.redos, stacks.undos);
        }
        case SAVE -> {
          history.markSaved();
          stacks.save();
        }
        case REVERT -> {
          history.revert();
          stacks.step(stacks.saved);
        }
        case CLEAR -> {
          history.clear();
          stacks.restart();
          stacks.save();
        }
        case LOAD -> {
          form.request++;
          loop.tick();
          runs.removeLast().run();
          loop.tick();
          stacks.load("result " + form.request);
        }
        case REMOUNT -> {
          observer.close();
          loop.tick();
          observer = HistoryPropertyTest_FormObserver.of(loop, form);
          history = observer.history();
          stacks.restart();
        }
      }
      assertThat(history.modified().get())
          .isEqualTo(stacks.leftUnsaved || !form.copy().equals(stacks.saved));
      if (!isEdit) {
        assertThat(form.copy()).isEqualTo(stacks.current);
        assertThat(history.canUndo().get()).isEqualTo(!stacks.undos.isEmpty());
        assertThat(history.canRedo().get()).isEqualTo(!stacks.redos.isEmpty());
      }
    }
  }
}
