package dev.framewise.sample.notes.files;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.HexFormat;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NoteFileTest {
  @TempDir Path folder;

  Path file(byte[] bytes) throws IOException {
    return Files.write(folder.resolve("note.txt"), bytes);
  }

  @ParameterizedTest
  @CsvSource({
    "UTF-8, false",
    "UTF-8, true",
    "UTF-16LE, true",
    "UTF-16BE, true",
    "UTF-32LE, true",
    "UTF-32BE, true"
  })
  void theEncodingTheMarkAndTheLineEndsAreKept(Charset charset, boolean marked) throws IOException {
    String mark = marked ? "\uFEFF" : "";
    for (String end : List.of("\n", "\r\n", "\r")) {
      Path path = file((mark + "café" + end + "😀").getBytes(charset));
      NoteFile note = NoteFile.read(path);
      assertThat(note.text()).isEqualTo("café\n😀");
      note.write("café\nnew\n😀");
      assertThat(path)
          .hasBinaryContent((mark + "café" + end + "new" + end + "😀").getBytes(charset));
    }
    assertThat(folder.toFile().list()).containsExactly("note.txt");
  }

  @Test
  void inAMixOfLineEndsEachLineKeepsItsOwn() {
    String original = "a\r\nb\nc\rd\ne";
    assertThat(LineEnds.restore("a\nb!\nc\nd\ne", original)).isEqualTo("a\r\nb!\nc\rd\ne");
    assertThat(LineEnds.restore("new\na\nb\nd\ne", original)).isEqualTo("new\r\na\r\nb\nd\ne");
  }

  @Test
  void anyTextReadsBackAsItWasAndAnUneditedOneKeepsItsBytes() {
    Random random = new Random(1);
    for (int i = 0; i < 5_000; i++) {
      String original = random(random, "ab\r\n");
      String edited = random(random, "ab\n");
      assertThat(LineEnds.normalize(LineEnds.restore(edited, original))).isEqualTo(edited);
      assertThat(LineEnds.restore(LineEnds.normalize(original), original)).isEqualTo(original);
    }
  }

  static String random(Random random, String alphabet) {
    StringBuilder text = new StringBuilder();
    random
        .ints(random.nextInt(14), 0, alphabet.length())
        .forEach(i -> text.append(alphabet.charAt(i)));
    return text.toString();
  }

  @ParameterizedTest
  @CsvSource({
    "636166e9, byte 4 is not UTF-8",
    "fffe610062, byte 5 is not UTF-16LE",
    "fffe0000fffe0000, could not be written back",
    "61006200, it is not plain text",
  })
  void whatCannotBeDecodedIsRefusedWithItsCause(String hex, String cause) throws IOException {
    Path path = file(HexFormat.of().parseHex(hex));
    assertThatThrownBy(() -> NoteFile.read(path)).hasMessageContaining(cause);
  }

  @Test
  void aSecondMarkIsText() throws IOException {
    for (String name : List.of("UTF-8", "UTF-16LE")) {
      Path path = file("\uFEFF\uFEFFa".getBytes(Charset.forName(name)));
      assertThat(NoteFile.read(path).text()).as(name).isEqualTo("\uFEFFa");
    }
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
  void anotherProgramsEditIsKeptAndSoIsOurs() throws IOException {
    Path path = file("first".getBytes(UTF_8));
    NoteFile note = NoteFile.read(path);
    Files.writeString(path, "their");
    assertThatThrownBy(() -> note.write("our"));
    assertThatThrownBy(() -> note.write("ours"))
        .hasMessageStartingWith(
            "Can't save note.txt: another program has changed it. Your text is in");
    assertThat(path).hasContent("their");
    try (Stream<Path> files = Files.list(folder)) {
      assertThat(files.filter(other -> !other.equals(path)).toList())
          .singleElement()
          .satisfies(copy -> assertThat(copy).hasContent("ours"));
    }
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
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
