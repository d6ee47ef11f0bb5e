package dev.framewise.sample.contacts.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.apache.commons.csv.CSVFormat;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ExportTest {
  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(strings = {"=1+1", "+1 202 555 0100", "-2", "@SUM(A1)", "\t=1", "\r\n =1", "＝1"})
  void aFormulaStaysTextInEveryColumn(String formula) throws Exception {
    String text = "'" + formula;
    assertThat(exported(formula)).containsExactly(text, text, text, text, "", text, text);
  }

  @ParameterizedTest
  @ValueSource(strings = {"a=b", "Éager, \"Yak\"\nof 雪", ""})
  void otherTextComesBackAsItWas(String text) throws Exception {
    assertThat(exported(text)).containsExactly(text, text, text, text, "", text, text);
  }

  @Test
  void cancellingHalfWayLeavesTheOldFileAndNoOther() throws Exception {
    Path file = Files.writeString(folder.resolve("out.csv"), "old");
    List<Double> reported = new ArrayList<>();
    assertThatThrownBy(
            () ->
                new Export()
                    .write(
                        MadeUp.book(4).contacts,
                        List.of(),
                        file,
                        done -> {
                          reported.add(done);
                          if (done == 0.5) {
                            Thread.currentThread().interrupt();
                          }
                        }))
        .isInstanceOf(InterruptedException.class);
    assertThat(reported).containsExactly(0.25, 0.5);
    assertThat(file).hasContent("old");
    assertThat(folder.toFile().list()).containsExactly("out.csv");
  }

  @Test
  void aFailureIsTold() throws Exception {
    assertThat(
            new Export().write(List.of(), List.of(), folder.resolve("missing/out.csv"), done -> {}))
        .startsWith("Could not export to out.csv");
  }

  private List<String> exported(String text) throws Exception {
    Group group = Group.of(text);
    Contact contact = new Contact();
    contact.setName(text);
    contact.setEmail(text);
    contact.setPhone(text);
    contact.setCompany(text);
    contact.setNotes(text);
    contact.setGroup(group.id);
    Path file = folder.resolve("out.csv");
    new Export().write(List.of(contact), List.of(group), file, done -> {});
    String csv = Files.readString(file);
    assertThat(csv).startsWith("\uFEFF\"Name\",");
    return CSVFormat.RFC4180.parse(new StringReader(csv.substring(1))).getRecords().get(1).toList();
  }
}
