package dev.framewise.processor;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Each package of the resource folder {@code programs} is compiled in silence, and then run. */
class ProgramsTest {
  private static final Map<Compiler, Built> BUILT = new HashMap<>();

  @BeforeAll
  static void compile() throws IOException {
    for (Compiler compiler : Compiler.values()) {
      BUILT.put(compiler, new Build(compiler).sourcesIn("programs").compile());
    }
  }

  private static List<String> run(Compiler compiler, String program) throws Exception {
    return BUILT.get(compiler).silently().run(program);
  }

  @ParameterizedTest
  @EnumSource
  void everyPrimitiveReachesItsHandler(Compiler compiler) throws Exception {
    assertThat(run(compiler, "primitives.Main"))
        .containsExactly(
            "false true",
            "-1 -128",
            "-1 32767",
            "97 65535",
            "1.0 2.0",
            "-1 9223372036854775807",
            "NaN -0.0",
            "0.0 -0.0",
            "2 0.1",
            "quiet");
  }

  @ParameterizedTest
  @EnumSource
  void boundsWildcardsAndInnerClassesKeepTheirTypes(Compiler compiler) throws Exception {
    assertThat(run(compiler, "generics.Main"))
        .containsExactly(
            "a -> bb",
            "length 2",
            "number 7",
            "first 3",
            "bb [7] [x]",
            "inner k 5",
            "leaf k",
            "rose 1",
            "bounded 3");
  }

  @ParameterizedTest
  @EnumSource
  void typeUseAnnotationsAreKept(Compiler compiler) throws Exception {
    assertThat(run(compiler, "annotated.Main"))
        .containsExactly(
            "name: nullable",
            "element: nullable",
            "array: nullable",
            "entry: nullable",
            "argument: nullable",
            "bound: nullable",
            "unit: m/s",
            "limits: intact");
  }

  @ParameterizedTest
  @EnumSource
  void manualTasksOfAnyShapeCanBeStarted(Compiler compiler) throws Exception {
    assertThat(run(compiler, "commands.Main")).containsExactly("sent 1", "2c-4[] 3");
  }

  @ParameterizedTest
  @EnumSource
  void deprecatedClassesAndMembersWork(Compiler compiler) throws Exception {
    assertThat(run(compiler, "deprecated.Main")).containsExactly("set 2", "now 2", "4");
  }

  @ParameterizedTest
  @EnumSource
  void nestedClassesMayShareASimpleName(Compiler compiler) throws Exception {
    assertThat(run(compiler, "nested.Main"))
        .containsExactly("left 1", "right b", "enum 3", "record 1", "bag [y]");
  }

  @ParameterizedTest
  @EnumSource
  void theDefaultPackageMayHaveClassesNamedLikeOurs(Compiler compiler) throws Exception {
    assertThat(run(compiler, "Unpackaged")).containsExactly("corners 4", "tag");
  }

  @ParameterizedTest
  @EnumSource
  void namesMayShadowOursAndThoseOfJavaLang(Compiler compiler) throws Exception {
    assertThat(run(compiler, "shadowing.Main"))
        .containsExactly("model, value, Shape, $, Float", "1 2 3 4 5.0");
  }

  @ParameterizedTest
  @EnumSource
  void pathsGoThroughGettersFieldsArraysAndNulls(Compiler compiler) throws Exception {
    assertThat(run(compiler, "paths.Main"))
        .containsExactly(
            "getter 0 -> 101",
            "private null -> secret",
            "length 0 -> 2",
            "flag false -> true",
            "computed 0 -> 6",
            "live 1 -> 0");
  }

  @ParameterizedTest
  @EnumSource
  void settersAndCopiersOfAnyVisibilityAreUsed(Compiler compiler) throws Exception {
    assertThat(run(compiler, "setters.Main"))
        .containsExactly(
            "clamped 10", "refused: empty", "bound 0", "inherited b", "{1} -> {1, 2}", "{} -> {5}");
  }

  @ParameterizedTest
  @EnumSource
  void theSetterThatFitsBestIsUsedAndNoneOfAnotherField(Compiler compiler) throws Exception {
    assertThat(run(compiler, "fitting.Main"))
        .containsExactly(
            "primitive 1",
            "private widened 2",
            "box 3",
            "private supertype 4",
            "widened 0.5",
            "supertype a",
            "inherited [b]",
            "of the base's field 6",
            "flag true",
            "bean 7",
            "assigned true own too",
            "Main.setAge can't be given null, because the value is a primitive",
            "Main.setVolume can't be given null, because the value is a primitive",
            "still 1");
  }

  @ParameterizedTest
  @EnumSource
  void aFieldOfModelsHasALiveValueUnlessItsNameIsTaken(Compiler compiler) throws Exception {
    assertThat(run(compiler, "holders.Main"))
        .containsExactly(
            "pages 0 -> 1", "open null -> 0", "live true true", "the getter keeps its name false");
  }

