package app;

/** It is tracked with no annotation of its own. */
class Gift extends Line {
  private String wrapping = "red";

  Gift() {
    super("gift");
  }
}
