package dev.framewise.processor;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.EdgeCasesMode;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;

class RandomPathsTest {
  private static final int PATHS = Integer.getInteger("paths", 120);
  private static final List<String> LINKS =
      List.of("self", "next", "getNext", "hidden", "box.value", "wild.get", "twin");
  private static final List<String> ENDS =
      List.of("n", "list.size", "array.length", "text.length", "boxed", "twice");
  private static final List<String> JUNK =
      List.of(
          "",
          ".",
          "..",
          " ",
          "()",
          "[0]",
          "$L",
          "%s",
          "*/",
          "\"",
          "\\",
          "\\u0041",
          "\n",
          "\0",
          "\u00e9",
          "\u200b",
          "\ud83d\ude00",
          "class",
          "this",
          "length",
          "wait",
          "clone",
          "hashCode",
          "toString",
          "array",
          "n",
          "next");

  // Each link leads to a node with the same n, and each end gives n.
  private static final String NODE =
      """
      import dev.framewise.*; import java.util.*; import java.util.function.Supplier;
      public class Main {
        record Box<T extends Node>(T value) {}
        static class Node {
          final int n; final Node self = this; private final Node hidden = this;
          final Box<?> box = new Box<>(this); final Supplier<? extends Node> wild = () -> this;
          final List<String> list; final int[] array;
          Node(int n) { this.n = n; list = Collections.nCopies(n, ""); array = new int[n]; }
          Node getNext() { return this; }
          private Integer boxed() { return n; }
          CharSequence text() { return "x".repeat(n); }
          @Computed Node twin() { return this; }
          @Computed private int getTwice() { return n; }
        }
        @State(identity = true) Node root = new Node(1);
        List<String> trace;
        public static void run(List<String> trace) {
          Main model = new Main();
          model.trace = trace;
          ManualLoop loop = FrameLoop.manual();
          MainObserver.of(loop, model).setRoot(new Node(2));
          loop.tick();
        }
      """;

  @Property(tries = 1, seed = "7", shrinking = ShrinkingMode.OFF, edgeCases = EdgeCasesMode.NONE)
  void aPathIsRefusedOnItsOwnLineOrElseIsFollowed(@ForAll long seed) throws Exception {
    Random random = new Random(seed);
    // The even ones are right, and the odd ones damaged.
    List<String> paths = IntStream.range(0, PATHS).mapToObj(i -> path(random, i % 2 == 1)).toList();
    List<Integer> all = IntStream.range(0, PATHS).boxed().toList();
    List<Integer> right = all.stream().filter(i -> i % 2 == 0).toList();

    for (Compiler compiler : Compiler.values()) {
      List<Said> said = build(compiler, paths, all).options("-proc:only").compile().said();
      assertThat(said)
          .isNotEmpty()
          .allMatch(each -> each.isOurs() && each.isError() && !each.text().contains("\n"));
      List<Integer> accepted = new ArrayList<>(all);
      said.forEach(
          each ->
              assertThat(accepted.remove((Object) (int) (each.line() - NODE.lines().count() - 1)))
                  .isTrue());
      assertThat(accepted).containsAll(right);

      assertThat(build(compiler, paths, accepted).compile().silently().run("Main"))
          .containsAll(right.stream().map(i -> i + ": 1 -> 2").toList());
    }
  }

  private static String path(Random random, boolean damaged) {
    List<String> names = new ArrayList<>(List.of("root"));
    for (int links = random.nextInt(random.nextInt(10) == 0 ? 15 : 4); links > 0; links--) {
      names.add(LINKS.get(random.nextInt(LINKS.size())));
    }
    names.add(ENDS.get(random.nextInt(ENDS.size())));
    if (damaged) {
      int at = random.nextInt(names.size());
      String junk = JUNK.get(random.nextInt(JUNK.size()));
      String name = names.get(at);
      names.set(
          at,
          List.of(junk, name + junk, name + "." + junk, name + ".self".repeat(40))
              .get(random.nextInt(4)));
    }
    return String.join(".", names);
  }

  private static Build build(Compiler compiler, List<String> paths, List<Integer> chosen) {
    StringBuilder source = new StringBuilder(NODE);
    for (int i : chosen) {
      String literal =
          paths
              .get(i)
              .replace("\\", "\\\\")
              .replace("\"", "\\\"")
              .replace("\n", "\\n")
              .replace("\0", "\\000");
      source.append("@OnChange(\"").append(literal).append("\")");
      source.append(
          " void on#(Object a, Object b) { trace.add(\"#: \" + a + \" -> \" + b); }\n"
              .replace("#", "" + i));
    }
    return new Build(compiler).source("Main.java", source.append("}").toString());
  }
}
