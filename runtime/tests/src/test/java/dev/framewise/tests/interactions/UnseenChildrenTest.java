package dev.framewise.tests.interactions;

import static org.assertj.core.api.Assertions.assertThat;

import dev.framewise.Child;
import dev.framewise.Environment;
import dev.framewise.Observed;
import dev.framewise.ObserverOptions;
import dev.framewise.OnMount;
import dev.framewise.Provide;
import dev.framewise.Published;
import dev.framewise.tests.streams.OnManualLoop;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Children that are observed before a pass has seen them in their fields. */
class UnseenChildrenTest extends OnManualLoop {
  static class Row {
    @Published int value;
  }

  static class Table {
    @Child final List<Row> rows = new ArrayList<>();
  }

  @Test
  void observersOfALargeBatchOfNewChildrenHoldNothing() {
    Table table = new Table();
    UnseenChildrenTest_TableObserver.of(loop, table);
    loop.tick();
    for (int i = 0; i < 3_000; i++) {
      table.rows.add(new Row());
    }
    table.rows.forEach(row -> UnseenChildrenTest_RowObserver.of(loop, row));
    loop.tick();
    table.rows.clear();
    loop.tick();
    assertThat(loop.dump().lines()).hasSize(2);
  }

  @ObserverOptions(sweep = false)
  static class Link {
    @Observed Link next;
    final int[] mounted;

    Link(int[] mounted) {
      this.mounted = mounted;
    }

    @OnMount
    void grow() {
      next = ++mounted[0] < 150_000 ? new Link(mounted) : null;
    }
  }

  @Test
  void aChainThatKeepsGrowingStaysStoppedAtTheLimit() {
    int[] mounted = {0};
    UnseenChildrenTest_LinkObserver.of(loop, new Link(mounted));
    loop.tick();
    assertThat(takeFailures()).hasSize(1);
    assertThat(mounted[0]).isLessThan(100_002);
  }

  static class Leaf {
    @Environment String theme;
  }

  static class Group {
    @Child final Leaf leaf = new Leaf();
  }

  static class View {
    @Provide String theme = "view's";
    @Observed Leaf selected;
    @Child final Group group = new Group();
  }

  @Test
  void aSelectedGrandchildFindsItsAncestorsEnvironment() {
    View view = new View();
    view.selected = view.group.leaf;
    UnseenChildrenTest_ViewObserver.of(loop, view);
    loop.tick();
    assertThat(view.selected.theme).isEqualTo("view's");
  }
}
