package other;

import dev.framewise.*;

@ObserverOptions(sweep = false)
public class Base {
  protected static class Guarded {}
  static class Local {}

  int near;
  @State private int own;
  @Published public int total;
  @State public final int fixed = 1;

  public Local local() { return null; }
  @Computed("second") public int first() { return 0; }
  @Computed("own") public int second() { return 0; }
}
