package dev.framewise.builds;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The examples on the page of messages that need Java 25 or a shell. */
class MessagesPageTest {
  private static final Path RUNTIME = Artifact.RUNTIME.jar();
  private static final Path PROCESSOR = Artifact.PROCESSOR.jar();
  private static final String IMPORTS = "import dev.framewise.*; ";

  private record Example(String wrong, String message, String right) {
    static Example under(String title) throws IOException {
      String page = Files.readString(Artifact.CHECKOUT.resolve("docs/messages.md"));
      List<String> blocks =
          Pattern.compile("(?ms)^```\\w+\\R(.*?)\\R```")
              .matcher(page.substring(page.indexOf("### " + title)))
              .results()
              .map(match -> match.group(1))
              .toList();
      return new Example(blocks.get(0), blocks.get(1).replace('\n', ' '), blocks.get(2));
    }
  }

  private final Project project;

  MessagesPageTest(@TempDir Path folder) {
    project = new Project(folder);
  }

  @Test
  void aModelInACompactSourceFileIsRefusedOnItsLineAndWorksBesideIt() throws IOException {
    Example example = Example.under("A model in a compact source file");
    long line = example.wrong().substring(0, example.wrong().indexOf("// here")).lines().count();
    writeFiles("wrong", example.wrong());
    writeFiles("right", example.right());

    assertThat(
            Compiler.JAVAC_25
                .compile(project, "wrong", "-cp", RUNTIME, "-processorpath", PROCESSOR)
                .failure())
        .contains("Main.java:" + line + ": " + example.message(), "1 error");
    Compiler.JAVAC_25.build(project, "right", "-cp", RUNTIME);
    assertThat(project.file("right/CounterObserver.class")).exists();
  }

  @Test
  void anUnusableFolderForGeneratedSourcesIsAnErrorOnTheModel() throws IOException {
    Example example = Example.under("An observer that can't be written");
    project.write(
        "app/Counter.java", "package app; " + IMPORTS + "\nclass Counter { @State int count; }");
    Files.copy(RUNTIME, project.folder().resolve(RUNTIME.getFileName()));
    Files.copy(PROCESSOR, project.folder().resolve(PROCESSOR.getFileName()));

    assertThat(project.run(Tools.onPath("sh"), "-ec", example.wrong()).failure())
        .contains("Counter.java:2: " + example.message(), "1 error");
    assertThat(project.run(Tools.onPath("sh"), "-ec", example.right()).lines()).isEmpty();
    assertThat(project.file("out/app/CounterObserver.class")).exists();
  }

  /** Each file of a block starts with a comment that names it. */
  private void writeFiles(String folder, String block) throws IOException {
    for (String file : block.split("(?m)^(?=// \\w+\\.java$)", -1)) {
      String name = file.substring("// ".length(), file.indexOf('\n'));
      project.write("src/" + folder + "/" + name, IMPORTS + file);
    }
  }
}
