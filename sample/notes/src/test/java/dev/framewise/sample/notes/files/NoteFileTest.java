package dev.framewise.sample.notes.files;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.HexFormat;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class NoteFileTest {
  @TempDir Path folder;

  Path file(byte[] bytes) throws IOException {
    return Files.write(folder.resolve("note.txt"), bytes);
  }

  @ParameterizedTest
  @ValueSource(strings = {"ação\n😀", "ação\r\n😀", "ação\r😀", "\uFEFFação\r\n😀"})
  void aNoteKeepsItsBytesUntilItIsEditedAndIsThenPlainUtf8(String content) throws IOException {
    Path path = file(content.getBytes(UTF_8));
    NoteFile note = NoteFile.read(path);
    assertThat(note.text()).isEqualTo("ação\n😀");
    assertThat(note.write(note.text())).isFalse();
    assertThat(path).hasBinaryContent(content.getBytes(UTF_8));

    note.write("ação\nnew\n😀");

    assertThat(path).hasBinaryContent("ação\nnew\n😀".getBytes(UTF_8));
    assertThat(folder.toFile().list()).containsExactly("note.txt");
  }

  @ParameterizedTest
  @CsvSource({
    "636166e9, it is not UTF-8",
    "fffe61006200, it is not UTF-8",
    "61006200, it is not plain text",
  })
  void whatIsNotUtf8IsRefusedWithItsCause(String hex, String cause) throws IOException {
    Path path = file(HexFormat.of().parseHex(hex));
    assertThatThrownBy(() -> NoteFile.read(path)).hasMessageContaining(cause);
  }

  @Test
  void halfASurrogatePairDoesNotStopTheRestFromBeingSaved() throws IOException {
    Path path = file(new byte[0]);
    NoteFile.read(path).write("a\uD83Db");
    assertThat(path).hasContent("a?b");
  }

  @Test
  void anEndlessLineIsRefused() throws IOException {
    Path path = file("a".repeat(100_001).getBytes(UTF_8));
    assertThatThrownBy(() -> NoteFile.read(path)).hasMessageContaining("a line of over 100,000");
  }

  @Test
  void aHugeFileIsRefused() throws IOException {
    Path path = file("a".repeat(Disk.MAX_BYTES + 1).getBytes(UTF_8));
    assertThatThrownBy(() -> NoteFile.read(path)).hasMessage("it is larger than 2 MiB");
  }

  @Test
  void anotherProgramsEditIsNotOverwritten() throws IOException {
    Path path = file("first".getBytes(UTF_8));
    NoteFile note = NoteFile.read(path);
    Files.writeString(path, "their");
    assertThatThrownBy(() -> note.write("ours")).hasMessage("another program has changed it");
    assertThat(path).hasContent("their");
    assertThat(folder.toFile().list()).containsExactly("note.txt");
  }

  @Test
  @DisabledOnOs(value = OS.WINDOWS, disabledReason = "It has other permissions")
  void savingReplacesTheFileAndKeepsLinksAndPermissions() throws IOException {
    Path path = file("old".getBytes(UTF_8));
    Files.setPosixFilePermissions(path, PosixFilePermissions.fromString("rwxr-----"));
    Path link = Files.createSymbolicLink(folder.resolve("link.txt"), path);
    try (var reader = Files.newInputStream(path)) {
      NoteFile.read(link).write("new");
      assertThat(reader).as("the old file, never written to").hasContent("old");
    }
    assertThat(link).isSymbolicLink();
    assertThat(path).hasContent("new");
    assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(path)))
        .isEqualTo("rwxr-----");
  }
}
