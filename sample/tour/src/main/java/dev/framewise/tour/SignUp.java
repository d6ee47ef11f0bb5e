package dev.framewise.tour;

import dev.framewise.Events;
import dev.framewise.FrameLoop;
import dev.framewise.ManualLoop;
import dev.framewise.OnChange;
import dev.framewise.OnReceive;
import dev.framewise.State;
import dev.framewise.Subject;
import java.time.Duration;
import java.util.function.Consumer;

/** Combining streams, and two ways to wait for quiet. On the manual clock it takes no real time. */
final class SignUp {
  private static final Duration QUIET = Duration.ofMillis(500);

  final FrameLoop loop;
  final Subject<String> password = new Subject<>();
  final Subject<String> repeated = new Subject<>();
  final Subject<String> userName = new Subject<>();
  @State String search = "";

  SignUp(FrameLoop loop) {
    this.loop = loop;
  }

  Events<Boolean> passwordsMatch() {
    return password.combineLatest(repeated, String::equals);
  }

  Events<String> typedName() {
    return userName.debounce(QUIET, loop).distinctUntilChanged();
  }

  @OnReceive("passwordsMatch")
  void compared(boolean match) {
    System.out.println(match ? "the passwords match" : "the passwords differ");
  }

  @OnReceive("typedName")
  void validate(String name) {
    System.out.println(name + (name.equals("admin") ? " is taken" : " is free"));
  }

  @OnChange(value = "search", debounceMillis = 500)
  void save(String text) {
    System.out.println("saved the search for " + text);
  }

  public static void main(String[] args) {
    try (ManualLoop loop = FrameLoop.manual()) {
      SignUp form = new SignUp(loop);
      SignUpObserver observer = SignUpObserver.of(loop, form);

      System.out.println("> type a password, and repeat it");
      form.password.send("xy");
      type(loop, "xy", form.repeated::send);

      System.out.println("> type a user name");
      type(loop, "admin", form.userName::send);
      System.out.println("> pause");
      loop.advance(QUIET);

      System.out.println("> type a search");
      type(loop, "frames", observer::setSearch);
      System.out.println("> pause");
      loop.advance(QUIET);
    }
  }

  private static void type(ManualLoop loop, String text, Consumer<String> field) {
    for (int length = 1; length <= text.length(); length++) {
      field.accept(text.substring(0, length));
      loop.advance(Duration.ofMillis(200));
    }
  }
}
