package dev.framewise.sample.notes;

import java.nio.file.Path;

/** Types with no pause for an autosave, says so, and leaves the program running. */
final class KilledTypist {
  static final String TEXT = "fifty characters and not one of them may get lost.";
  static final String TYPED = "typed";

  public static void main(String[] args) {
    try {
      Typist typist = new Typist(Path.of(args[0]));
      typist.openTrip();
      typist.type(TEXT);
      typist.await("the typing", () -> (TEXT + "Lisbon\nPorto").equals(Typist.focusedText()));
      System.out.println(TYPED);
    } catch (Throwable failure) {
      failure.printStackTrace();
      Runtime.getRuntime().halt(1);
    }
  }
}
