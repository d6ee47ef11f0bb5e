package dev.framewise.compatibility;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.fields;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.library.dependencies.SliceAssignment;
import com.tngtech.archunit.library.dependencies.SliceIdentifier;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class LayersTest {
  private static final List<String> RUNTIME =
      below(
          "dev.framewise",
          ".form",
          "",
          ".internal.frame",
          ".internal.debug",
          ".internal.history",
          ".internal.effect",
          ".internal.tree",
          ".internal.mount",
          ".internal.plan",
          ".internal.stream",
          ".internal.loop",
          ".internal.value",
          ".spi",
          ".internal.declare");

  private static final List<String> PROCESSOR =
      below("dev.framewise.processor", "", ".write", ".validate", ".read", ".diagnostic", ".model");

  private static final String[] CLIENTS = {
    "dev.framewise.swing", "dev.framewise.javafx", "dev.framewise.jackson"
  };

  private static List<String> below(String root, String... packages) {
    return List.of(packages).stream().map(name -> root + name).toList();
  }

  private static void checkOneWay(List<String> layers) {
    for (int i = 1; i < layers.size(); i++) {
      noClasses()
          .that()
          .resideInAPackage(layers.get(i))
          .should()
          .dependOnClassesThat()
          .resideInAnyPackage(layers.subList(0, i).toArray(String[]::new))
          .check(Product.CLASSES);
    }
  }

  @Test
  void aPackageOfTheRuntimeDependsOnlyOnThoseBelowIt() {
    checkOneWay(RUNTIME);
  }

  @Test
  void effectsAndTheTreeDoNotKnowEachOther() {
    noClasses()
        .that()
        .resideInAPackage("..internal.effect")
        .should()
        .dependOnClassesThat()
        .resideInAPackage("..internal.tree")
        .check(Product.CLASSES);
  }

  @ParameterizedTest
  @ValueSource(strings = {"dev.framewise.internal.tree", "dev.framewise.internal.frame"})
  void theClassesOfTheStepsFormNoCycle(String steps) {
    slices()
        .assignedFrom(
            new SliceAssignment() {
              @Override
              public SliceIdentifier getIdentifierOf(JavaClass type) {
                return type.getPackageName().equals(steps)
                    ? SliceIdentifier.of(type.getName().replaceFirst("\\$.*", ""))
                    : SliceIdentifier.ignore();
              }

              @Override
              public String getDescription() {
                return "top-level classes";
              }
            })
        .should()
        .beFreeOfCycles()
        .check(Product.CLASSES);
  }

  @Test
  void noPublicFieldIsMutable() {
    fields().that().arePublic().should().beFinal().check(Product.CLASSES);
  }

  @Test
  void aPackageOfTheProcessorDependsOnlyOnThoseBelowIt() {
    checkOneWay(PROCESSOR);
  }

  @Test
  void everyPackageHasItsPlace() {
    classes()
        .should()
        .resideInAnyPackage(RUNTIME.toArray(String[]::new))
        .orShould()
        .resideInAnyPackage(PROCESSOR.toArray(String[]::new))
        .orShould()
        .resideInAnyPackage(CLIENTS)
        .check(Product.CLASSES);
  }

  @Test
  void theWriterSeesOnlyTheModel() {
    noClasses()
        .that()
        .resideInAPackage("dev.framewise.processor.write")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("..processor.validate", "..processor.read", "..processor.diagnostic")
        .check(Product.CLASSES);
  }

  @Test
  void theProcessorNeedsNoRuntimeAndNoCompilerInternals() {
    noClasses()
        .that()
        .resideInAPackage("dev.framewise.processor..")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage(
            "dev.framewise", "dev.framewise.spi", "dev.framewise.internal..", "com.sun..")
        .check(Product.CLASSES);
  }

  @Test
  void formsUseOnlyThePublicApi() {
    noClasses()
        .that()
        .resideInAPackage("dev.framewise.form")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("dev.framewise.internal..", "dev.framewise.spi")
        .check(Product.CLASSES);
  }

  @Test
  void theToolkitsAndJacksonUseOnlyThePublicApi() {
    noClasses()
        .that()
        .resideInAnyPackage(CLIENTS)
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("dev.framewise.internal..", "dev.framewise.spi")
        .check(Product.CLASSES);
  }
}
