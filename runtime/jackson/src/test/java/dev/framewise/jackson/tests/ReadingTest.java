package dev.framewise.jackson.tests;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.contentOf;
import static tools.jackson.databind.DeserializationFeature.FAIL_ON_UNKNOWN_PROPERTIES;

import com.fasterxml.jackson.annotation.JsonCreator;
import com.fasterxml.jackson.annotation.JsonIgnoreProperties;
import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.annotation.JsonTypeInfo;
import dev.framewise.Child;
import dev.framewise.ObserverOptions;
import dev.framewise.State;
import dev.framewise.jackson.JsonFile;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.UUID;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import tools.jackson.core.json.JsonReadFeature;
import tools.jackson.databind.PropertyNamingStrategies;
import tools.jackson.databind.json.JsonMapper;

class ReadingTest extends OnDisk {
  final Settings settings = new Settings();
  final SettingsObserver observer = SettingsObserver.of(loop, settings);

  @Test
  void theFileIsReadAtOnceAndTheHistoryStartsFromIt() throws IOException {
    List<String> recent = settings.recent;
    recent.add("default");
    write("\uFEFF{'theme':'dark',\r\n'recent':['a','b']}");

    JsonFile.keep(observer, file);

    assertThat(settings.theme).isEqualTo("dark");
    assertThat(settings.fontSize).isEqualTo(12);
    assertThat(settings.recent).isSameAs(recent).containsExactly("a", "b");
    loop.tick();
    assertThat(observer.history().canUndo().get()).isFalse();
    assertThat(observer.history().modified().get()).isFalse();
  }

