package dev.framewise.tests.javafx;

import static dev.framewise.ScenePhase.ACTIVE;
import static dev.framewise.ScenePhase.BACKGROUND;
import static dev.framewise.ScenePhase.INACTIVE;
import static java.util.concurrent.TimeUnit.SECONDS;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;

import dev.framewise.ScenePhase;
import dev.framewise.SceneScope;
import dev.framewise.javafx.FxBindings;
import dev.framewise.javafx.FxLoop;
import java.util.List;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.function.Consumer;
import javafx.scene.Scene;
import javafx.scene.control.Alert;
import javafx.scene.control.Button;
import javafx.scene.control.ButtonType;
import javafx.scene.control.DialogPane;
import javafx.scene.control.Label;
import javafx.scene.control.Tab;
import javafx.scene.control.TabPane;
import javafx.stage.Stage;
import javafx.stage.WindowEvent;
import org.junit.jupiter.api.Test;

class SceneTest extends WindowCase {
  private Phases follow(Stage window) throws Exception {
    return read(() -> PhasesObserver.of(FxLoop.scene(loop, window), new Phases()).model());
  }

  private Phases followLasting(Stage window) throws Exception {
    return read(() -> PhasesObserver.of(FxLoop.lastingScene(loop, window), new Phases()).model());
  }

  private static void awaitHeard(Phases phases, ScenePhase... expected) throws Exception {
    await(() -> List.copyOf(phases.heard), List.of(expected));
  }

  @Test
  void aWindowGoesToTheBackgroundAndReturns() throws Exception {
    Stage window = open();
    Phases phases = follow(window);
    run(() -> window.setIconified(true));
    awaitHeard(phases, INACTIVE, BACKGROUND);
    await(window::isFocused, false);
    run(() -> window.setIconified(false));
    awaitHeard(phases, INACTIVE, BACKGROUND, INACTIVE, ACTIVE);
  }

  @Test
  void aNodesSceneFollowsItFromWindowToWindowAndEndsWithTheLast() throws Exception {
    Label node = read(Label::new);
    SceneScope scene = read(() -> FxLoop.scene(loop, node));
    Phases phases = read(() -> PhasesObserver.of(scene, new Phases()).model());
    boolean[] closed = {false};
    scene.beforeClose(() -> closed[0] = true);
    awaitHeard(phases, INACTIVE, BACKGROUND);
    Stage first = open(node);
    awaitHeard(phases, INACTIVE, BACKGROUND, INACTIVE, ACTIVE);

    Stage second = read(() -> show(node));
    run(first::close);
    assertThat(read(() -> closed[0])).isFalse();
    run(second::close);
    await(() -> closed[0], true);
  }

  @Test
  void ofTwoWindowsOnlyOneGoesAndTheAppIsActiveWhileEitherIs() throws Exception {
    Stage first = open();
    Phases inFirst = follow(first);
    Stage second = open();
    Phases inSecond = followLasting(second);
    Phases app = read(() -> PhasesObserver.of(loop, new Phases()).model());
    awaitHeard(inFirst, INACTIVE);
    await(() -> app.phase, ACTIVE);
    run(app.heard::clear);
    run(() -> first.setIconified(true));
    awaitHeard(inFirst, INACTIVE, BACKGROUND);
    awaitHeard(inSecond);
    awaitHeard(app);
    run(second::hide);
    awaitHeard(app, INACTIVE, BACKGROUND);
  }

  @Test
  void aWindowIsActiveWhileItsDialogHasTheFocus() throws Exception {
    Stage window = open();
    Phases phases = follow(window);
    open();
    await(() -> phases.phase, INACTIVE);
    Stage dialog = read(Stage::new);
    run(
        () -> {
          dialog.initOwner(window);
          dialog.setScene(new Scene(new Label("Dialog")));
          dialog.show();
        });
    await(() -> dialog.isFocused() && phases.phase == ACTIVE, true);
  }

