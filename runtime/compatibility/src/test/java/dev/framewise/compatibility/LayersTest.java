package dev.framewise.compatibility;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;

import java.util.List;
import org.junit.jupiter.api.Test;

class LayersTest {
  private static final List<String> RUNTIME =
      below(
          "dev.framewise",
          "",
          ".internal.frame",
          ".internal.debug",
          ".internal.effect",
          ".internal.graph",
          ".internal.link",
          ".internal.stream",
          ".internal.loop",
          ".internal.value",
          ".spi",
          ".internal.declare");

  private static final List<String> PROCESSOR =
      below("dev.framewise.processor", "", ".write", ".validate", ".read", ".diagnostic", ".model");

  private static final String[] TOOLKITS = {"dev.framewise.swing", "dev.framewise.javafx"};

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
        .resideInAnyPackage(TOOLKITS)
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
  void theToolkitsUseOnlyThePublicApi() {
    noClasses()
        .that()
        .resideInAnyPackage(TOOLKITS)
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("dev.framewise.internal..", "dev.framewise.spi")
        .check(Product.CLASSES);
  }
}
