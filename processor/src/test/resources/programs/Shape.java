import dev.framewise.*;

class Shape {
  @Published int corners;
  @State private Shadow shadow;
  @State Cell cell;
  @State ShapeShadow cast;
}

record Shadow() {}

record Cell() {}

record ShapeShadow() {}
