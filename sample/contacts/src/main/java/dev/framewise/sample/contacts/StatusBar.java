package dev.framewise.sample.contacts;

import static dev.framewise.javafx.FxBindings.observable;
import static dev.framewise.javafx.FxBindings.visible;

import dev.framewise.Scope;
import dev.framewise.sample.contacts.model.ExportObserver;
import javafx.fxml.FXML;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.ProgressBar;

/** Notices, the export's progress, and whether all is saved. */
final class StatusBar {
  private final Parts parts;

  @FXML Label notice;
  @FXML Label exported;
  @FXML Node exporting;
  @FXML ProgressBar progress;
  @FXML Label saved;

  StatusBar(Parts parts) {
    this.parts = parts;
  }

  @FXML
  void initialize() {
    Scope scope = parts.scope();
    ExportObserver export = parts.export();
    notice.textProperty().bind(observable(scope, parts.desk().noticeValue()));
    visible(scope, exporting, export.runningValue());
    visible(scope, exported, export.runningValue().map(running -> !running));
    progress.progressProperty().bind(observable(scope, export.progressValue()));
    exported.textProperty().bind(observable(scope, export.outcomeValue()));
    saved
        .textProperty()
        .bind(
            observable(
                scope,
                parts
                    .book()
                    .history()
                    .modified()
                    .map(is -> is ? "Not saved yet" : "All changes saved")));
  }

  @FXML
  void cancelExport() {
    parts.export().cancelWrite();
    parts.export().setOutcome("Export cancelled");
  }
}
