package dev.framewise.tests.deep;

import static org.assertj.core.api.Assertions.assertThat;

import dev.framewise.Failure;
import dev.framewise.FrameLoop;
import dev.framewise.ManualLoop;
import dev.framewise.OnChange;
import dev.framewise.Published;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.AfterEach;

/** A model with one field that takes anything, on a loop that collects its failures. */
abstract class WithHolder {
  static class Holder {
    @Published Object value;
    final List<Object> befores = new ArrayList<>();
    final List<Object> afters = new ArrayList<>();

    @OnChange("value")
    void changed(Object before, Object after) {
      befores.add(before);
      afters.add(after);
    }
  }

  final List<Failure> failures = new ArrayList<>();
  final ManualLoop loop = FrameLoop.builder().onError(failures::add).manual();
  final Holder holder = new Holder();
  final WithHolder_HolderObserver observer = WithHolder_HolderObserver.of(loop, holder);

  @AfterEach
  void nothingElseFailed() {
    loop.close();
    assertThat(failures).isEmpty();
  }

  <T> T hold(T value) {
    loop.tick();
    holder.value = value;
    loop.tick();
    return value;
  }

  /** Also checks that the next frame finds nothing more. */
  boolean changes(Runnable edit) {
    holder.befores.clear();
    holder.afters.clear();
    edit.run();
    loop.tick();
    loop.tick();
    assertThat(holder.afters.size()).isLessThan(2);
    return !holder.afters.isEmpty();
  }

  /** Takes the one message that has been reported, in however many frames. */
  String failure() {
    List<String> messages = failures.stream().map(f -> f.cause().getMessage()).distinct().toList();
    failures.clear();
    assertThat(messages).hasSize(1);
    return messages.get(0);
  }
}
