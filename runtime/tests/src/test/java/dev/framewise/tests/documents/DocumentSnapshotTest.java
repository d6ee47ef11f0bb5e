package dev.framewise.tests.documents;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.framewise.Change;
import dev.framewise.Child;
import dev.framewise.History;
import dev.framewise.Observed;
import dev.framewise.Snapshot;
import dev.framewise.State;
import dev.framewise.Tracked;
import dev.framewise.tests.documents.Books.Author;
import dev.framewise.tests.documents.Books.Book;
import dev.framewise.tests.documents.Books.Figure;
import dev.framewise.tests.documents.Books.Page;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class DocumentSnapshotTest extends WithBook {
  @Test
  void aRestoreCoversPartsAtAnyDepthAndLeavesTheRestAlone() {
    Page note = new Page("note");
    frame(() -> one.notes.add(note));
    Snapshot<Book> first = observer.snapshot();
    note.zoom = 2;
    book.search.text = "tea";
    book.reader.name = "reader";
    assertThat(observer.snapshot()).isNotEqualTo(first);
    frame(() -> book.pages.remove(one));

    frame(() -> observer.restore(first));

    assertThat(book.pages).containsExactly(one, two);
    assertThat(note.zoom).isZero();
    assertThat(book.search.text + book.reader.name).isEqualTo("teareader");
    assertThat(observer.snapshot()).isEqualTo(first).hasSameHashCodeAs(first);
  }

  @Test
  void valuesAreCopiesInSourceOrderWithPartsAsSnapshots() {
    book.logo = new Figure(1);
    book.authors.put("first", new Author());
    Map<String, Object> values = observer.snapshot().values();
    book.logo.width = 5;

    assertThat(values.keySet()).containsExactly("title", "logo", "pages", "cover", "authors");
    assertThat(((Figure) values.get("logo")).width).isZero();
    assertThat(values.get("pages"))
        .isEqualTo(List.of(snapshotOf(one), snapshotOf(two)))
        .hasToString(
            "[Page[text=one, zoom=0, figures=[], notes=[]],"
                + " Page[text=two, zoom=0, figures=[], notes=[]]]");
    assertThat(((Map<?, ?>) values.get("authors")).get("first")).isInstanceOf(Snapshot.class);
    assertThatThrownBy(values::clear).isInstanceOf(UnsupportedOperationException.class);
  }

  private Snapshot<Page> snapshotOf(Page page) {
    return Books_PageObserver.of(loop, page).snapshot();
  }

  static class Pair {
    @State Figure left = new Figure(1);
    @State Figure right = left;
  }

  @Test
  void valuesShareWhatTheFieldsShared() {
    var pair = DocumentSnapshotTest_PairObserver.of(loop, new Pair());
    Map<String, Object> values = pair.snapshot().values();
    assertThat(values.get("left")).isSameAs(values.get("right")).isNotSameAs(pair.getLeft());
  }

  @Test
  @SuppressWarnings("unchecked")
  void aPartsSnapshotRestoresThatPart() {
    one.notes.add(new Page("note"));
    var pages = (List<Snapshot<Page>>) observer.snapshot().values().get("pages");
    frame(one.notes::clear);
    frame(() -> two.text = "edited");

    Books_PageObserver.of(loop, one).restore(pages.get(0));

    assertThat(one.notes).extracting(note -> note.text).containsExactly("note");
    assertThat(two.text).isEqualTo("edited");
  }

  @Test
  void aSnapshotThatHoldsModelsFitsOnlyItsObject() {
    book.title = "Tea";
    Book other = new Book();
    var otherObserver = Books_BookObserver.of(loop, other);
    assertThatIllegalArgumentException()
        .isThrownBy(() -> otherObserver.restore(observer.snapshot()))
        .withMessageContaining("fits only");
    assertThat(other.title).isEmpty();

    observer.restore(otherObserver.snapshot());
    assertThat(book.pages).isEmpty();
  }

  @Test
  void documentsOfOtherModelsAreComparedByTheirContents() {
    Book other = new Book();
    other.pages.addAll(List.of(new Page("one"), new Page("two")));
    var otherObserver = Books_BookObserver.of(loop, other);
    assertThat(otherObserver.snapshot()).isEqualTo(observer.snapshot());

    other.pages.get(1).zoom = 3;
    assertThat(observer.snapshot().deepDiff(otherObserver.snapshot()))
        .hasToString("pages[1].zoom: 0 -> 3");
    assertThat(observer.snapshot().diff(otherObserver.snapshot()))
        .extracting(Change::path)
        .containsExactly("pages");
  }

  @Test
  void aRestoreThatFailsInOnePartWritesNothingInAny() {
    Shelf shelf = new Shelf();
    var shelfObserver = DocumentSnapshotTest_ShelfObserver.of(loop, shelf);
    Snapshot<Shelf> first = shelfObserver.snapshot();
    shelf.page.text = "edited";
    shelf.index.backing.add("entry");

    assertThatIllegalStateException()
        .isThrownBy(() -> shelfObserver.restore(first))
        .withMessageContaining("Index.view");
    assertThat(shelf.page.text).isEqualTo("edited");
  }

  static class Index {
    final List<String> backing = new ArrayList<>();
    @State final List<String> view = Collections.unmodifiableList(backing);
  }

  static class Shelf {
    @Child final Page page = new Page("");
    @Child final Index index = new Index();
  }

  static class Silent {
    @Observed Author author;
  }

  static class Holder {
    @State int count;
    @Child Silent part;
  }

  @Test
  void anObservedFieldMustSayWhetherItIsUndoableAtAnyDepth() {
    Holder holder = new Holder();
    holder.part = new Silent();
    var holding = DocumentSnapshotTest_HolderObserver.of(loop, holder);
    for (Runnable call : List.<Runnable>of(holding::snapshot, holding::history, holding::diffs)) {
      assertThatIllegalStateException()
          .isThrownBy(call::run)
          .withMessageContainingAll("Silent.author", "undoable = true", "undoable = false");
    }
  }

  @Test
  void oneThatIsMetLaterIsReportedOnceAndLeftOut() {
    Holder holder = new Holder();
    History history = DocumentSnapshotTest_HolderObserver.of(loop, holder).history();
    frame(() -> holder.part = new Silent());
    frame(() -> holder.part = new Silent());

    assertThat(failures).hasSize(1);
    assertThat(failures.remove(0).cause()).hasMessageContaining("Silent.author");
    history.revert();
    assertThat(holder.part).isNull();
  }

  @Tracked
  static class Word {
    String text = "a";

    @Override
    public boolean equals(Object other) {
      return other instanceof Word word && text.equals(word.text);
    }

    @Override
    public int hashCode() {
      return text.hashCode();
    }
  }

  static class Counts {
    @State final Map<Word, Integer> byWord = new HashMap<>();
  }

  static class Glossary {
    @State final Word word = new Word();
    @Child final Counts counts = new Counts();
    @State List<String> locked = Collections.synchronizedList(new ArrayList<>());
    @State Map<String, Integer> recent = new LinkedHashMap<>(4, 0.75f, true);
  }

  @Test
  void aMapInAPartThatDidNotChangeStillFindsARestoredKey() {
    Glossary glossary = new Glossary();
    glossary.counts.byWord.put(glossary.word, 1);
    History history = DocumentSnapshotTest_GlossaryObserver.of(loop, glossary).history();
    Integer count = glossary.counts.byWord.remove(glossary.word);
    glossary.word.text = "b";
    frame(() -> glossary.counts.byWord.put(glossary.word, count));

    history.undo();

    assertThat(glossary.word.text).isEqualTo("a");
    assertThat(glossary.counts.byWord.get(glossary.word)).isOne();
  }

  @Test
  void undoKeepsASynchronizedOrAccessOrderedContainer() {
    Glossary glossary = new Glossary();
    List<String> locked = glossary.locked;
    Map<String, Integer> recent = glossary.recent;
    recent.put("a", 1);
    recent.put("b", 2);
    History history = DocumentSnapshotTest_GlossaryObserver.of(loop, glossary).history();
    locked.add("x");
    frame(() -> recent.put("c", 3));
    glossary.locked = List.of();
    frame(() -> glossary.recent = Map.of());

    frame(history::revert);
    assertThat(glossary.locked).isSameAs(locked).isEmpty();
    assertThat(glossary.recent).isSameAs(recent).containsOnlyKeys("a", "b");

    // Those that have found another use come back as copies of their kind.
    glossary.locked = List.of("other");
    frame(() -> glossary.recent = Map.of());
    locked.add("reused");
    recent.clear();
    history.undo();
    assertThat(glossary.locked).isEmpty();
    assertThat(glossary.locked.getClass()).isEqualTo(locked.getClass());
    assertThat(glossary.recent.get("a")).isOne();
    assertThat(glossary.recent.keySet()).containsExactly("b", "a");
  }
}
