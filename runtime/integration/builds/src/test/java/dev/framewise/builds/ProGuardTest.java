package dev.framewise.builds;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.jar.JarFile;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ProGuardTest {
  private static final String RULES = "META-INF/proguard/framewise-runtime.pro";

  private static Project project;

  @BeforeAll
  static void build(@TempDir Path folder) throws IOException {
    project = new Project(folder);
    Shipped.build(project);
  }

  @Test
  void withTheJarsRulesAShrunkAndRenamedProgramRunsAsBefore() throws IOException {
    String jar =
        shrink(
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

  /** Runs ProGuard on the program, and returns the name of the jar that it writes. */
  private static String shrink(String name, String options) throws IOException {
    project.write(
        name + ".pro",
        """
        -injars app.jar(!module-info.class)
        %s
        -outjars %s.jar
        -libraryjars <java.home>/jmods/java.base.jmod(!**.jar;!module-info.class)
        -keep class app.Main { public static void main(java.lang.String[]); }
        """
            .formatted(options, name));
    String tools = System.getProperty("java.class.path");
    Compiler.JAVAC_17.java(project, "-cp", tools, "proguard.ProGuard", "@" + name + ".pro").lines();
    return name + ".jar";
  }
}
