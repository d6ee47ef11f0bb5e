package dev.framewise.processor;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import net.jqwik.api.EdgeCasesMode;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;

class RandomModelsTest {
  private static final int MODELS = Integer.getInteger("models", 80);

  /**
   * A try is a batch, as starting a compiler costs more than a class; {@code -Dmodels} sizes it.
   */
  @Property(tries = 1, seed = "7", shrinking = ShrinkingMode.OFF, edgeCases = EdgeCasesMode.NONE)
  void aModelIsRefusedOnItsOwnLinesOrElseMountsAndFires(@ForAll long seed) throws Exception {
    Random random = new Random(seed);
    List<RandomModel> models =
        IntStream.range(0, MODELS).mapToObj(i -> new RandomModel(random, "M" + i)).toList();
    Set<Set<String>> verdicts = new HashSet<>();

    for (Compiler compiler : Compiler.values()) {
      List<Said> said = build(compiler, models).options("-proc:only").compile().said();
      assertThat(said)
          .allMatch(each -> each.isOurs() && each.file().startsWith("src/") && each.line() > 5);
      Set<String> refused = said.stream().map(Said::file).collect(Collectors.toSet());
      List<RandomModel> accepted =
          models.stream()
              .filter(each -> !refused.contains("src/" + each.name() + ".java"))
              .toList();
      verdicts.add(refused);
      assertThat(accepted)
          .containsAll(models.stream().filter(each -> !each.isNoisy()).toList())
          .anyMatch(RandomModel::isNoisy);
      assertThat(refused).isNotEmpty();

      List<String> trace =
          build(compiler, accepted)
              .source("Main.java", main(accepted))
              .compile()
              .silently()
              .run("Main");
      assertThat(trace)
          .isEqualTo(accepted.stream().map(each -> each.name() + each.fired()).toList());
    }
    assertThat(verdicts).as("the compilers agree").hasSize(1);
  }

  private static Build build(Compiler compiler, List<RandomModel> models) {
    Build build = new Build(compiler).source("Part.java", RandomModel.PART);
    models.forEach(each -> build.source(each.name() + ".java", each.source()));
    return build;
  }

  private static String main(List<RandomModel> models) {
    StringBuilder main = new StringBuilder("import dev.framewise.*; import java.util.*;\n");
    main.append("public class Main { public static void run(List<String> trace) {\n");
    for (RandomModel model : models) {
      main.append(
          """
          try (ManualLoop loop = FrameLoop.builder().taskExecutor(task -> {}).manual()) {
            #<String> model = new #<>();
            model.trace = new ArrayList<>();
            #Observer.of(loop, model);
            loop.tick();
            model.trace.clear();
            model.change();
            loop.tick();
            trace.add("#" + new TreeSet<>(model.trace));
          }
          """
              .replace("#", model.name()));
    }
    return main.append("}}").toString();
  }
}
