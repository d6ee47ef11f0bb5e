package dev.framewise.sample.sevenguis.flights;

import dev.framewise.Binding;
import dev.framewise.LiveValue;
import dev.framewise.Scope;
import dev.framewise.javafx.FxBindings;
import java.time.LocalDate;
import java.time.ZoneId;
import javafx.geometry.Insets;
import javafx.scene.Parent;
import javafx.scene.control.Alert;
import javafx.scene.control.Button;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.layout.GridPane;
import javafx.scene.paint.Color;
import org.jspecify.annotations.Nullable;

/** The JavaFX view of the flight booker. */
public final class FlightFxView {
  private FlightFxView() {}

  public static Parent create(Scope scope) {
    FlightBooker model = new FlightBooker(LocalDate.now(ZoneId.systemDefault()));
    FlightBookerObserver booker = FlightBookerObserver.of(scope, model);

    ComboBox<FlightBooker.Kind> kind = new ComboBox<>();
    kind.getItems().addAll(FlightBooker.Kind.values());
    kind.setMaxWidth(Double.MAX_VALUE);
    FxBindings.bind(scope, kind.valueProperty(), booker.kindBinding());

    TextField outward = field(scope, model.outwardDraft.text(), model.outwardDraft.error());
    TextField back = field(scope, model.backDraft.text(), scope.watch(model::backError));
    FxBindings.enabled(scope, back, booker.returningValue());

    Label problem = new Label();
    problem.setTextFill(Color.FIREBRICK);
    problem.textProperty().bind(FxBindings.observable(scope, scope.watch(model::problem)));

    Button book = new Button("Book");
    FxBindings.enabled(scope, book, scope.watch(model::problem).map(String::isEmpty));
    book.setOnAction(event -> new Alert(Alert.AlertType.INFORMATION, model.confirmation()).show());

    GridPane form = new GridPane(12, 8);
    form.setPadding(new Insets(16));
    Label widest = new Label("Departure");
    widest.setMinWidth(Label.USE_PREF_SIZE);
    form.addColumn(0, new Label("Flight"), widest, new Label("Return"));
    form.addColumn(1, kind, outward, back, problem, book);
    return form;
  }

  private static TextField field(
      Scope scope, Binding<String> text, LiveValue<@Nullable String> error) {
    TextField field = new TextField();
    field.setPrefColumnCount(20);
    FxBindings.bind(scope, field.textProperty(), text);
    FxBindings.error(scope, field, error);
    return field;
  }
}
