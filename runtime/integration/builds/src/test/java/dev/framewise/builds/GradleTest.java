package dev.framewise.builds;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class GradleTest {
  /** A home of its own, so that stopping its daemon stops nobody else's. */
  private static final Path HOME =
      Artifact.CHECKOUT.resolve("runtime/integration/builds/target/gradle-home");

  private static final String STRICT =
      """
      tasks.compileJava { options.compilerArgs.addAll(listOf("-Xlint:all,-processing", "-Werror")) }
      """;
  private static final String ITEM =
      """
      import dev.framewise.*;

      class Item {
        @Published int price;
        /* more state */
      }
      """;
  private static final String CART =
      """
      import dev.framewise.*;

      class Cart {
        @Observed final Item item = new Item();

        @OnChange("item.price") void repriced(int after) { System.out.println("price " + after); }

        public static void main(String[] arguments) {
          ManualLoop loop = FrameLoop.manual();
          CartObserver.of(loop, new Cart()).model().item.price = 7;
          loop.tick();
        }
      }
      """;

  /** Gradle recompiles it with {@code Item}, but leaves its observer on the class path. */
  private static final String TILL =
      "class Till { @dev.framewise.State int sum; void add() { sum += new Item().price; } }";

  private static final String FIGURE =
      "@dev.framewise.Tracked class Figure { /* more state */ void move() {} }";

  /** It has no annotation of its own. */
  private static final String CIRCLE = "class Circle extends Figure { int radius; }";

  private static final String DRAWING =
      """
      import dev.framewise.*;
      class Drawing {
        @State final Circle circle = new Circle();
        @OnChange("circle") void edited() { System.out.println("redrawn"); }

        public static void main(String[] arguments) {
          ManualLoop loop = FrameLoop.manual();
          Circle circle = DrawingObserver.of(loop, new Drawing()).model().circle;
          circle.move();
          loop.tick();
          circle.radius++;
          loop.tick();
        }
      }
      """;

  private final Project project;
  private final Path gradle = Tools.onPath("gradle");

  GradleTest(@TempDir Path folder) {
    project = new Project(folder);
  }

  @AfterEach
  void stopTheDaemon() throws IOException {
    project.run(gradle, "--gradle-user-home", HOME, "--stop").lines();
  }

  @Test
  void theReadmesLinesBuildTheCounterAndLaterBuildsAreIncremental() throws IOException {
    Artifact.installInto(project.file("repository"));
    project.write("settings.gradle.kts", "");
    project.write(
        "build.gradle.kts",
        "plugins { java }\n" + Readme.block("kotlin", "framewise-processor") + STRICT);
    project.write(
        "gradle.properties",
        "org.gradle.daemon.idletimeout=60000\norg.gradle.jvmargs=-Xmx512m -XX:+UseSerialGC "
            + Project.QUICK_JVM);
    project.write("src/main/java/Counter.java", Readme.counter());
    project.write("src/main/java/Item.java", ITEM);
    project.write("src/main/java/Cart.java", CART);
    project.write("src/main/java/Till.java", TILL);
    project.write("src/main/java/Spare.java", "class Spare { @dev.framewise.State int unused; }");
    project.write("src/main/java/Figure.java", FIGURE);
    project.write("src/main/java/Circle.java", CIRCLE);
    project.write("src/main/java/Drawing.java", DRAWING);
    build();
    assertThat(run("Counter")).isEqualTo(Readme.counterOutput());
    assertThat(run("Drawing")).containsExactly("redrawn");

    project.write(
        "src/main/java/Figure.java",
        FIGURE.replace("/* more state */", "private int x;").replace("{}", "{ x++; }"));
    assertThat(rebuild()).contains("Figure_Tracking").doesNotContain("Counter", "Item");
    assertThat(run("Drawing")).containsExactly("redrawn", "redrawn");

    project.write("src/main/java/Circle.java", CIRCLE.replace("int radius", "long radius"));
    assertThat(rebuild()).contains("Circle_Tracking").doesNotContain("Figure", "Counter", "Item");
    assertThat(run("Drawing")).containsExactly("redrawn", "redrawn");

    project.write(
        "src/main/java/Item.java",
        ITEM.replace(
            "/* more state */",
            """
        @OnChange("price") void changed() { System.out.println("edited"); }
        """));
    assertThat(rebuild())
        .contains("Item", "ItemObserver")
        .isSubsetOf("Item", "ItemObserver", "Cart", "CartObserver", "Till", "TillObserver");
    assertThat(run("Cart")).containsExactly("edited", "price 7");

    assertThat(outputsOf("Spare")).contains("SpareObserver.java", "SpareObserver.class");
    Files.delete(project.file("src/main/java/Spare.java"));
    assertThat(rebuild()).isEmpty();
    assertThat(outputsOf("Spare")).isEmpty();
    assertThat(run("Counter")).isEqualTo(Readme.counterOutput());
  }

  private void build() throws IOException {
    project
        .run(
            gradle,
            "--gradle-user-home",
            HOME,
            "--offline",
            "--no-watch-fs",
            "--warning-mode=fail",
            "-Dmaven.repo.local=" + project.file("repository"),
            "classes")
        .lines();
  }

  /** Builds, and returns the top-level classes whose files were written anew. */
  private Set<String> rebuild() throws IOException {
    FileTime longAgo = FileTime.fromMillis(1_000_000_000_000L);
    for (Path file : project.files("build/classes", ".class")) {
      Files.setLastModifiedTime(file, longAgo);
    }
    build();
    Set<String> written = new TreeSet<>();
    for (Path file : project.files("build/classes", ".class")) {
      if (!Files.getLastModifiedTime(file).equals(longAgo)) {
        written.add(file.getFileName().toString().replaceFirst("[$.].*", ""));
      }
    }
    return written;
  }

  private List<String> outputsOf(String model) throws IOException {
    return Stream.concat(
            project.files("build/classes", ".class").stream(),
            project.files("build/generated", ".java").stream())
        .map(file -> file.getFileName().toString())
        .filter(name -> name.startsWith(model))
        .toList();
  }

  private List<String> run(String main) throws IOException {
    String classPath = Project.path(Artifact.RUNTIME.jar(), "build/classes/java/main");
    return project.run(Tools.JAVA_HOME.resolve("bin/java"), "-cp", classPath, main).lines();
  }
}
