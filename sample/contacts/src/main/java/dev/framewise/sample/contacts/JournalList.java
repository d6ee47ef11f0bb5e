package dev.framewise.sample.contacts;

import static dev.framewise.javafx.FxBindings.items;
import static dev.framewise.javafx.FxBindings.visible;

import dev.framewise.sample.contacts.model.Journal.Line;
import java.time.format.DateTimeFormatter;
import java.time.format.FormatStyle;
import javafx.fxml.FXML;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.ListCell;
import javafx.scene.control.ListView;
import org.jspecify.annotations.Nullable;

/** The list of recent changes. */
final class JournalList {
  private static final DateTimeFormatter TIME =
      DateTimeFormatter.ofLocalizedTime(FormatStyle.SHORT);

  private final Parts parts;

  @FXML Node journal;
  @FXML ListView<Line> changes;

  JournalList(Parts parts) {
    this.parts = parts;
  }

  @FXML
  void initialize() {
    visible(parts.scope(), journal, parts.settings().journalShownValue());
    changes.setItems(items(parts.scope(), parts.journal().linesValue(), Line::number));
    changes.setCellFactory(list -> new LineCell());
    changes.getItems().subscribe(() -> changes.scrollTo(0));
  }

  private static final class LineCell extends ListCell<Line> {
    private final Label time = new Label();

    @Override
    protected void updateItem(@Nullable Line line, boolean empty) {
      super.updateItem(line, empty);
      time.setText(line == null ? null : TIME.format(line.time()));
      setText(line == null ? null : line.subject() + "  ·  " + line.change());
      setGraphic(time);
    }
  }
}
