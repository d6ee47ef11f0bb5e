package dev.framewise.processor;

import static org.assertj.core.api.Assertions.assertThat;

import dev.framewise.processor.diagnostic.Message;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.ServiceLoader;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javax.annotation.processing.Processor;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Tracked classes in builds that need a compilation of their own. */
class TrackedBuildsTest {
  /** A model that holds a value, edits it in place, and tells both of its states. */
  private static String holder(String type, String value, String edit, String shown) {
    return """
        import dev.framewise.*;
        public class Holder {
          @State %1$s value = %2$s;
          java.util.List<String> trace;
          static String show(%1$s value) { return "" + %4$s; }
          @OnChange("value") void changed(%1$s before, %1$s after) {
            trace.add(show(before) + " -> " + show(after));
          }
          public static void run(java.util.List<String> trace) {
            ManualLoop loop = FrameLoop.manual();
            Holder holder = HolderObserver.of(loop, new Holder()).model();
            holder.trace = trace;
            %1$s value = holder.value;
            %3$s;
            loop.tick();
          }
        }
        """
        .formatted(type, value, edit, shown);
  }

  /** No annotation of ours is in the subclass's build, and the class files name no parameter. */
  @ParameterizedTest
  @EnumSource
  void aSubclassOfALibrarysTrackedClassNeedsNoAnnotation(Compiler compiler) throws Exception {
    String base =
        """
        package library;
        @dev.framewise.Tracked(key = "id")
        public class Base {
          public record Span(int to, java.util.List<String> tags, int from) {}
          private final int id;
          private int size;
          public Base(int id) { this.id = id; }
          public void grow() { size++; }
          @Override public String toString() { return id + " " + size; }
        }
        """;
    String sub =
        """
        public class Sub extends library.Base {
          Span span = new Span(2, new java.util.ArrayList<>(), 1);
          Sub(int id) { super(id); }
        }
        """;
    Built library = new Build(compiler).source("library/Base.java", base).compile().silently();
    Built middle = new Build(compiler).library(library.classes()).source("Sub.java", sub).compile();
    String app =
        holder(
            "Sub",
            "new Sub(7)",
            "value.grow(); value.span.tags().add(\"a\")",
            "value + value.span");
    Built built =
        new Build(compiler)
            .library(library.classes())
            .library(middle.silently().classes())
            .source("Holder.java", app)
            .compile();
    assertThat(built.silently().run("Holder"))
        .containsExactly("7 0Span[to=2, tags=[], from=1] -> 7 1Span[to=2, tags=[a], from=1]");
  }

  @Test
  void aModelOfFlatValuesGetsNothingButItsObserver() throws IOException {
    String source =
        """
        import dev.framewise.*;
        import java.util.*;
        class Flat {
          record Range(int from, String to, Optional<java.time.Instant> when, Range next) {}
          @State List<Range> ranges;
          @State Date date;
        }
        """;
    assertThat(
            new Build(Compiler.JAVAC).source("Flat.java", source).compile().silently().generated())
        .containsOnlyKeys("FlatObserver.java");
  }

  @ParameterizedTest
  @EnumSource
  void aClassWithTheGeneratedNameIsNotReplaced(Compiler compiler) throws IOException {
    String source = "class Line_Tracking {} @dev.framewise.Tracked class Line { int x; }";
    assertThat(new Build(compiler).source("Line.java", source).compile().said())
        .map(each -> Said.messageOf(each.text()))
        .containsExactly(Optional.of(Message.NAME_TAKEN));
  }

  @Tag("slow")
  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void lomboksConstructorsAndFinalFieldsAreSeenInEitherOrder(boolean lombokFirst) throws Exception {
    List<Processor> processors = new ArrayList<>();
    ServiceLoader.load(Processor.class).stream()
        .filter(each -> each.type().getName().startsWith("lombok."))
        .forEach(each -> processors.add(each.get()));
    processors.add(lombokFirst ? processors.size() : 0, new FramewiseProcessor());
    String line =
        """
        @dev.framewise.Tracked @lombok.Value class Line { int id; Stock stock; }
        @dev.framewise.Tracked @lombok.Data @lombok.AllArgsConstructor class Stock { private int count; }
        """;
    Built built =
        new Build(Compiler.JAVAC)
            .source("Line.java", line)
            .source(
                "Holder.java",
                holder(
                    "Line", "new Line(1, new Stock(2))", "value.getStock().setCount(3)", "value"))
            .library(Build.jarOf(lombok.Setter.class))
            .processors(processors.toArray(new Processor[0]))
            .compile();
    assertThat(built.silently().run("Holder"))
        .containsExactly("Line(id=1, stock=Stock(count=2)) -> Line(id=1, stock=Stock(count=3))");
  }

  @Tag("slow")
  @Test
  void twoThousandPropertiesWork() throws Exception {
    String fields =
        IntStream.range(0, 2000)
            .mapToObj(
                i ->
                    (i % 3 == 0 ? "private double f" : i % 3 == 1 ? "long f" : "private String f")
                        + i
                        + ";")
            .collect(Collectors.joining("\n"));
    Built built =
        new Build(Compiler.JAVAC)
            .source("Wide.java", "@dev.framewise.Tracked class Wide {" + fields + "}")
            .source("Holder.java", holder("Wide", "new Wide()", "value.f1999++", "value.f1999"))
            .compile();
    assertThat(built.silently().run("Holder")).containsExactly("0 -> 1");
  }
}