  @ParameterizedTest
  @EnumSource
  void hooksReceiversAndTasksGetTheirArguments(Compiler compiler) throws Exception {
    assertThat(run(compiler, "effects.Main"))
        .containsExactlyInAnyOrder(
            "mounted 2",
            "appeared true",
            "own 2",
            "ping 7",
            "made once",
            "held 4",
            "doubled 4",
            "label 2",
            "unmounted true");
  }

  @ParameterizedTest
  @EnumSource
  void theObserversOwnNamesGiveWayAndAnyScriptWorks(Compiler compiler) throws Exception {
    assertThat(run(compiler, "names.Main"))
        .containsExactly("copied 1 -> 2", "item b", "wide 3.0", "box 4", "outer true null");
  }

  @ParameterizedTest
  @EnumSource
  void aFieldMayHoldAnObserverThatIsYetToBeWritten(Compiler compiler) throws Exception {
    assertThat(run(compiler, "observers.Main"))
        .containsExactly(
            "page 1",
            "model 1",
            "boxed",
            "far 9",
            "set",
            "peers 0 -> 1",
            "groups 1",
            "filled true");
  }

  @ParameterizedTest
  @EnumSource
  void aPathKeepsTheRulesOfTheMembersOnItsWay(Compiler compiler) throws Exception {
    assertThat(run(compiler, "watching.Main"))
        .containsExactly("child", "", "render inner", "render active", "", "followed");
  }

  @ParameterizedTest
  @EnumSource
  void anotherPackagesObserverMayHaveANamesakeInTheModelsPackage(Compiler compiler)
      throws Exception {
    assertThat(run(compiler, "imports.Main")).containsExactly("page 3", "counts 7 7");
  }

  @ParameterizedTest
  @EnumSource
  void aModelsOwnObserverMayHaveANamesakeThatIsImportedWithAStar(Compiler compiler)
      throws Exception {
    assertThat(run(compiler, "stars.Node")).containsExactly("depth 2");
  }

  @ParameterizedTest
  @EnumSource
  void aBasesPackageMayBeNamedLikeAVariableOfTheObserver(Compiler compiler) throws Exception {
    assertThat(run(compiler, "obscured.Pane")).containsExactly("width 4", "height 5");
  }

  @ParameterizedTest
  @EnumSource
  void modelsThatHoldEachOthersObserversMayHaveSuchNamesakesToo(Compiler compiler)
      throws Exception {
    assertThat(run(compiler, "stars.Key")).containsExactly("turns 3");
  }

  @Test
  void aBaseMayHoldTheObserverOfASubclassWithItsName() throws Exception {
    String start = "import dev.framewise.*; public class Node ";
    Built built =
        new Build(Compiler.JAVAC)
            .source(
                "base/Node.java", "package base; " + start + "{ @State app.NodeObserver last; }")
            .source(
                "app/Node.java",
                "package app; " + start + "extends base.Node { @State app.NodeObserver next; }")
            .compile();

    assertThat(built.silently().generated()).hasSize(2);
  }

  @Test
  void ecjFindsARecordWhoseComponentHasTheOnlyAnnotationOfTheBuild() throws Exception {
    String source =
        """
        public record Point(@dev.framewise.State int x) {
          public static void run(java.util.List<String> trace) {
            trace.add("x " + PointObserver.of(dev.framewise.FrameLoop.manual(), new Point(2)).getX());
          }
        }
        """;

    Built built = new Build(Compiler.ECJ).source("Point.java", source).compile();

    assertThat(built.silently().run("Point")).containsExactly("x 2");
  }

  @Test
  void bothCompilersGiveTheSameObservers() throws IOException {
    assertThat(BUILT.get(Compiler.ECJ).generated())
        .isEqualTo(BUILT.get(Compiler.JAVAC).generated())
        .isNotEmpty();
  }

  @ParameterizedTest
  @EnumSource
  void pathsFindMembersOfInterfacesObjectAndDistantBases(Compiler compiler) throws Exception {
    assertThat(run(compiler, "supertypes.Main"))
        .containsExactly("length 4", "default 7", "a book", "level 3", "depth 2");
  }

  @ParameterizedTest
  @EnumSource
  void trackedClassesOfAnyShapeAreSeenCopiedAndRestored(Compiler compiler) throws Exception {
    assertThat(run(compiler, "tracked.Main"))
        .containsExactly(
            "false 0 0 a 0 0 0.0 NaN -> true 1 2 b 3 4 -0.0 5.0",
            "k0[1] -> k2[3]",
            "00000000.0 -> 11111111.0",
            "0 -> 1",
            "null00 -> Ada17",
            "[]  kept -> [a] b kept",
            "Marked[name=m, marks=[]] -> Marked[name=m, marks=[1]]",
            "0false0[] -> 9true1[a]",
            "Pair[first=Path[points=[java.awt.Point[x=0,y=0]]], second=1]"
                + " -> Pair[first=Path[points=[java.awt.Point[x=0,y=1]]], second=1]",
            "0 -> 8");
  }
}
