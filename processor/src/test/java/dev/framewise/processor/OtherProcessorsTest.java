package dev.framewise.processor;

import static org.assertj.core.api.Assertions.assertThat;

import dev.framewise.processor.diagnostic.Message;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.ServiceLoader;
import java.util.Set;
import javax.annotation.processing.AbstractProcessor;
import javax.annotation.processing.Processor;
import javax.annotation.processing.RoundEnvironment;
import javax.lang.model.SourceVersion;
import javax.lang.model.element.TypeElement;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class OtherProcessorsTest {
  /** Writes one class a round, so that a model has to wait more than once. */
  private static final class Generator extends AbstractProcessor {
    private final Deque<Map.Entry<String, String>> classes =
        new ArrayDeque<>(
            List.of(
                Map.entry(
                    "Paths",
                    "class Paths { static final String X = \"point.x\"; static final boolean YES = true; }"),
                Map.entry("Parent", "class Parent { @dev.framewise.Published int level; }"),
                Map.entry("Point", "record Point(int x) {}")));

    @Override
    public Set<String> getSupportedAnnotationTypes() {
      return Set.of("*");
    }

    @Override
    public SourceVersion getSupportedSourceVersion() {
      return SourceVersion.latestSupported();
    }

    @Override
    public boolean process(Set<? extends TypeElement> annotations, RoundEnvironment round) {
      if (!classes.isEmpty()) {
        Map.Entry<String, String> next = classes.remove();
        try (Writer file =
            processingEnv.getFiler().createSourceFile("app." + next.getKey()).openWriter()) {
          file.write("package app; " + next.getValue());
        } catch (IOException e) {
          throw new UncheckedIOException(e);
        }
      }
      return false;
    }
  }

  @ParameterizedTest
  @EnumSource
  void aModelWaitsForGeneratedTypesSuperclassesAndConstants(Compiler compiler) throws Exception {
    Built built =
        new Build(compiler)
            .sourcesIn("generated")
            .processors(new Generator(), new FramewiseProcessor())
            .compile();

    assertThat(built.silently().run("app.Main"))
        .containsExactly("x 1 -> 2", "level 3", "points 1", "constant 9");
  }

  @Tag("slow")
  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void lomboksAccessorsAreSeenInEitherOrder(boolean lombokFirst) throws Exception {
    List<Processor> processors = new ArrayList<>();
    ServiceLoader.load(Processor.class).stream()
        .filter(each -> each.type().getName().startsWith("lombok."))
        .forEach(each -> processors.add(each.get()));
    processors.add(lombokFirst ? processors.size() : 0, new FramewiseProcessor());

    Built built =
        new Build(Compiler.JAVAC)
            .sourcesIn("lombok")
            .library(Build.jarOf(lombok.Setter.class))
            .processors(processors.toArray(new Processor[0]))
            .options("-Xlint:processing")
            .compile();

    assertThat(built.silently().run("app.Main")).containsExactly("null refused", "city Oslo");
    assertThat(built.generated().get("app/MainObserver.java")).contains(".setOpen(");
  }

  @ParameterizedTest
  @EnumSource
  void aLaterProcessorStillGetsItsAnnotations(Compiler compiler) throws IOException {
    List<String> heard = new ArrayList<>();
    Processor later =
        new AbstractProcessor() {
          @Override
          public Set<String> getSupportedAnnotationTypes() {
            return Set.of("Foreign");
          }

          @Override
          public SourceVersion getSupportedSourceVersion() {
            return SourceVersion.latestSupported();
          }

          @Override
          public boolean process(Set<? extends TypeElement> annotations, RoundEnvironment round) {
            annotations.forEach(each -> heard.add(each.getSimpleName().toString()));
            return false;
          }
        };

    new Build(compiler)
        .source("Foreign.java", "@interface Foreign {}")
        .source("Counter.java", "@Foreign class Counter { @dev.framewise.State int count; }")
        .processors(new FramewiseProcessor(), later)
        .compile()
        .silently();

    assertThat(heard).containsExactly("Foreign");
  }

  @Test
  void onlyOurOwnAnnotationsAndGeneratedAreClaimed() throws IOException {
    Built built =
        new Build(Compiler.JAVAC)
            .source("Foreign.java", "@interface Foreign {}")
            .source("Counter.java", "@Foreign class Counter { @dev.framewise.State int count; }")
            .options("-Xlint:processing")
            .compile();

    assertThat(built.said())
        .singleElement()
        .satisfies(each -> assertThat(each.text()).endsWith("Foreign").doesNotContain("framewise"));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "@Observed List<Parent> parents;",
        "Events<Point> points; @OnReceive(\"points\") void moved(Record point) {}",
        "@State List<Record> all; @OnChange(\"all\") void changed(List<? super Point> after) {}",
        "@State Record last; @Task(into = \"last\") CompletionStage<Point> load() { return null; }"
      })
  void aModelWaitsForAGeneratedTypeThatIsOnlyATypeArgument(String members) throws IOException {
    String imports = "import dev.framewise.*; import java.util.*; import java.util.concurrent.*;";
    Built built =
        new Build(Compiler.JAVAC)
            .source(
                "app/Model.java", "package app; " + imports + " class Model { " + members + " }")
            .processors(new Generator(), new FramewiseProcessor())
            .compile();

    assertThat(built.silently().generated()).containsKey("app/ModelObserver.java");
  }

  @Test
  void aParameterIsJudgedOnlyOnceItsGeneratedTypeIsThere() throws IOException {
    String source =
        """
        package app;
        import dev.framewise.*;
        import java.util.List;
        class Model {
          @State List<String> names;
          @OnChange("names") void changed(List<Point> after) {}
        }
        """;

    Built built =
        new Build(Compiler.JAVAC)
            .source("app/Model.java", source)
            .processors(new Generator(), new FramewiseProcessor())
            .compile();

    assertThat(built.said())
        .map(each -> Said.messageOf(each.text()))
        .containsExactly(Optional.of(Message.PARAMETER_TYPE));
  }

  @ParameterizedTest
  @EnumSource
  void aSubclassWaitsForAConstantThatItsBaseNeeds(Compiler compiler) throws IOException {
    String base =
        "package app; class Base { @dev.framewise.Published(readOnly = Paths.YES) int id; }";
    String sub = "package app; class Sub extends Base { @dev.framewise.Render void render() {} }";

    Built built =
        new Build(compiler)
            .source("app/Base.java", base)
            .source("app/Sub.java", sub)
            .processors(new Generator(), new FramewiseProcessor())
            .compile();

    assertThat(built.silently().generated().get("app/SubObserver.java"))
        .contains("void setId(")
        .doesNotContain("public void setId(");
  }

  /** Lombok leaves these two annotations in class files. */
  @Test
  void aLibraryThatWasBuiltWithLombokNeedsNoLombok() throws IOException {
    String address =
        """
        public class Address {
          @lombok.NonNull private final String city = "";
          @lombok.Generated public String getCity() { return city; }
        }
        """;
    Built library =
        new Build(Compiler.JAVAC)
            .library(Build.jarOf(lombok.Setter.class))
            .source("Address.java", address)
            .compile();

    Built built =
        new Build(Compiler.JAVAC)
            .library(library.classes())
            .source("Visit.java", "class Visit { @dev.framewise.State Address address; }")
            .compile();

    assertThat(built.silently().generated()).containsKey("VisitObserver.java");
  }
}