  @Test
  void aSceneEndsHoweverItsWindowGoes() throws Exception {
    List<Consumer<Stage>> ways =
        List.of(
            Stage::hide,
            Stage::close,
            window -> window.fireEvent(new WindowEvent(window, WindowEvent.WINDOW_CLOSE_REQUEST)),
            window -> window.getOwner().hide());
    for (Consumer<Stage> way : ways) {
      Stage window = read(Stage::new);
      Phases phases = follow(window);
      run(
          () -> {
            window.initOwner(show());
            window.show();
            way.accept(window);
          });
      await(() -> phases.unmounted, true);
    }
  }

  @Test
  void aDialogsSceneEndsWithItsButton() throws Exception {
    DialogPane pane =
        read(
            () -> {
              Alert alert = new Alert(Alert.AlertType.INFORMATION);
              alert.show();
              return alert.getDialogPane();
            });
    Phases phases = follow((Stage) pane.getScene().getWindow());
    run(() -> ((Button) pane.lookupButton(ButtonType.OK)).fire());
    await(() -> phases.unmounted, true);
  }

  @Test
  void aLastingSceneIsInTheBackgroundWhileItsWindowIsClosed() throws Exception {
    Stage window = open();
    Phases phases = followLasting(window);
    run(window::close);
    await(() -> phases.phase, BACKGROUND);
    run(window::show);
    await(() -> phases.phase, ACTIVE);
    assertThat(read(() -> phases.unmounted)).isFalse();
  }

  @Test
  void showingAWindowAgainIsAFailureUnlessItGetsANewScene() throws Exception {
    Stage window = read(WindowCase::show);
    follow(window);
    run(window::hide);
    run(
        () -> {
          window.show();
          FxLoop.scene(loop, window);
        });
    CompletableFuture<Integer> afterAFrame = new CompletableFuture<>();
    loop.afterFrame(() -> afterAFrame.complete(failures.size()));
    assertThat(afterAFrame.get()).isZero();
    run(window::hide);
    run(window::show);
    await(failures::size, 1);
    assertThat(failures.remove(0)).hasMessageContaining("FxLoop.lastingScene");
  }

  @Test
  void anObjectIsVisibleWhileItsTabIs() throws Exception {
    Phases page = new Phases();
    TabPane tabs = read(() -> new TabPane(new Tab("1", new Label()), new Tab("2", new Label())));
    open(tabs);
    run(() -> FxLoop.visibility(PhasesObserver.of(loop, page), tabs.getTabs().get(1).getContent()));
    loop.call(() -> 0).get();
    await(() -> page.visible, false);
    run(() -> tabs.getSelectionModel().select(1));
    await(() -> page.visible, true);
    run(() -> tabs.getSelectionModel().select(0));
    await(() -> page.visible, false);
  }

  @Test
  void anIdleLoopFindsPlainWritesWithTenFramesASecond() throws Exception {
    BlockingQueue<Long> passes = new LinkedBlockingQueue<>();
    loop.watch(() -> passes.add(System.nanoTime())).onChange((before, after) -> {});
    for (int settling = 0; settling < 5; settling++) {
      assertThat(passes.poll(30, SECONDS)).isNotNull();
    }
    long start = passes.take();
    for (int pass = 0; pass < 9; pass++) {
      passes.take();
    }
    // Load can only spread the frames, apart from one that catches up.
    assertThat(passes.take() - start).isGreaterThan(700_000_000L);
    BlockingQueue<Integer> heard = new LinkedBlockingQueue<>();
    observer.numberValue().onChange((before, after) -> heard.add(after));
    loop.call(() -> 0).get();
    run(() -> form.number = 1);
    assertThat(heard.poll(30, SECONDS)).isEqualTo(1);
  }

  @Test
  void bindingOffTheApplicationThreadNamesTheThreadAndTheRemedy() {
    assertThatIllegalStateException()
        .isThrownBy(() -> FxBindings.observable(loop, observer.textValue()))
        .withMessageContainingAll(
            "FxBindings.observable", Thread.currentThread().getName(), "Platform.runLater");
  }
}
