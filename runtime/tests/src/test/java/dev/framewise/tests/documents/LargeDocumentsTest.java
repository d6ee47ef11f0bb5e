package dev.framewise.tests.documents;

import static org.assertj.core.api.Assertions.assertThat;

import dev.framewise.FrameLoop;
import dev.framewise.History;
import dev.framewise.ManualLoop;
import dev.framewise.Observed;
import dev.framewise.Snapshot;
import dev.framewise.State;
import org.junit.jupiter.api.Test;

class LargeDocumentsTest {
  static class Link {
    @State int value;

    @Observed(undoable = true)
    Link next;
  }

  @Test
  void aChainOfAHundredThousandModelsOverflowsNoStack() {
    Link first = new Link();
    Link last = first;
    for (int i = 1; i < 100_000; i++) {
      last = last.next = new Link();
    }
    ManualLoop loop = FrameLoop.manual();
    var observer = LargeDocumentsTest_LinkObserver.of(loop, first);
    History history = observer.history();
    Snapshot<Link> start = observer.snapshot();
    last.value = 1;
    loop.tick();
    assertThat(start.deepDiff(observer.snapshot()).size()).isOne();

    Link second = first.next;
    first.next = null;
    loop.tick();
    history.revert();
    loop.tick();

    assertThat(first.next).isSameAs(second);
    assertThat(last.value).isZero();
    assertThat(observer.snapshot()).isEqualTo(start);
  }
}
