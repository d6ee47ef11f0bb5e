package dev.framewise.tests.streams;

import static java.time.Duration.ofSeconds;
import static org.assertj.core.api.Assertions.assertThat;

import dev.framewise.OnChange;
import dev.framewise.State;
import dev.framewise.tests.frames.LoopFixture;
import java.io.IOException;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** A debounced handler that throws is still owed its change. */
class OwedSaveTest extends LoopFixture {
  class Editor {
    @State String text = "a";
    boolean diskFull = true;

    @OnChange(value = "text", debounceMillis = 300)
    void save(String before, String after) throws IOException {
      if (diskFull) {
        throw new IOException("disk full");
      }
      log(before, "->", after);
    }
  }

  private final Editor editor = new Editor();
  private final OwedSaveTest_EditorObserver observer = OwedSaveTest_EditorObserver.of(loop, editor);

  private void type(String text) {
    editor.text = text;
    loop.advance(ofSeconds(1));
  }

  @BeforeEach
  void failOnce() {
    type("b");
    assertThat(failure().cause()).hasMessage("disk full");
  }

  @Test
  void theNextBurstHasTheSameOldValueAndTheOneAfterThatMovesOn() {
    editor.diskFull = false;
    type("c");
    type("d");

    assertThat(logged()).containsExactly("a -> c", "c -> d");
  }

  @Test
  void aBurstThatChangesNothingTriesAgain() {
    editor.diskFull = false;
    editor.text = "bc";
    loop.tick();
    type("b");

    assertThat(logged()).containsExactly("a -> b");
  }

  @Test
  void leavingTriesAgain() {
    editor.diskFull = false;
    observer.close();

    assertThat(frame()).containsExactly("a -> b");
  }

  @Test
  void leavingTriesOnlyOnce() {
    observer.close();
    loop.tick();

    assertThat(failure().cause()).hasMessage("disk full");
    assertThat(loop.dump()).contains("mounted: 0");
  }
}
