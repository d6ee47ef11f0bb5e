package dev.framewise.tour;

import dev.framewise.FrameLoop;
import dev.framewise.ManualLoop;
import dev.framewise.Published;

/** A setter tells its listeners twice: before the field has the new value, and after. */
final class BeforeAndAfter {
  @Published String name = "old";

  public static void main(String[] args) {
    try (ManualLoop loop = FrameLoop.manual()) {
      BeforeAndAfter model = new BeforeAndAfter();
      BeforeAndAfterObserver observer = BeforeAndAfterObserver.of(loop, model);
      observer.willChange().listen(signal -> model.report("willChange"));
      observer.nameWillSet().listen(name -> model.report("nameWillSet gives " + name));
      observer.nameEvents().listen(name -> model.report("nameEvents gives " + name));

      System.out.println("> set the name");
      observer.setName("new");
    }
  }

  private void report(String event) {
    System.out.println(event + ", and the model has " + name);
  }
}
