package dev.framewise.tests.swing;

import static java.util.concurrent.TimeUnit.SECONDS;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.assertj.core.api.Assertions.catchThrowable;

import dev.framewise.FrameLoop;
import dev.framewise.swing.SwingBindings;
import dev.framewise.swing.SwingLoop;
import dev.framewise.testsupport.ChildJvm;
import java.awt.EventQueue;
import java.util.Map;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import javax.swing.JLabel;
import javax.swing.JTextField;
import javax.swing.Timer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;

class SwingLoopTest extends HostedCase {
  @Test
  void plainWritesInInvokeLaterAndTimersAreSeen() throws Exception {
    BlockingQueue<Integer> heard = new LinkedBlockingQueue<>();
    observer.numberValue().onChange((before, after) -> heard.add(after));
    loop.call(() -> 0).get();
    EventQueue.invokeLater(() -> form.number = 1);
    assertThat(heard.poll(30, SECONDS)).isEqualTo(1);
    Timer timer = new Timer(50, event -> form.number = 2);
    timer.setRepeats(false);
    timer.start();
    assertThat(heard.poll(30, SECONDS)).isEqualTo(2);
  }

  @Test
  void aBeanThatChangesOnAnotherThreadAsksForAFrame() throws Exception {
    JLabel bean = new JLabel();
    BlockingQueue<String> heard = new LinkedBlockingQueue<>();
    loop.call(
            () ->
                SwingBindings.<String>bean(loop, bean, "name", bean::getName, bean::setName)
                    .onChange((before, after) -> heard.add(after)))
        .get();
    for (String name : new String[] {"a", "b", "c"}) {
      bean.setName(name);
      assertThat(heard.poll(30, SECONDS)).isEqualTo(name);
    }
  }

  @Test
  void theSharedLoopIsOneUntilItIsClosed() {
    FrameLoop shared = SwingLoop.shared();
    assertThat(SwingLoop.shared()).isSameAs(shared);
    shared.close();
    try (FrameLoop next = SwingLoop.shared()) {
      assertThat(next.call(EventQueue::isDispatchThread).join()).isTrue();
    }
  }

  @Test
  void bindingOffTheEventThreadNamesTheThreadAndTheRemedy() {
    assertThatIllegalStateException()
        .isThrownBy(() -> SwingBindings.text(loop, new JTextField(), observer.textBinding()))
        .withMessageContainingAll(
            "SwingBindings.text", Thread.currentThread().getName(), "SwingUtilities.invokeLater");
  }

  @Test
  void aLoopOnAnotherThreadIsRefused() throws Exception {
    try (FrameLoop other = FrameLoop.start()) {
      assertThat(
              read(
                  () ->
                      catchThrowable(
                          () -> SwingBindings.label(other, new JLabel(), observer.textValue()))))
          .isInstanceOf(IllegalStateException.class)
          .hasMessageContaining("SwingLoop.shared()");
    }
  }

  @Test
  @EnabledOnOs(OS.LINUX)
  void aDisplayThatCannotBeOpenedIsExplained() throws Exception {
    // Not a display's name at all, so nothing is connected to.
    assertThat(ChildJvm.run(Programs.class, "noDisplay", Map.of("DISPLAY", "none")))
        .singleElement()
        .asString()
        .containsAnyOf("Set DISPLAY", "a JDK without windows");
  }
}
