package dev.framewise.tour;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.PrintStream;

/** What a program prints. */
final class Printed {
  private Printed() {}

  /** Runs the program, and returns its output with no space before each line's {@code \n}. */
  static String by(Tour.Program program) throws Exception {
    PrintStream original = System.out;
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    System.setOut(new PrintStream(bytes, true, UTF_8));
    try {
      program.run(new String[0]);
    } finally {
      System.setOut(original);
    }
    return bytes.toString(UTF_8).replaceAll(" *\\R", "\n");
  }
}
