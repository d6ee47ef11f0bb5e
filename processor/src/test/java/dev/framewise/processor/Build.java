package dev.framewise.processor;

import dev.framewise.State;
import java.io.File;
import java.io.IOException;
import java.io.StringWriter;
import java.net.URISyntaxException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import javax.annotation.processing.Processor;
import javax.tools.DiagnosticCollector;
import javax.tools.JavaCompiler;
import javax.tools.JavaFileObject;
import javax.tools.StandardJavaFileManager;
import org.jspecify.annotations.NullMarked;

/** One run of a compiler with the processor, in a folder of its own under {@code target}. */
final class Build {
  private static final Path RESOURCES = Path.of("src/test/resources");

  private final Compiler compiler;
  private final Map<String, String> sources = new TreeMap<>();
  private final List<Path> classPath =
      new ArrayList<>(List.of(jarOf(State.class), jarOf(NullMarked.class)));
  private final List<String> options = new ArrayList<>();
  private List<Processor> processors = List.of(new FramewiseProcessor());
  private Path generated;
  private boolean severalModules;
  private Charset encoding = StandardCharsets.UTF_8;

  Build(Compiler compiler) {
    this.compiler = compiler;
  }

  static Path jarOf(Class<?> type) {
    try {
      return Path.of(type.getProtectionDomain().getCodeSource().getLocation().toURI());
    } catch (URISyntaxException e) {
      throw new IllegalStateException(e);
    }
  }

  Build source(String file, String text) {
    sources.put(file, text);
    return this;
  }

  /** Adds the sources in a folder of the test resources. */
  Build sourcesIn(String folder) throws IOException {
    sources.putAll(Built.read(RESOURCES.resolve(folder)));
    return this;
  }

  Build library(Path jarOrFolder) {
    classPath.add(jarOrFolder);
    return this;
  }

  Build options(String... more) {
    options.addAll(List.of(more));
    return this;
  }

  /** Takes each top folder of the sources for a module. */
  Build severalModules() {
    severalModules = true;
    return this;
  }

  Build processors(Processor... inOrder) {
    processors = List.of(inOrder);
    return this;
  }

  Build encoding(Charset charset) {
    encoding = charset;
    return this;
  }

  /** Generates into the folder of an earlier build. */
  Build generatedBy(Built earlier) {
    generated = earlier.root().resolve("generated");
    return this;
  }

  Built compile() throws IOException {
    Path builds = Files.createDirectories(Path.of("target/builds").toAbsolutePath());
    Path root = Files.createTempDirectory(builds, compiler.name());
    List<File> files = new ArrayList<>();
    for (Map.Entry<String, String> source : sources.entrySet()) {
      Path file = root.resolve("src").resolve(source.getKey());
      Files.createDirectories(file.getParent());
      files.add(Files.writeString(file, source.getValue(), encoding).toFile());
    }
    List<String> all = new ArrayList<>(compiler.options());
    all.addAll(List.of("-encoding", encoding.name()));
    all.addAll(List.of("-d", Files.createDirectory(root.resolve("classes")).toString()));
    Path fresh = Files.createDirectory(root.resolve("generated"));
    all.addAll(List.of("-s", (generated == null ? fresh : generated).toString()));
    all.add("-classpath");
    all.add(classPath.stream().map(Path::toString).collect(Collectors.joining(File.pathSeparator)));
    if (severalModules) {
      all.addAll(List.of("--module-source-path", root.resolve("src").toString()));
    }
    all.addAll(options);

    JavaCompiler tool = compiler.create();
    DiagnosticCollector<JavaFileObject> heard = new DiagnosticCollector<>();
    StringWriter output = new StringWriter();
    try (StandardJavaFileManager manager =
        tool.getStandardFileManager(heard, Locale.ROOT, encoding)) {
      JavaCompiler.CompilationTask task =
          tool.getTask(
              output, manager, heard, all, null, manager.getJavaFileObjectsFromFiles(files));
      task.setProcessors(processors);
      boolean succeeded = task.call();
      List<Said> said = heard.getDiagnostics().stream().map(each -> Said.of(each, root)).toList();
      return new Built(compiler, root, classPath, succeeded, said, output.toString());
    }
  }
}
