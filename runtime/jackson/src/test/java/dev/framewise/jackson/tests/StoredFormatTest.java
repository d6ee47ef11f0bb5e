package dev.framewise.jackson.tests;

import static org.assertj.core.api.Assertions.assertThat;

import dev.framewise.jackson.JsonFile;
import java.awt.Point;
import java.io.IOException;
import java.io.InputStream;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.time.LocalDate;
import java.util.List;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.node.ObjectNode;

/** Users have files like this one. It is never edited: a new format adds a file of its own. */
class StoredFormatTest extends OnDisk {
  @Test
  void theFirstFormatOpensWholeAndIsWrittenBackWhole() throws IOException {
    try (InputStream fixture = getClass().getResourceAsStream("/formats/first.json")) {
      Files.copy(fixture, file);
    }
    ObjectNode original = (ObjectNode) saved();
    Album album = new Album();
    Settings view = album.view;

    JsonFile.keep(AlbumObserver.of(loop, album), file);

    assertThat(album.id).hasToString(original.get("id").asString());
    assertThat(album.getTitle()).isEqualTo("\u00c9t\u00e9 \"26\"\n\ud83c\udf1e");
    assertThat(album.kind).isEqualTo(Album.Kind.FINAL);
    assertThat(album.madeOn).isEqualTo(LocalDate.of(2026, 7, 14));
    assertThat(album.printedOn.toInstant()).isEqualTo("2026-07-14T15:00:00Z");
    assertThat(album.printedOn.getTimeZone().getID()).isEqualTo("Asia/Tokyo");
    assertThat(album.views).isEqualTo(Long.MAX_VALUE);
    assertThat(album.ratio).isEqualTo(1.1f);
    assertThat(album.note).contains("kept");
    assertThat(album.order).containsExactly("z", "a", "m");
    assertThat(album.names).containsExactly("b", "a");
    assertThat(album.rows.keySet()).containsExactly(9, 2);
    assertThat(album.rows.get(9).amount).isEqualTo(new BigDecimal("19.90"));
    assertThat(album.margins).containsExactly(3, 4);
    assertThat(album.thumbnail).containsExactly(1, -1);
    assertThat(album.marks.stream()).containsExactly(0, 70);
    assertThat(album.prints).hasValue(5);
    assertThat(((Circle) album.figures.get(0)).radius).isEqualTo(2.5);
    assertThat(album.strokes).containsExactly(new Stroke("red", List.of(new Point(1, 2))));
    assertThat(album.people.get(0).partner).isSameAs(album.people.get(1));
    assertThat(album.people.get(1).partner).isSameAs(album.people.get(0));
    assertThat(album.tags.get(0).name).isEqualTo("sea");
    assertThat(album.tags.get(0).aliases).containsExactly("ocean");
    assertThat(album.pages.get(0).pages.get(0).zoom).isEqualTo(150);
    assertThat(album.view).isSameAs(view);
    assertThat(view.theme).isEqualTo("dark");

    album.setTitle("edited");
    pass(500);
    assertThat(saved()).isEqualTo(original.put("title", "edited"));
    assertThat(failures).isEmpty();
  }
}