  @ParameterizedTest
  @ValueSource(strings = {"", " \n", "{}"})
  void anEmptyFileChangesNothingAndIsNoConflict(String text) throws IOException {
    write(text);
    JsonFile.keep(observer, file);
    settings.fontSize++;
    pass(500);

    assertThat(saved().get("fontSize").asInt()).isEqualTo(13);
    assertThat(failures).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          'fontSize':'hunter2'}      | at fontSize: the value does not fit the type int
          'fontSize':12.5}           | at fontSize: the value does not fit the type int
          'fontSize':null}           | at fontSize: the value does not fit the type int
          'fontSize':99999999999}    | at fontSize: the value does not fit the type int
          'limits':{'hunter2':[]}}   | at limits[...]: the value does not fit the type Integer
          'limits':null}             | at limits: Settings.limits is final
          'fontSize':hunter2}        | Unrecognized token
          'hunter2':1,'hunter2':2}   | Duplicate
          'fontSize':1,}             | was expecting double-quote
          'fontSize':1               | the file ends too early
          'fontSize':1} {}           | there is more after the end
          """)
  void aBadFileIsNamedWithThePlaceAndCauseAndNothingChanges(String rest, String cause)
      throws IOException {
    settings.recent.add("mine");
    settings.limits.put("mine", 1);
    write("{'theme':'dark','scroll':7,'recent':['theirs'],\n" + rest);
    byte[] bytes = Files.readAllBytes(file);

    assertThatThrownBy(() -> JsonFile.keep(observer, file))
        .isInstanceOf(UncheckedIOException.class)
        .hasMessageContainingAll(file + ", line 2, column ", cause)
        .hasMessageNotContaining("hunter2");

    assertThat(settings).extracting("theme", "scroll").containsExactly("light", 0);
    assertThat(settings.recent).containsExactly("mine");
    assertThat(settings.limits).containsOnlyKeys("mine");
    settings.fontSize++;
    loop.close();
    assertThat(file).hasBinaryContent(bytes);
  }

  @ParameterizedTest
  @ValueSource(strings = {"null", "42", "[]", "'text'"})
  void aFileThatHoldsNoObjectIsRefused(String text) throws IOException {
    write(text);
    assertThatThrownBy(() -> JsonFile.keep(observer, file))
        .hasMessageContainingAll("line 1, column 1", "must hold one object");
  }

  @Test
  void anotherEncodingIsRefusedAndNotGuessed() throws IOException {
    Files.writeString(file, "{\"theme\":\"cr\u00e8me\"}", ISO_8859_1);
    assertThatThrownBy(() -> JsonFile.keep(observer, file))
        .hasMessageContainingAll("line 1", "Invalid UTF-8");
  }

  @Test
  void aFailureTakesBackWhatWasWrittenIntoFinalFieldsAndParts() throws IOException {
    Album album = new Album();
    UUID id = album.id;
    Page page = new Page();
    album.pages.add(page);
    write(
        "{'id':'%s','margins':[1,2],'prints':3,'pages':[],'view':{'scroll':4,'recent':['a']},'kind':'?'}"
            .formatted(UUID.randomUUID()));

    assertThatThrownBy(() -> JsonFile.keep(AlbumObserver.of(loop, album), file))
        .hasMessageContaining("at kind");

    assertThat(album.id).isSameAs(id);
    assertThat(album.margins).containsExactly(0, 0);
    assertThat(album.prints).hasValue(0);
    assertThat(album.pages).containsExactly(page);
    assertThat(album.view.scroll).isZero();
    assertThat(album.view.recent).isEmpty();
  }

  @Test
  void inputPastALimitIsRefused() throws IOException {
    write("{'deep':" + "[".repeat(100_000));
    assertThatThrownBy(() -> JsonFile.keep(observer, file))
        .hasMessageContainingAll(file + ", line 1", "nesting depth", "500");
    write("{'fontSize':" + "1".repeat(100_000) + "}");
    assertThatThrownBy(() -> JsonFile.keep(observer, file))
        .hasMessageContainingAll(file + ", line 1", "length", "1000");
    try (RandomAccessFile sparse = new RandomAccessFile(file.toFile(), "rw")) {
      sparse.setLength((256 << 20) + 1);
    }
    assertThatThrownBy(() -> JsonFile.keep(observer, file))
        .hasMessageContainingAll(file.toString(), "Document length");
  }

  @Test
  void membersThatTheClassLacksAreWrittenBackToTheDigit() throws IOException {
    write("{'future':{'rate':0.1234567890123456789010,'list':[1e400,null]},'theme':'dark'}");
    JsonFile.keep(observer, file);
    for (int saves = 0; saves < 2; saves++) {
      settings.fontSize++;
      pass(500);
    }

    assertThat(contentOf(file.toFile()))
        .containsIgnoringWhitespaces(
            "\"fontSize\":14",
            "\"future\":{\"rate\":0.1234567890123456789010,\"list\":[1e400,null]}");
  }

  @Test
  void deeperMembersThatAClassLacksStayWithTheirObjectsThroughMovesAndUndo() throws IOException {
    write("{'cover':{'tint':1.10,'rows':[{'id':1,'due':'May'},{'id':2}]},'pages':[{'tint':2}]}");
    Book book = new Book();
    BookObserver books = BookObserver.of(loop, book);
    JsonFile.keep(books, file);
    Collections.reverse(book.cover.rows);
    pass(500);
    book.pages.set(0, new Page());
    pass(500);
    assertThat(file).content().contains("\"tint\" : 1.10");
    assertThat(saved().at("/cover/rows/1/due").asString()).isEqualTo("May");
    assertThat(saved().at("/cover/rows/0").has("due")).isFalse();
    assertThat(saved().at("/pages/0").has("tint")).isFalse();

    books.history().undo();
    pass(500);
    assertThat(saved().at("/pages/0/tint").asInt()).isEqualTo(2);
    assertThat(failures).isEmpty();
  }

  @JsonIgnoreProperties(ignoreUnknown = true)
  @JsonTypeInfo(use = JsonTypeInfo.Id.SIMPLE_NAME)
  record Size(int width) {}

  static class Frame {
    @State Size size;
    @State int moves;
  }

  @Test
  void aRecordWithATypeNameKeepsThemTooThoughTheMapperIsStrict() throws IOException {
    write("{'size':{'@type':'Size','unit':'px','width':3,'dpi':96}}");
    var frame = ReadingTest_FrameObserver.of(loop, new Frame());
    JsonFile.keep(frame, file, JsonMapper.builder().enable(FAIL_ON_UNKNOWN_PROPERTIES).build());
    frame.setMoves(1);
    pass(500);

    assertThat(saved().get("size"))
        .isEqualTo(json("{'@type':'Size','unit':'px','width':3,'dpi':96}"));
  }

  @JsonIgnoreProperties(ignoreUnknown = true)
  @JsonTypeInfo(use = JsonTypeInfo.Id.SIMPLE_NAME)
  static class Annotated {
    @State final List<String> items;

    @JsonCreator
    Annotated(@JsonProperty("items") List<String> items) {
      this.items = items;
    }
  }

  @Test
  void aRootWithATypeNameACreatorAndIgnoreUnknownIsKeptLikeAnyOther() throws IOException {
    write("{'@type':'Annotated','items':['a'],'future':1}");
    List<String> items = new ArrayList<>();
    JsonFile.keep(ReadingTest_AnnotatedObserver.of(loop, new Annotated(items)), file);
    items.add("b");
    pass(500);

    assertThat(contentOf(file.toFile()))
        .isEqualToIgnoringWhitespace(
            "{\"@type\":\"Annotated\",\"items\":[\"a\",\"b\"],\"future\":1}");
  }

  @ObserverOptions(sweep = false)
  static class Unswept {
    @State int count;
    @Child final Page page = new Page();
  }

  @Test
  void anObjectThatIsNotSweptHearsWhatWasRead() throws IOException {
    var unswept = ReadingTest_UnsweptObserver.of(loop, new Unswept());
    List<Integer> heard = new ArrayList<>();
    unswept.countBinding().onChange((before, after) -> heard.add(after));
    loop.tick();
    write("{'count':3}");
    JsonFile.keep(unswept, file);
    loop.tick();

    assertThat(heard).containsExactly(3);
  }

  @Test
  void aMapperOfOnesOwnDecidesNamesAndSyntax() throws IOException {
    write("{'font_size':9 /* small */}");
    JsonFile.keep(
        observer,
        file,
        JsonMapper.builder()
            .propertyNamingStrategy(PropertyNamingStrategies.SNAKE_CASE)
            .enable(JsonReadFeature.ALLOW_JAVA_COMMENTS)
            .build());
    settings.fontSize++;
    pass(500);

    assertThat(saved().get("font_size").asInt()).isEqualTo(10);
  }
}
