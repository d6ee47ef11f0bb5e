package dev.framewise.processor;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.auto.value.AutoValue;
import com.google.auto.value.processor.AutoValueProcessor;
import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableListMultimap;
import com.google.common.collect.ImmutableTable;
import com.google.common.hash.HashCode;
import com.google.protobuf.ByteString;
import dev.framewise.internal.value.Editable;
import java.io.IOException;
import java.lang.ref.WeakReference;
import java.net.InetAddress;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The processor's and the runtime's guesses at which classes are editable, on real ones. */
class EditableTest {
  private record Row(boolean mutable, String name, boolean misjudged) {}

  private static List<Row> table;
  private static Path library;

  /** For each class that the runtime takes for editable, the way to the edit. */
  private static final Map<String, String> AT_RUN_TIME = new TreeMap<>();

  @BeforeAll
  static void askTheRuntime() throws Exception {
    table =
        Files.readAllLines(Path.of("src/test/resources/editable.txt")).stream()
            .filter(line -> !line.startsWith("#"))
            .map(line -> line.split(" ", -1))
            .map(words -> new Row(words[0].equals("mutable"), words[1], words.length > 2))
            .toList();
    library =
        withLibraries(Compiler.JAVAC)
            .sourcesIn("editable")
            .processors(new AutoValueProcessor())
            .compile()
            .silently()
            .classes();
    try (URLClassLoader loader = loader()) {
      for (Row row : table) {
        List<String> way = Editable.through(loader.loadClass(row.name()), "table");
        if (!way.isEmpty()) {
          AT_RUN_TIME.put(row.name(), String.join(", then ", way));
        }
      }
    }
  }

  private static Build withLibraries(Compiler compiler) {
    Build build = new Build(compiler);
    List.of(ImmutableList.class, ByteString.class, AutoValue.class)
        .forEach(each -> build.library(Build.jarOf(each)));
    // Guava has annotations that are not on this class path.
    return compiler == Compiler.JAVAC ? build.options("-Xlint:-classfile") : build;
  }

  private static URLClassLoader loader() throws IOException {
    return new URLClassLoader(
        new URL[] {library.toUri().toURL()}, EditableTest.class.getClassLoader());
  }

  @Test
  void theGuessIsWrongOnlyWhereTheTableSaysSo() {
    assertThat(table)
        .filteredOn(row -> AT_RUN_TIME.containsKey(row.name()) != row.mutable())
        .containsExactlyElementsOf(table.stream().filter(Row::misjudged).toList());
  }

  @ParameterizedTest
  @CsvSource({"JAVAC, false", "JAVAC, true", "ECJ, false"})
  void theProcessorRefusesTheSameClassesThroughTheSameMembers(Compiler compiler, boolean release)
      throws IOException {
    StringBuilder source = new StringBuilder("package table; class Model {");
    for (int i = 0; i < table.size(); i++) {
      source.append(
          "@dev.framewise.State %s f%s;\n".formatted(table.get(i).name().replace('$', '.'), i));
    }
    Build build = withLibraries(compiler).library(library).source("table/Model.java", source + "}");
    Map<String, String> refused = new TreeMap<>();
    for (Said said : (release ? build.options("--release", "17") : build).compile().said()) {
      if (said.isError()) {
        refused.put(
            table.get((int) said.line() - 1).name(),
            said.text().replaceAll(".* \\(f\\d+, then (.*)\\); mark .*", "$1"));
      }
    }
    assertThat(refused).isEqualTo(AT_RUN_TIME);
  }

  @Test
  void theClassesBehindImmutableTypesAreNotEditableEither() {
    List<String> captured = new ArrayList<>();
    Runnable lambda = () -> captured.add("");
    List<Object> values =
        List.of(
            lambda,
            Path.of("a"),
            ZoneId.of("Europe/Oslo"),
            Clock.systemUTC(),
            StandardCharsets.UTF_8,
            InetAddress.getLoopbackAddress(),
            TimeUnit.DAYS,
            Comparator.naturalOrder(),
            String.CASE_INSENSITIVE_ORDER,
            ImmutableListMultimap.of(1, 2),
            ImmutableTable.of(1, 2, 3),
            HashCode.fromBytes(new byte[9]),
            ByteString.copyFromUtf8("a"));
    assertThat(values).flatMap(value -> Editable.through(value.getClass(), "app")).isEmpty();
  }

  @Test
  void whatIsNotPublicCountsOnlyInItsOwnPackage() throws Exception {
    try (URLClassLoader loader = loader()) {
      Class<?> fields = loader.loadClass("table.Fields");
      assertThat(Editable.through(fields, "table")).containsExactly("Fields.quantity");
      assertThat(Editable.through(fields, "other")).isEmpty();
    }
  }

  @Test
  void aVerdictKeepsNoClassLoaderAlive() throws Exception {
    WeakReference<ClassLoader> judged = judgeInALoaderOfItsOwn();
    for (int i = 0; i < 10 && !judged.refersTo(null); i++) {
      System.gc();
    }
    assertThat(judged.get()).isNull();
  }

  private static WeakReference<ClassLoader> judgeInALoaderOfItsOwn() throws Exception {
    try (URLClassLoader loader = loader()) {
      assertThat(Editable.isEditable(loader.loadClass("table.Customer"), "table")).isTrue();
      return new WeakReference<>(loader);
    }
  }
}
