package dev.framewise.tests.swing;

import static dev.framewise.ScenePhase.ACTIVE;
import static dev.framewise.ScenePhase.BACKGROUND;
import static dev.framewise.ScenePhase.INACTIVE;
import static java.util.concurrent.TimeUnit.SECONDS;
import static org.assertj.core.api.Assertions.assertThat;

import dev.framewise.ScenePhase;
import dev.framewise.SceneScope;
import dev.framewise.swing.SwingLoop;
import java.awt.Frame;
import java.awt.Window;
import java.util.List;
import java.util.concurrent.Semaphore;
import javax.swing.JDialog;
import javax.swing.JFrame;
import javax.swing.JLabel;
import javax.swing.JTabbedPane;
import org.junit.jupiter.api.Test;

class SceneTest extends WindowCase {
  private Phases follow(Window window) throws Exception {
    return read(() -> PhasesObserver.of(SwingLoop.scene(loop, window), new Phases()).model());
  }

  private static void awaitHeard(Phases phases, ScenePhase... expected) throws Exception {
    await(() -> List.copyOf(phases.heard), List.of(expected));
  }

  @Test
  void aWindowGoesToTheBackgroundAndReturns() throws Exception {
    JFrame window = open();
    Phases phases = follow(window);
    run(() -> window.setExtendedState(Frame.ICONIFIED));
    awaitHeard(phases, INACTIVE, BACKGROUND);
    await(window::isFocused, false);
    run(() -> window.setExtendedState(Frame.NORMAL));
    awaitHeard(phases, INACTIVE, BACKGROUND, INACTIVE, ACTIVE);
  }

  @Test
  void ofTwoWindowsOnlyOneGoesAndTheAppIsActiveWhileEitherIs() throws Exception {
    JFrame first = open();
    Phases inFirst = follow(first);
    JFrame second = open();
    Phases inSecond = follow(second);
    Phases app = read(() -> PhasesObserver.of(loop, new Phases()).model());
    awaitHeard(inFirst, INACTIVE);
    await(() -> app.phase, ACTIVE);
    run(app.heard::clear);
    run(() -> first.setExtendedState(Frame.ICONIFIED));
    awaitHeard(inFirst, INACTIVE, BACKGROUND);
    awaitHeard(inSecond);
    awaitHeard(app);
    run(() -> second.setVisible(false));
    awaitHeard(app, INACTIVE, BACKGROUND);
  }

  @Test
  void aWindowIsActiveWhileItsDialogHasTheFocus() throws Exception {
    JFrame window = open();
    Phases phases = follow(window);
    open();
    await(() -> phases.phase, INACTIVE);
    JDialog dialog = read(() -> new JDialog(window));
    run(
        () -> {
          dialog.setSize(100, 100);
          dialog.setVisible(true);
        });
    await(() -> dialog.isFocused() && phases.phase == ACTIVE, true);
  }

  @Test
  void hidingKeepsTheSceneAndDisposingClosesIt() throws Exception {
    JFrame window = open();
    Phases phases = follow(window);
    run(() -> window.setVisible(false));
    await(() -> phases.phase, BACKGROUND);
    assertThat(read(() -> phases.unmounted)).isFalse();
    run(
        () -> {
          window.dispose();
          window.setVisible(true);
        });
    await(() -> phases.phase, ACTIVE);
    run(window::dispose);
    await(() -> phases.unmounted, true);
  }

  @Test
  void aWindowThatIsShownAgainWithNoSceneIsAFailureThatNamesTheRemedy() throws Exception {
    JFrame window = open();
    Phases first = follow(window);
    run(window::dispose);
    await(() -> first.unmounted, true);
    Phases second = follow(window);
    run(() -> window.setVisible(true));
    await(() -> window.isFocused() && second.phase == ACTIVE, true);
    run(window::dispose);
    await(() -> second.unmounted, true);
    assertThat(failures).isEmpty();

    run(() -> window.setVisible(true));

    await(failures::size, 1);
    assertThat(failures.remove(0)).hasMessageContaining("SwingLoop.lastingScene");
  }

  @Test
  void aSceneOpenedRightAfterDisposingIsForTheNextShowing() throws Exception {
    JFrame window = open();
    Phases old = follow(window);
    Phases next = new Phases();
    run(
        () -> {
          window.dispose();
          PhasesObserver.of(SwingLoop.scene(loop, window), next);
        });
    await(() -> old.unmounted, true);
    assertThat(read(() -> next.unmounted)).isFalse();
    run(
        () -> {
          window.pack();
          window.dispose();
        });
    await(() -> next.unmounted, true);
  }

  @Test
  void aLastingSceneIsInTheBackgroundWhileItsWindowIsDisposed() throws Exception {
    JFrame window = open();
    SceneScope scene = read(() -> SwingLoop.lastingScene(loop, window));
    Phases phases = read(() -> PhasesObserver.of(scene, new Phases()).model());
    run(window::dispose);
    await(() -> phases.phase, BACKGROUND);
    run(() -> window.setVisible(true));
    await(() -> phases.phase, ACTIVE);
    assertThat(read(() -> phases.unmounted)).isFalse();
    scene.close();
    await(() -> phases.unmounted, true);
  }

  @Test
  void anObjectIsVisibleWhileItsTabIs() throws Exception {
    JTabbedPane tabs = read(JTabbedPane::new);
    Phases page = new Phases();
    run(
        () -> {
          tabs.add(new JLabel("first"));
          SwingLoop.visibility(PhasesObserver.of(loop, page), tabs.add(new JLabel("second")));
        });
    open(tabs);
    assertThat(loop.call(() -> page.visible).get()).isFalse();
    run(() -> tabs.setSelectedIndex(1));
    await(() -> page.visible, true);
    run(() -> tabs.setSelectedIndex(0));
    await(() -> page.visible, false);
  }

  @Test
  void anIdleWindowRunsNoFrameForASecondAtATime() throws Exception {
    follow(open());
    Semaphore passes = new Semaphore(0);
    loop.watch(
            () -> {
              passes.release();
              return 0;
            })
        .onChange((before, after) -> {});
    int seen = 0;
    while (passes.tryAcquire(1, SECONDS)) {
      assertThat(seen++).as("passes with no quiet second between").isLessThan(100);
    }
    assertThat(seen).isPositive();
  }
}
