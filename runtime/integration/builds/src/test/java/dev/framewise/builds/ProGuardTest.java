package dev.framewise.builds;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.annotation.JsonCreator;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.jar.JarFile;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tools.jackson.core.JsonParser;
import tools.jackson.databind.ObjectMapper;

class ProGuardTest {
  private static final String RULES = "META-INF/proguard/framewise-runtime.pro";
  private static final String JSON_RULES = "META-INF/proguard/framewise-jackson.pro";
  private static final List<Path> JACKSON =
      List.of(
          Tools.jarOf(ObjectMapper.class),
          Tools.jarOf(JsonParser.class),
          Tools.jarOf(JsonCreator.class));

  private static Project project;

  @BeforeAll
  static void build(@TempDir Path folder) throws IOException {
    project = new Project(folder);
    Shipped.build(project);
    project.write(
        "src/saving/Main.java", Files.readString(Path.of("src/test/resources/saving/Main.java")));
    project.write(
        "src/saving/Settings.java",
        Files.readString(Path.of("src/test/resources/saving/Settings.java")));
    Compiler.JAVAC_17
        .compile(
            project,
            "saving",
            "-cp",
            withJackson(Artifact.RUNTIME.jar(), Artifact.JACKSON.jar()),
            "-processorpath",
            Artifact.PROCESSOR.jar(),
            "-Xlint:-processing,-auxiliaryclass")
        .lines();
    Compiler.JAVAC_17.jar(project, "saving");
  }

  @Test
  void withTheJarsRulesAShrunkAndRenamedProgramRunsAsBefore() throws IOException {
    String jar =
        shrink(
            "app",
            "with-rules",
            """
            -injars '%s'(!META-INF/**,!module-info.class)
            -include 'jar:%s!/%s'
            -repackageclasses
            -allowaccessmodification
            """
                .formatted(Artifact.RUNTIME.jar(), Artifact.RUNTIME.jar().toUri(), RULES));

    assertThat(Compiler.JAVAC_17.java(project, "-cp", jar, Shipped.MAIN).lines())
        .isEqualTo(Shipped.OUTPUT);
    try (JarFile shrunk = new JarFile(project.file(jar).toFile())) {
      assertThat(shrunk.getEntry("app/Money.class")).isNull();
      assertThat(shrunk.getEntry("dev/framewise/FrameLoop.class")).isNull();
    }
  }

  @ParameterizedTest
  @CsvSource({
    "shrunk-and-renamed, -injars, ''",
    "only-renamed, -libraryjars, -dontshrink",
    "only-shrunk, -libraryjars, -dontobfuscate"
  })
  void withoutThemItFailsAndNamesThem(String name, String runtimeAs, String option)
      throws IOException {
    String jar =
        shrink(
            "app",
            name,
            """
            %s '%s'(!META-INF/**,!module-info.class)
            -dontwarn
            -dontoptimize
            %s
            """
                .formatted(runtimeAs, Artifact.RUNTIME.jar(), option));

    String classPath = Project.path(jar, Artifact.RUNTIME.jar());
    assertThat(Compiler.JAVAC_17.java(project, "-cp", classPath, Shipped.MAIN).failure())
        .contains(RULES);
  }

  @Test
  void aShrunkProgramReadsAndWritesTheFileOfThePlainOne() throws IOException {
    String plain = withJackson("saving.jar", Artifact.RUNTIME.jar(), Artifact.JACKSON.jar());
    String rules = "-include 'jar:%s!/%s'".formatted(Artifact.JACKSON.jar().toUri(), JSON_RULES);
    String shrunk = shrinkSaving("json-with-rules", rules);

    for (String second : List.of(plain, shrunk)) {
      String file = second.equals(plain) ? "plain.json" : "shrunk.json";
      assertThat(Compiler.JAVAC_17.java(project, "-cp", plain, Shipped.MAIN, file).lines())
          .isEmpty();
      assertThat(Compiler.JAVAC_17.java(project, "-cp", second, Shipped.MAIN, file).lines())
          .isEmpty();
    }

    assertThat(project.file("shrunk.json"))
        .hasSameTextualContentAs(project.file("plain.json"))
        .content()
        .contains("\"starts\" : 2");
  }

  @Test
  void withoutTheRulesForJsonItFailsAndNamesThemBeforeItWrites() throws IOException {
    String shrunk = shrinkSaving("json-without-rules", "-dontoptimize");

    assertThat(Compiler.JAVAC_17.java(project, "-cp", shrunk, Shipped.MAIN, "none.json").failure())
        .contains(JSON_RULES);
    assertThat(project.file("none.json")).doesNotExist();
  }

  /** Shrinks the program that keeps a file, and returns its class path. */
  private static String shrinkSaving(String name, String option) throws IOException {
    String options =
        """
        -injars '%s'(!META-INF/**,!module-info.class)
        -injars '%s'(!META-INF/**,!module-info.class)
        -include 'jar:%s!/%s'
        -libraryjars %s
        -repackageclasses
        -allowaccessmodification
        %s
        """
            .formatted(
                Artifact.RUNTIME.jar(),
                Artifact.JACKSON.jar(),
                Artifact.RUNTIME.jar().toUri(),
                RULES,
                Project.path(
                    JACKSON.stream()
                        .map("'%s'(!META-INF/**,!module-info.class)"::formatted)
                        .toArray()),
                option);
    return withJackson(shrink("saving", name, options));
  }

  private static String withJackson(Object... jars) {
    return Project.path(Project.path(jars), Project.path(JACKSON.toArray()));
  }

  /** Runs ProGuard on a program, and returns the name of the jar that it writes. */
  private static String shrink(String program, String name, String options) throws IOException {
    project.write(
        name + ".pro",
        """
        -injars %s.jar(!module-info.class)
        %s
        -outjars %s.jar
        -libraryjars <java.home>/jmods/java.base.jmod(!**.jar;!module-info.class)
        -keep class app.Main { public static void main(java.lang.String[]); }
        """
            .formatted(program, options, name));
    String tools = System.getProperty("java.class.path");
    Compiler.JAVAC_17.java(project, "-cp", tools, "proguard.ProGuard", "@" + name + ".pro").lines();
    return name + ".jar";
  }
}
