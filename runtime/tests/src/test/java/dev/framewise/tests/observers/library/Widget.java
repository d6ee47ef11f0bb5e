package dev.framewise.tests.observers.library;

import dev.framewise.Computed;
import dev.framewise.OnChange;
import dev.framewise.Published;
import dev.framewise.State;
import java.util.function.Consumer;

/** A base class in another package than its subclasses. */
@SuppressWarnings({"UnusedMethod", "UnusedVariable"}) // generated code uses them
public class Widget {
  protected final Consumer<String> log;
  @State private int secret;
  @Published protected String title = "";

  public Widget(Consumer<String> log) {
    this.log = log;
  }

  public void poke() {
    secret++;
  }

  @Computed
  public int width() {
    return title.length();
  }

  @OnChange("secret")
  private void poked(int after) {
    log.accept("base poked " + after);
  }

  @OnChange("title")
  protected void titled() {
    log.accept("base titled");
  }

  @OnChange("title")
  void local() {
    log.accept("base local");
  }
}
