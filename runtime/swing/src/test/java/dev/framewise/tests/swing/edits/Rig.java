package dev.framewise.tests.swing.edits;

import static org.assertj.core.api.Assertions.assertThat;

import dev.framewise.Binding;
import dev.framewise.FrameLoop;
import dev.framewise.ManualLoop;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;

/**
 * A bound control, and the moves that a person or a program can make on it. A move that is an edit
 * says so, and nothing else may reach the model.
 *
 * @param <T> the type of the bound value
 */
abstract class Rig<T> {
  final ManualLoop loop = FrameLoop.manual();
  final Random random;
  final List<Object> written = new ArrayList<>();
  final List<Object> expected = new ArrayList<>();
  private final Map<String, Runnable> moves = new LinkedHashMap<>();

  /** The model. */
  T value;

  final Binding<T> binding =
      loop.binding(
          () -> value,
          edit -> {
            written.add(edit);
            value = edit;
          });

  Rig(Random random) {
    this.random = random;
  }

  /** Binds the control, and declares the moves. */
  abstract void build();

  /** Checks what the control shows after a frame. */
  abstract void checkShown();

  final void move(String name, Runnable move) {
    moves.put(name, move);
  }

  /** Says that the next call is an edit to that value. */
  final void expectEdit(T edit) {
    if (!Objects.equals(edit, value)) {
      expected.add(edit);
    }
  }

  final <E> E any(List<E> choices) {
    return choices.get(random.nextInt(choices.size()));
  }

  final void frame() {
    loop.tick();
    checkShown();
  }

  /** Makes random moves, with frames between some of them, and returns how many were edits. */
  final int play(int count) {
    List<String> history = new ArrayList<>();
    try (loop) {
      build();
      frame();
      List<String> names = List.copyOf(moves.keySet());
      for (int i = 0; i < count; i++) {
        String name = random.nextInt(4) == 0 ? "frame" : any(names);
        history.add(name);
        moves.getOrDefault(name, this::frame).run();
        assertThat(written).as("what reached the model").isEqualTo(expected);
      }
      frame();
      return written.size();
    } catch (AssertionError | RuntimeException failure) {
      throw new AssertionError(
          "After " + history.subList(Math.max(0, history.size() - 12), history.size()), failure);
    }
  }
}
