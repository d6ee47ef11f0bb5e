package dev.framewise.benchmarks.screens;

import dev.framewise.FrameLoop;
import dev.framewise.ManualLoop;
import dev.framewise.Observed;
import dev.framewise.OnChange;
import dev.framewise.benchmarks.contenders.Side;
import dev.framewise.benchmarks.contenders.Tally;
import dev.framewise.benchmarks.contenders.Workload;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.beans.Observable;
import javafx.collections.FXCollections;
import javafx.collections.ListChangeListener;
import javafx.collections.ObservableList;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;

/**
 * One of 10,000 observed rows is edited, another in each frame, and their holder's handler runs.
 * The peer is a JavaFX list with an extractor and a list listener.
 */
@SuppressWarnings("NullAway.Init") // The trial's set-up fills the fields.
public class EditedRow extends Workload {
  private static final int ROWS = 10_000;

  @Param public Side side;

  private final ManualLoop loop = FrameLoop.manual();

  // A field, because the rows hold the list's listeners only weakly.
  private final ObservableList<PropertyRow> list =
      FXCollections.observableArrayList(row -> new Observable[] {row.valueProperty()});

  private List<? extends Row> rows;

  @Benchmark
  public void run() {
    int value = next();
    rows.get(scattered(value, ROWS)).write(value);
    if (side == Side.FRAMEWISE) {
      loop.tick();
    }
  }

  @Override
  protected void open() {
    List<ScreenModels> classes = ScreenModels.all();
    Stream<ScreenModels> inTurn =
        IntStream.range(0, ROWS).mapToObj(i -> classes.get(i % classes.size()));
    if (side == Side.FRAMEWISE) {
      Holder holder = new Holder();
      inTurn.forEach(models -> holder.rows.add(models.row()));
      EditedRow_HolderObserver.of(loop, holder);
      loop.tick();
      rows = holder.rows;
    } else {
      list.addAll(inTurn.map(ScreenModels::propertyRow).toList());
      list.addListener(EditedRow::listChanged);
      rows = list;
    }
  }

  @Override
  protected long callsPerOperation() {
    return 1;
  }

  private static void listChanged(ListChangeListener.Change<? extends PropertyRow> change) {
    while (change.next()) {
      // A property tells of its next edit only once it has been read.
      change.getList().get(change.getFrom()).valueProperty().get();
      Tally.changed(0, 1);
    }
  }

  static final class Holder {
    @Observed final List<Row> rows = new ArrayList<>();

    @OnChange
    void edited() {
      Tally.changed(0, 1);
    }
  }
}
