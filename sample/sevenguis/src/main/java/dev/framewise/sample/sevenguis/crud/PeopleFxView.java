package dev.framewise.sample.sevenguis.crud;

import dev.framewise.Binding;
import dev.framewise.LiveValue;
import dev.framewise.Scope;
import dev.framewise.javafx.FxBindings;
import javafx.geometry.Insets;
import javafx.scene.Parent;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.ListView;
import javafx.scene.control.TextField;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;

/** The JavaFX view of the list of people. */
public final class PeopleFxView {
  private PeopleFxView() {}

  public static Parent create(Scope scope) {
    People model = People.examples();
    PeopleObserver people = PeopleObserver.of(scope, model);

    ListView<Person> list =
        new ListView<>(FxBindings.items(scope, people.shownValue(), Person::id));
    FxBindings.selection(scope, list, people.selectedIdBinding());
    list.setPrefHeight(180);

    TextField prefix = field(scope, people.prefixBinding());
    GridPane form = new GridPane(12, 8);
    form.addRow(0, new Label("Name"), field(scope, people.nameBinding()));
    form.addRow(1, new Label("Surname"), field(scope, people.surnameBinding()));

    HBox buttons =
        new HBox(
            8,
            button(scope, "Create", people.canCreateValue(), model::create),
            button(scope, "Update", people.canUpdateValue(), model::update),
            button(scope, "Delete", people.canDeleteValue(), model::delete));

    GridPane view = new GridPane(12, 8);
    view.setPadding(new Insets(16));
    view.addRow(0, new Label("Filter prefix"), prefix);
    view.add(list, 0, 1, 2, 1);
    view.add(form, 2, 0, 1, 2);
    view.add(buttons, 0, 2, 3, 1);
    GridPane.setHgrow(prefix, Priority.ALWAYS);
    GridPane.setVgrow(list, Priority.ALWAYS);
    return view;
  }

  private static TextField field(Scope scope, Binding<String> text) {
    TextField field = new TextField();
    FxBindings.bind(scope, field.textProperty(), text);
    return field;
  }

  private static Button button(Scope scope, String text, LiveValue<Boolean> can, Runnable action) {
    Button button = new Button(text);
    button.disableProperty().bind(FxBindings.observable(scope, can.map(on -> !on)));
    button.setOnAction(event -> action.run());
    return button;
  }
}
