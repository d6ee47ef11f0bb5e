package dev.framewise.tour;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class TourTest {
  @Test
  void theTourRunsEveryStopUnderTheNameOfItsFile() throws Exception {
    String printed = Printed.by(Tour::main);

    assertThat(printed).startsWith("== A click adds one (Counter.java)\ncount is 0\n");
    try (Stream<Path> files = Files.list(Path.of("src/main/java/dev/framewise/tour"))) {
      for (Path file : files.filter(file -> !file.endsWith("Tour.java")).toList()) {
        if (Files.readString(file).contains("void main(")) {
          assertThat(printed).containsOnlyOnce("(" + file.getFileName() + ")\n");
        }
      }
    }
  }
}
