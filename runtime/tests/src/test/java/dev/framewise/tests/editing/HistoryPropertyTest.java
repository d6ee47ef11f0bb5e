package dev.framewise.tests.editing;

import static org.assertj.core.api.Assertions.assertThat;

import dev.framewise.FrameLoop;
import dev.framewise.History;
import dev.framewise.ManualLoop;
import dev.framewise.State;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.Size;

class HistoryPropertyTest {
  enum Action {
    FLIP,
    ADD,
    REMOVE,
    FRAME,
    UNDO,
    REDO,
    SAVE,
    REVERT
  }

  static class Form {
    @State boolean flag;
    @State final List<Integer> items = new ArrayList<>();

    List<Object> copy() {
      return List.of(flag, List.copyOf(items));
    }
  }

  /** What an editor's author would write by hand. */
  static class Stacks {
    final Deque<List<Object>> undos = new ArrayDeque<>();
    final Deque<List<Object>> redos = new ArrayDeque<>();
    List<Object> current = new Form().copy();
    List<Object> saved = current;

    void step(List<Object> state) {
      if (!state.equals(current)) {
        undos.push(current);
        redos.clear();
        current = state;
      }
    }

    void move(Deque<List<Object>> from, Deque<List<Object>> to) {
      if (!from.isEmpty()) {
        to.push(current);
        current = from.pop();
      }
    }
  }

  @Property(seed = "1", tries = 300)
  void anySeriesOfActionsAgreesWithStacksOfCopies(@ForAll @Size(max = 60) List<Action> actions) {
    ManualLoop loop = FrameLoop.manual();
    Form form = new Form();
    History history = HistoryPropertyTest_FormObserver.of(loop, form).history();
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
          stacks.saved = stacks.current;
        }
        case REVERT -> {
          history.revert();
          stacks.step(stacks.saved);
        }
      }
      assertThat(history.modified().get()).isEqualTo(!form.copy().equals(stacks.saved));
      if (!isEdit) {
        assertThat(form.copy()).isEqualTo(stacks.current);
        assertThat(history.canUndo().get()).isEqualTo(!stacks.undos.isEmpty());
        assertThat(history.canRedo().get()).isEqualTo(!stacks.redos.isEmpty());
      }
    }
  }
}
