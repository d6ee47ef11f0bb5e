import dev.framewise.*;

class Counter {
  @State private int count;

  @Render
  void render() {}

  @OnChange("count")
  void changed(int before, int after) {}
}
