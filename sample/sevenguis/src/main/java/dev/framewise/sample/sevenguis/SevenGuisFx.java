package dev.framewise.sample.sevenguis;

import dev.framewise.Scope;
import dev.framewise.javafx.FxLoop;
import dev.framewise.sample.sevenguis.SevenGuis.Page;
import dev.framewise.sample.sevenguis.crud.PeopleFxView;
import dev.framewise.sample.sevenguis.flights.FlightFxView;
import java.util.List;
import javafx.application.Application;
import javafx.scene.Parent;
import javafx.scene.Scene;
import javafx.scene.control.Tab;
import javafx.scene.control.TabPane;
import javafx.stage.Stage;

/** Opens the tasks that have JavaFX views. */
public final class SevenGuisFx extends Application {
  static final List<Page<Parent>> PAGES =
      List.of(
          new Page<>("Flights", FlightFxView::create), new Page<>("CRUD", PeopleFxView::create));

  @Override
  public void start(Stage stage) {
    open(stage, SevenGuis.choose(PAGES, getParameters().getRaw().get(0)));
  }

  static void open(Stage stage, List<Page<Parent>> pages) {
    Scope scene = FxLoop.scene(FxLoop.shared(), stage);
    if (pages.size() == 1) {
      stage.setScene(new Scene(pages.get(0).view().apply(scene)));
    } else {
      TabPane tabs = new TabPane();
      tabs.setTabClosingPolicy(TabPane.TabClosingPolicy.UNAVAILABLE);
      pages.forEach(page -> tabs.getTabs().add(new Tab(page.name(), page.view().apply(scene))));
      stage.setScene(new Scene(tabs));
    }
    stage.setTitle(pages.size() == 1 ? pages.get(0).name() : "7GUIs");
    stage.show();
    stage.setMinWidth(stage.getScene().getRoot().prefWidth(-1));
    stage.setMinHeight(stage.getScene().getRoot().prefHeight(-1));
  }
}
