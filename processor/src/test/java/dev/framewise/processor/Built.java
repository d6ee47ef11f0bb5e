package dev.framewise.processor;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.lang.reflect.Method;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;

/** What a compiler said and wrote. */
record Built(
    Compiler compiler,
    Path root,
    List<Path> classPath,
    boolean succeeded,
    List<Said> all,
    String output) {

  /** Returns the diagnostics, less ECJ's own remarks on the style of a test's sources. */
  List<Said> said() {
    return all.stream()
        .filter(
            each ->
                compiler == Compiler.JAVAC
                    || each.isError()
                    || each.isOurs()
                    || !each.file().startsWith("src/"))
        .toList();
  }

  Built silently() {
    assertThat(said()).as("diagnostics in %s", root).isEmpty();
    assertThat(succeeded).as(output).isTrue();
    return this;
  }

  Path classes() {
    return root.resolve("classes");
  }

  Map<String, String> generated() throws IOException {
    return read(root.resolve("generated"));
  }

  /** Calls the class's static {@code run(List<String>)}, and returns what that added. */
  List<String> run(String className) throws Exception {
    List<URL> urls = new ArrayList<>(List.of(classes().toUri().toURL()));
    for (Path each : classPath) {
      urls.add(each.toUri().toURL());
    }
    try (URLClassLoader loader =
        new URLClassLoader(urls.toArray(new URL[0]), Built.class.getClassLoader())) {
      Method run = loader.loadClass(className).getMethod("run", List.class);
      List<String> trace = new ArrayList<>();
      run.invoke(null, trace);
      return trace;
    }
  }

  /** Returns the text of each file in a folder, by its relative name. */
  static Map<String, String> read(Path folder) throws IOException {
    Map<String, String> texts = new TreeMap<>();
    try (Stream<Path> files = Files.walk(folder)) {
      for (Path file : files.filter(Files::isRegularFile).toList()) {
        texts.put(folder.relativize(file).toString().replace('\\', '/'), Files.readString(file));
      }
    }
    return texts;
  }
}
