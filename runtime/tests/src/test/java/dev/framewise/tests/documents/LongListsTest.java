package dev.framewise.tests.documents;

import static org.assertj.core.api.Assertions.assertThat;

import dev.framewise.DeepDiff;
import dev.framewise.FrameLoop;
import dev.framewise.History;
import dev.framewise.ManualLoop;
import dev.framewise.ObserverOptions;
import dev.framewise.State;
import dev.framewise.Tracked;
import java.util.AbstractList;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

/** An edit of one cell of a long list has the usual results, for less work. */
class LongListsTest {
  @Tracked(key = "id")
  static class Row {
    int id;
    int value;
    Row other;
    final List<String> tags = new ArrayList<>();
  }

  static class Sheet {
    @State final List<Row> rows = new ArrayList<>();
  }

  static class CountedList extends AbstractList<String> {
    int reads;

    @Override
    public String get(int index) {
      reads++;
      return "only";
    }

    @Override
    public int size() {
      return 1;
    }
  }

  @ObserverOptions(sweep = false)
  static class Unswept {
    @State int value;
    @State final List<String> costly = new CountedList();
  }

  @Test
  void theDiffOfAFrameIsThatOfWholeCopies() {
    Random random = new Random(1);
    Sheet sheet = new Sheet();
    for (int id = 1; id <= 30; id++) {
      Row row = new Row();
      row.id = id;
      sheet.rows.add(row);
    }
    sheet.rows.subList(0, 15).forEach(row -> row.other = sheet.rows.get(random.nextInt(30)));
    ManualLoop loop = FrameLoop.manual();
    List<String> heard = new ArrayList<>();
    LongListsTest_SheetObserver.of(loop, sheet).diffs().listen(diff -> heard.add(diff.toString()));

    for (int frame = 1; frame <= 200; frame++) {
      List<Row> before = DeepDiff.copy(sheet.rows);
      sheet.rows.get(random.nextInt(30)).value = frame;
      sheet.rows.get(random.nextInt(30)).tags.add("tag " + frame);
      loop.tick();
      assertThat(heard).hasSize(frame);
      assertThat(heard.get(frame - 1).replaceAll("(?m)^rows", ""))
          .isEqualTo(DeepDiff.between(before, sheet.rows).toString());
    }
  }

  @Test
  void theFrameOfAnEditChecksAnUnsweptModelOnceForAllWatchersOfItsHistory() {
    ManualLoop loop = FrameLoop.manual();
    Unswept model = new Unswept();
    var observer = LongListsTest_UnsweptObserver.of(loop, model);
    History history = observer.history();
    observer.setValue(1);
    for (int i = 0; i < 3; i++) {
      history.modified().onChange((was, is) -> {});
    }
    loop.tick();
    history.group("Edit", () -> observer.setValue(2));
    CountedList list = (CountedList) model.costly;
    list.reads = 0;
    loop.tick();
    assertThat(list.reads).isOne();
  }
}
