package dev.framewise.sample.sevenguis.crud;

import dev.framewise.Binding;
import dev.framewise.LiveValue;
import dev.framewise.Scope;
import dev.framewise.javafx.FxBindings;
import javafx.geometry.Insets;
import javafx.geometry.Pos;
import javafx.scene.Parent;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.ListView;
import javafx.scene.control.TextField;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;

/** The JavaFX view of the list of people. */
public final class PeopleFxView {
  private PeopleFxView() {}

  public static Parent create(Scope scope) {
    People model = new People();
    PeopleObserver people = PeopleObserver.of(scope, model);

    ListView<Person> list = new ListView<>(FxBindings.items(scope, people.shownValue(), p -> p.id));
    FxBindings.selection(scope, list, people.selectedIdBinding());
    list.setPrefHeight(180);

    TextField prefix = field(scope, people.prefixBinding());
    Label caption = new Label("Filter prefix");
    caption.setMinWidth(Label.USE_PREF_SIZE);
    HBox filter = new HBox(12, caption, prefix);
    HBox.setHgrow(prefix, Priority.ALWAYS);
    filter.setAlignment(Pos.BASELINE_LEFT);

    GridPane form = new GridPane(12, 8);
    form.addRow(0, new Label("Name"), field(scope, model.name));
    form.addRow(1, new Label("Surname"), field(scope, model.surname));

    HBox buttons =
        new HBox(
            8,
            button(scope, "Create", model.form.valid(), model::create),
            button(scope, "Update", scope.watch(model::canUpdate), model.form::commit),
            button(scope, "Delete", scope.watch(model::canDelete), model::delete));

    BorderPane left = new BorderPane(list);
    left.setTop(filter);
    BorderPane.setMargin(list, new Insets(8, 0, 12, 0));
    form.setPadding(new Insets(0, 0, 0, 16));

    BorderPane view = new BorderPane(left);
    view.setRight(form);
    view.setBottom(buttons);
    view.setPadding(new Insets(16));
    return view;
  }

  private static TextField field(Scope scope, Binding<String> text) {
    TextField field = new TextField();
    FxBindings.bind(scope, field.textProperty(), text);
    return field;
  }

  private static Button button(Scope scope, String text, LiveValue<Boolean> can, Runnable action) {
    Button button = new Button(text);
    FxBindings.enabled(scope, button, can);
    button.setOnAction(event -> action.run());
    return button;
  }
}
