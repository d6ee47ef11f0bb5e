package dev.framewise.frameworks;

import static org.assertj.core.api.Assertions.assertThat;

import dagger.BindsInstance;
import dagger.Component;
import dagger.Module;
import dagger.Provides;
import dev.framewise.FrameLoop;
import dev.framewise.ManualLoop;
import dev.framewise.Observed;
import dev.framewise.Published;
import dev.framewise.Render;
import jakarta.inject.Inject;
import jakarta.inject.Singleton;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Both processors run in one compilation, and Dagger's graph holds a generated observer. */
class DaggerTest {
  @Singleton
  static class Account {
    @Published String name = "";

    @Inject
    Account() {}
  }

  static class Greeting {
    @Inject @Observed Account account;
    final List<String> shown = new ArrayList<>();

    @Inject
    Greeting() {}

    @Render
    void render() {
      shown.add("Hello " + account.name);
    }
  }

  @Module
  interface Observers {
    @Provides
    @Singleton
    static DaggerTest_AccountObserver account(FrameLoop loop, Account account) {
      return DaggerTest_AccountObserver.of(loop, account);
    }
  }

  @Singleton
  @Component(modules = Observers.class)
  interface App {
    Greeting greeting();

    DaggerTest_AccountObserver account();

    @Component.Factory
    interface Factory {
      App create(@BindsInstance FrameLoop loop);
    }
  }

  @Test
  void anInjectedModelIsHeard() {
    try (ManualLoop loop = FrameLoop.manual()) {
      App app = DaggerDaggerTest_App.factory().create(loop);
      Greeting greeting = app.greeting();
      DaggerTest_GreetingObserver.of(loop, greeting);
      loop.tick();
      app.account().setName("world");
      loop.tick();

      assertThat(greeting.shown).containsExactly("Hello ", "Hello world");
    }
  }
}
