import dev.framewise.*;

class Shape {
  @Published int corners;
  @State private Shadow shadow;
  @State Cell cell;
}

record Shadow() {}

record Cell() {}
