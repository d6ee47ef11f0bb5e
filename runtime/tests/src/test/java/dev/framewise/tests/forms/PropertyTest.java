package dev.framewise.tests.forms;

import static dev.framewise.tests.streams.Threads.awaitCollected;
import static dev.framewise.tests.streams.Threads.onAnotherThread;
import static org.assertj.core.api.Assertions.assertThat;

import dev.framewise.Binding;
import dev.framewise.Draft;
import dev.framewise.PendingEdit;
import dev.framewise.Snapshot;
import dev.framewise.Subscription;
import java.lang.ref.WeakReference;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicReference;
import org.junit.jupiter.api.Test;

class PropertyTest extends WithBook {
  private final Binding<String> name = book.selectedValue().property(c -> c.name, Contact::rename);
  private final Draft<Integer> age =
      book.selectedValue()
          .<Integer>property(c -> c.age, Contact::makeAged)
          .asText(Object::toString, Integer::valueOf);

  @Test
  void itFollowsWhicheverObjectIsHeld() {
    List<String> heard = heardFrom(name);
    select(1);
    name.set("renamed");
    loop.tick();

    assertThat(heard).containsExactly("second", "renamed");
    assertThat(List.of(first.name, second.name)).containsExactly("first", "renamed");
  }

  @Test
  void withNoObjectItIsNullAndASetIsIgnored() {
    select(-1);
    name.set("lost");
    age.text().set("x");

    assertThat(name.get()).isNull();
    assertThat(age.text().get()).isEmpty();
    assertThat(age.error().get()).isNull();
    assertThat(first.name).isEqualTo("first");
  }

  @Test
  void aSetFromAnyThreadHasTheOwnerChecked() {
    List<List<Contact>> heard = heardFrom(book.rowsValue());
    loop.tick();
    onAnotherThread(() -> name.set("renamed"));
    loop.tick();

    assertThat(heard).singleElement().matches(rows -> rows.get(0).name.equals("renamed"));
  }

  @Test
  void aSetHasTheObjectAndThoseOnTheWayChecked() {
    Page page = new Page();
    WithBook_PageObserver observer = WithBook_PageObserver.of(loop, page);
    List<Integer> sizes = heardFrom(observer.sizeValue());
    List<Contact> authors = heardFrom(observer.authorValue());
    loop.tick();

    loop.watch(() -> page).<Integer>property(p -> p.size, (p, size) -> p.size = size).set(3);
    loop.tick();
    assertThat(sizes).containsExactly(3);

    loop.watch(() -> page)
        .<Contact>property(p -> p.author, (p, author) -> p.author = author)
        .property(c -> c.name, Contact::rename)
        .set("somebody");
    loop.tick();
    assertThat(authors).singleElement().matches(author -> author.name.equals("somebody"));
  }

  @Test
  void aDraftStartsAnewForAnotherObjectWithTheSameValue() {
    age.text().set("x");
    assertThat(age.error().get()).isNotNull();
    select(1);

    assertThat(age.text().get()).isEqualTo("30");
    assertThat(age.error().get()).isNull();
  }

  @Test
  void aDraftStartsAnewForAnEqualObjectAndWritesToIt() {
    List<String> heard = heardFrom(age.text());
    age.text().set("030");
    loop.tick();
    Contact equal = reloadFirst();
    assertThat(heard).containsExactly("030", "30");

    age.text().set("31");
    assertThat(List.of(first.age, equal.age)).containsExactly(30, 31);
  }

  @Test
  void aRestoreOfTheObjectFormatsItsDraftAnew() {
    Page page = new Page();
    WithBook_PageObserver observer = WithBook_PageObserver.of(loop, page);
    loop.tick();
    Snapshot<Page> start = observer.snapshot();
    Draft<Integer> size =
        loop.watch(() -> page)
            .<Integer>property(p -> p.size, (p, next) -> p.size = next)
            .asText(String::valueOf, Integer::valueOf);
    size.text().set("x");
    assertThat(size.text().get()).isEqualTo("x");
    observer.restore(start);

    assertThat(size.text().get()).isEqualTo("0");
  }

  @Test
  void neitherItNorItsDraftHoldsAnEarlierObject() {
    AtomicReference<Bean> held = new AtomicReference<>(new Bean());
    Binding<Integer> size = loop.watch(held::get).property(b -> b.size, (b, n) -> b.size = n);
    Draft<Integer> unread = size.asText(String::valueOf, Integer::valueOf);
    heardFrom(size);
    unread.text().set("x");
    loop.tick();
    WeakReference<Bean> earlier = new WeakReference<>(held.getAndSet(new Bean()));

    awaitCollected(earlier);
    assertThat(unread.text().get()).isEqualTo("0");
  }

  @Test
  void aScopeKeepsNothingOfADraftThatNobodyListensTo() {
    awaitCollected(useCellOnce());

    assertThat(loop.dump()).doesNotContain("listener");
  }

  /** Returns a reference to something that only the cell's draft holds. */
  private WeakReference<?> useCellOnce() {
    Bean captured = new Bean();
    Draft<Integer> draft =
        book.indexBinding().asText(index -> index + " " + captured.size, Integer::valueOf);
    Subscription cell = draft.text().onChange((before, after) -> {});
    loop.tick();
    cell.close();
    return new WeakReference<>(captured);
  }

  private static PendingEdit<String> begun(Binding<String> binding) {
    PendingEdit<String> edit = PendingEdit.of(binding, () -> {});
    edit.begin();
    return edit;
  }

  @Test
  void aPendingEditStaysWithItsObjectAndKeepsItsDecorators() {
    List<String> heard = new ArrayList<>();
    Binding<String> decorated =
        name.afterSet(heard::add)
            .afterChange(heard::add)
            .onlyIf(text -> !text.isEmpty())
            .map(text -> text, String::strip);
    PendingEdit<String> edit = begun(decorated);
    assertThat(edit.target()).isSameAs(decorated);

    select(1);
    edit.target().set(" renamed ");
    edit.target().set(" ");

    assertThat(edit.end()).isNotSameAs(decorated);
    assertThat(edit.target()).isSameAs(decorated);
    assertThat(List.of(first.name, second.name)).containsExactly("renamed", "second");
    assertThat(heard).containsExactly("renamed", "renamed");
  }

  @Test
  void soDoesOneOfTheTextOfADraft() {
    PendingEdit<String> edit = begun(age.text());
    select(1);
    edit.target().set("77");

    assertThat(edit.target()).isNotSameAs(age.text());
    assertThat(first.age).isEqualTo(77);
    assertThat(second.age).isNotEqualTo(77);
  }

  @Test
  void aBindingWithNoSubjectIsItsOwnTarget() {
    Binding<String> plain = loop.binding(() -> first.name, first::rename);
    assertThat(begun(plain).target()).isSameAs(plain);
  }
}
