package dev.framewise.tests.interactions;

import static org.assertj.core.api.Assertions.assertThat;

import dev.framewise.Computed;
import dev.framewise.FrameLoop;
import dev.framewise.State;
import dev.framewise.Task;
import dev.framewise.tests.streams.OnManualLoop;
import java.util.ArrayDeque;
import java.util.List;
import java.util.Queue;
import org.junit.jupiter.api.Test;

/** Tasks of which one delivers what another's id is made of. */
class ChainedTasksTest extends OnManualLoop {
  private final Queue<Runnable> held = new ArrayDeque<>();

  @Override
  protected FrameLoop.Builder configure(FrameLoop.Builder builder) {
    return builder.taskExecutor(work -> held.add(work));
  }

  record User(String name) {}

  static class Account {
    @State User user = new User("guest");
    @State String orders = "";
    @State String mail = "";

    @Computed
    String address() {
      return user.name() + "@home";
    }

    @Task(into = "user")
    User logIn() {
      return new User("member");
    }

    @Task(id = "user.name", into = "orders")
    String loadOrders(String name) {
      return "orders of " + name;
    }

    @Task(id = "address", into = "mail")
    String loadMail(String address) {
      return "mail of " + address;
    }
  }

  private void finishTasks() {
    while (!held.isEmpty()) {
      held.remove().run();
    }
    loop.tick();
  }

  @Test
  void aResultIsDroppedWhenAnotherOfTheSameFrameHasChangedItsPathOrComputedId() {
    Account account = new Account();
    ChainedTasksTest_AccountObserver.of(loop, account);
    loop.tick();
    finishTasks();
    assertThat(List.of(account.orders, account.mail)).containsExactly("", "");
    finishTasks();
    assertThat(account.orders).isEqualTo("orders of member");
    assertThat(account.mail).isEqualTo("mail of member@home");
  }
}
