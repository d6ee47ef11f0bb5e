package dev.framewise.builds;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The newest javac on the processor's odd programs and mistakes, and on what only it accepts. */
class Java25Test {
  private static final Path RUNTIME = Artifact.RUNTIME.jar();
  private static final List<String> OPTIONS =
      List.of(
          "-cp",
          Project.path(RUNTIME, Tools.jarOf(Nullable.class)),
          "-encoding",
          "UTF-8",
          // These sources have several classes in a file, and annotations that are nobody's.
          "-Xlint:-auxiliaryclass,-processing");

  @Test
  void oddProgramsGiveTheSameObserversAndTracesAsUnder17InAnyLocale(@TempDir Path folder)
      throws IOException {
    Project old = new Project(folder.resolve("17"));
    Project latest = new Project(folder.resolve("25"));
    Programs.copy("programs", old);
    Programs.copy("programs", latest);

    Compiler.JAVAC_17.build(old, "programs", OPTIONS);
    Compiler.JAVAC_25.build(
        latest, "programs", OPTIONS, "-J-Duser.language=tr", "-J-Dfile.encoding=ISO-8859-1");

    assertThat(observers(latest)).isEqualTo(observers(old)).isNotEmpty();
    assertThat(traces(Compiler.JAVAC_25, latest))
        .isEqualTo(traces(Compiler.JAVAC_17, old))
        .isNotEmpty();
  }

  @Test
  void mistakesGiveTheSameMessagesAsUnder17(@TempDir Path folder) throws IOException {
    Project project = new Project(folder);
    Programs.copy("mistakes", project);

    assertThat(messages(Compiler.JAVAC_25, project))
        .containsExactlyInAnyOrderElementsOf(messages(Compiler.JAVAC_17, project))
        .anyMatch(line -> line.contains("would never fire"));
  }

  @Test
  void sequencedCollectionsKeepTheirOrderAndAModelMayHoldItsGenericObserver(@TempDir Path folder)
      throws IOException {
    Project project = new Project(folder);
    project.write(
        "src/app/Box.java",
        """
        import dev.framewise.*;
        import java.util.*;

        class Box<T> {
          @State SequencedCollection<String> all = new LinkedHashSet<>(List.of("a", "b"));
          @State SequencedSet<String> set = new LinkedHashSet<>(List.of("a", "b"));
          @State SequencedMap<String, Integer> map = new LinkedHashMap<>(new TreeMap<>(Map.of("a", 1, "b", 2)));
          @State Set<String> linked = new LinkedHashSet<>(List.of("a", "b"));
          @State List<BoxObserver<T>> boxes = new ArrayList<>();
          @State T item;

          @OnChange("all") void all(SequencedCollection<String> before, SequencedCollection<String> after) {
            System.out.println(before + " " + after);
          }

          @OnChange("set") void set(SequencedSet<String> before, SequencedSet<String> after) {
            System.out.println(before.getFirst() + " " + after.reversed());
          }

          @OnChange("map") void map(SequencedMap<String, Integer> before, SequencedMap<String, Integer> after) {
            System.out.println(before.firstEntry() + " " + after.firstEntry());
          }

          @OnChange("linked") void linked() { System.out.println("order counted"); }

          public static void main(String[] arguments) {
            ManualLoop loop = FrameLoop.manual();
            Box<String> box = new Box<>();
            BoxObserver<String> observer = BoxObserver.of(loop, box);
            Snapshot<Box<String>> start = observer.snapshot();
            box.all.addFirst("b");
            box.set.addFirst("b");
            box.map.putFirst("b", 2);
            box.linked.remove("a");
            box.linked.add("a");
            loop.tick();
            observer.restore(start);
            System.out.println(box.all.removeFirst() + box.set.removeFirst() + box.map.pollFirstEntry());
            box.boxes.add(observer);
            observer.setItem(" boxed ");
            System.out.println(observer.getBoxes().getFirst().getItem().strip());
          }
        }
        """);

    Compiler.JAVAC_25.build(project, "app", "-cp", RUNTIME);

    assertThat(Compiler.JAVAC_25.java(project, "-cp", Project.path(RUNTIME, "app"), "Box").lines())
        .containsExactly("[a, b] [b, a]", "a [a, b]", "a=1 b=2", "order counted", "aaa=1", "boxed");
  }

  private static List<String> observers(Project project) throws IOException {
    List<String> texts = new ArrayList<>();
    for (Path file : project.files("generated", ".java")) {
      texts.add(Files.readString(file));
    }
    return texts;
  }

  private static List<String> traces(Compiler compiler, Project project) throws IOException {
    List<String> programs = new ArrayList<>(List.of("Unpackaged"));
    for (Path main : project.files("src/programs", "Main.java")) {
      if (main.getParent().getParent().endsWith("programs")) {
        programs.add(main.getParent().getFileName() + ".Main");
      }
    }
    String classPath = Project.path(RUNTIME, Tools.jarOf(Nullable.class), "programs");
    return compiler.java(project, "-cp", classPath, "Run", programs).lines();
  }

  private static List<String> messages(Compiler compiler, Project project) throws IOException {
    List<Object> all = List.of("-Xmaxerrs", "999", "-processorpath", Artifact.PROCESSOR.jar());
    return compiler
        .compile(project, "mistakes", OPTIONS, all)
        .failure()
        .lines()
        .filter(line -> line.matches(".*\\.java:\\d+: .*"))
        .toList();
  }
}
