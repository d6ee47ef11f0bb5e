package dev.framewise.builds;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.lang.module.ModuleFinder;
import java.util.List;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import java.util.stream.IntStream;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.xpath.XPathConstants;
import javax.xml.xpath.XPathFactory;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.w3c.dom.Document;
import org.w3c.dom.NodeList;

class PackagesTest {
  @ParameterizedTest
  @CsvSource({
    "RUNTIME, ''",
    "PROCESSOR, ''",
    "SWING, framewise-runtime",
    "JAVAFX, framewise-runtime javafx-controls"
  })
  void aPomStandsAloneAndPullsOnlyWhatItsJarNeeds(Artifact artifact, String expected)
      throws Exception {
    Document pom =
        DocumentBuilderFactory.newInstance().newDocumentBuilder().parse(artifact.pom().toFile());

    assertThat(texts(pom, "/project/artifactId")).containsExactly(artifact.id());
    assertThat(texts(pom, "//parent | //repositories | //dependencyManagement")).isEmpty();
    assertThat(String.join(" ", texts(pom, "//dependency[not(scope = 'provided')]/artifactId")))
        .isEqualTo(expected);
  }

  @ParameterizedTest
  @CsvSource({
    "RUNTIME, dev.framewise",
    "PROCESSOR, dev.framewise.processor",
    "SWING, dev.framewise.swing",
    "JAVAFX, dev.framewise.javafx"
  })
  void aJarIsANamedModuleWithClassesOnlyUnderItsName(Artifact artifact, String name)
      throws IOException {
    assertThat(ModuleFinder.of(artifact.jar()).find(name)).isPresent();
    try (JarFile jar = new JarFile(artifact.jar().toFile())) {
      assertThat(jar.stream().map(JarEntry::getName).filter(entry -> entry.endsWith(".class")))
          .isNotEmpty()
          .allMatch(
              entry ->
                  entry.equals("module-info.class")
                      || entry.startsWith(name.replace('.', '/') + '/'));
    }
  }

  private static List<String> texts(Document pom, String path) throws Exception {
    NodeList nodes =
        (NodeList)
            XPathFactory.newInstance().newXPath().evaluate(path, pom, XPathConstants.NODESET);
    return IntStream.range(0, nodes.getLength())
        .mapToObj(i -> nodes.item(i).getTextContent())
        .toList();
  }
}
