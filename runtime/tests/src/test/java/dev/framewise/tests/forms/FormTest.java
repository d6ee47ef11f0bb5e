package dev.framewise.tests.forms;

import static dev.framewise.tests.streams.Threads.awaitCollected;
import static dev.framewise.tests.streams.Threads.onAnotherThread;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.framewise.Binding;
import dev.framewise.Draft;
import dev.framewise.History;
import dev.framewise.LiveValue;
import dev.framewise.SceneScope;
import dev.framewise.Tracked;
import dev.framewise.form.Form;
import java.lang.ref.WeakReference;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicReference;
import org.junit.jupiter.api.Test;

class FormTest extends WithBook {
  private final Form<Contact> form = Form.of(loop, book.selectedValue());
  private final Binding<String> name = form.field(c -> c.name, Contact::rename);
  private final LiveValue<String> named = form.rule(() -> name.get().isEmpty() ? "no name" : null);
  private final Draft<Integer> age =
      form.draft(c -> c.age, Contact::makeAged, Object::toString, FormTest::parse);

  private static Integer parse(String text) {
    if (!text.matches("\\d+")) {
      throw new IllegalArgumentException("no number");
    }
    return Integer.valueOf(text);
  }

  private List<Boolean> validDirtyAndCanCommit() {
    return List.of(form.valid().get(), form.dirty().get(), form.canCommit().get());
  }

  @Test
  void aFieldFollowsTheSubjectUntilItIsEditedAndKeepsItsEditUntilCommit() {
    List<String> heard = heardFrom(name);
    book.update(it -> first.name = "outside");
    loop.tick();
    name.set("edited");
    loop.tick();
    book.update(it -> first.name = "outside again");
    loop.tick();
    assertThat(heard).containsExactly("outside", "edited");
    assertThat(first.name).isEqualTo("outside again");

    assertThat(form.commit()).isTrue();
    assertThat(first.name).isEqualTo("edited");
    book.update(it -> first.name = "later");
    assertThat(name.get()).isEqualTo("later");
  }

  @Test
  void settingTheSubjectsOwnValueIsNoEdit() {
    name.set("edited");
    name.set("first");
    age.text().set("030");

    assertThat(age.text().get()).isEqualTo("030");
    assertThat(form.dirty().get()).isFalse();
    assertThat(form.pending().get()).isEmpty();
    first.age = 31;
    assertThat(age.text().get()).isEqualTo("31");
  }

  @Test
  void itEditsAModelThatIsNotSweptAndNestsByItsGetters() {
    Page page = new Page();
    List<Contact> heard = heardFrom(WithBook_PageObserver.of(loop, page).authorValue());
    loop.tick();
    Form<Page> pageForm = Form.of(loop, loop.watch(() -> page));
    pageForm.<String>field(p -> p.author.name, (p, next) -> p.author.name = next).set("somebody");
    pageForm.commit();
    loop.tick();

    assertThat(heard).singleElement().matches(author -> author.name.equals("somebody"));
  }

  @Test
  void anotherRowWithTheSameContentsIsAnEdit() {
    Page page = new Page();
    Contact twin = new Contact(page.author.id, page.author.name, page.author.age);
    Form<Page> pageForm = Form.of(loop, loop.watch(() -> page));
    pageForm.<Contact>field(p -> p.author, (p, next) -> p.author = next).set(twin);
    pageForm.commit();

    assertThat(page.author).isSameAs(twin);
  }

  @Tracked
  static class Entity {
    String text = "";

    @Override
    public boolean equals(Object other) {
      return other instanceof Entity;
    }

    @Override
    public int hashCode() {
      return 0;
    }
  }

  @Test
  void anotherVersionOfAnEntityIsAnEditThoughItIsEqual() {
    AtomicReference<Entity> holder = new AtomicReference<>(new Entity());
    Entity edited = new Entity();
    edited.text = "edited";
    Form<AtomicReference<Entity>> entityForm = Form.of(loop, loop.watch(() -> holder));
    entityForm.<Entity>field(AtomicReference::get, AtomicReference::set).set(edited);
    entityForm.commit();

    assertThat(holder.get()).isSameAs(edited);
  }

  @Test
  void nullIsTheEmptyTextAndIsNeverFormatted() {
    first.age = null;
    assertThat(age.text().get()).isEmpty();
    age.text().set("x");
    age.text().set("");

    assertThat(validDirtyAndCanCommit()).containsExactly(true, false, false);
  }

  @Test
  void withNoSubjectFieldsAndRulesAreNullAndNothingIsCommitted() {
    select(-1);
    name.set("lost");
    age.text().set("x");

    assertThat(name.get()).isNull();
    assertThat(named.get()).isNull();
    assertThat(age.text().get()).isEmpty();
    assertThat(form.pending().get()).isEmpty();
    assertThat(form.commit()).isFalse();
  }

  @Test
  void problemsComeInTheOrderOfDeclarationAndStopACommit() {
    form.rule(() -> name.get().isEmpty() && age.error().get() != null ? "both" : null);
    List<List<String>> heard = heardFrom(form.problems());
    age.text().set("x");
    name.set("");
    loop.tick();

    assertThat(heard).containsExactly(List.of("no name", "no number", "both"));
    assertThat(form.commit()).isFalse();
    assertThat(first.name).isEqualTo("first");
  }

  @Test
  void itCanCommitWhenItIsValidAndDirty() {
    assertThat(validDirtyAndCanCommit()).containsExactly(true, false, false);
    age.text().set("x");
    assertThat(validDirtyAndCanCommit()).containsExactly(false, true, false);
    age.text().set("31");
    assertThat(validDirtyAndCanCommit()).containsExactly(true, true, true);
    form.commit();
    assertThat(validDirtyAndCanCommit()).containsExactly(true, false, false);
  }

  @Test
  void aCommitWritesOnlyTheEditedFields() {
    List<Integer> written = new ArrayList<>();
    form.<Integer>field(c -> c.id, (c, id) -> written.add(id));
    name.set("edited");
    age.text().set("030");
    book.update(it -> first.age = 40);
    form.commit();

    assertThat(written).isEmpty();
    assertThat(first.name + first.age).isEqualTo("edited40");
  }

  @Test
  void aCommitIsOneUndoStep() {
    History history = book.history();
    name.set("edited");
    loop.tick();
    age.text().set("31");
    loop.tick();
    form.commit();
    loop.tick();
    assertThat(first.name + first.age).isEqualTo("edited31");
    history.undo();
    loop.tick();

    assertThat(first.name + first.age).isEqualTo("first30");
    assertThat(history.canUndo().get()).isFalse();
  }

  @Test
  void aCommitStaysWithItsSubjectThoughASetterSelectsAnother() {
    Form<Contact> moving = Form.of(loop, book.selectedValue());
    moving.<Integer>field(c -> c.id, (c, id) -> model.index = 1).set(7);
    moving.field(c -> c.name, Contact::rename).set("edited");
    moving.commit();

    assertThat(List.of(first.name, second.name)).containsExactly("edited", "second");
    assertThat(moving.pending().get()).isEmpty();
  }

  @Test
  void ifASetterThrowsTheWrittenFieldsAreSetBackAndTheEditsStay() {
    name.set("edited");
    age.text().set("200");

    assertThatThrownBy(form::commit).hasMessage("too old");
    assertThat(first.name + first.age).isEqualTo("first30");
    assertThat(name.get() + age.text().get()).isEqualTo("edited200");
  }

  @Test
  void resettingADraftFormatsTheLastTextThatParsed() {
    age.text().set("031");
    age.text().set("031x");
    age.reset();

    assertThat(age.text().get()).isEqualTo("31");
    assertThat(form.canCommit().get()).isTrue();
  }

  @Test
  void editsAndTypedTextAreBackWhenTheirSubjectIs() {
    List<String> errors = heardFrom(age.error());
    name.set("edited");
    age.text().set("x");
    loop.tick();
    select(1);
    assertThat(name.get() + age.text().get()).isEqualTo("second30");
    assertThat(validDirtyAndCanCommit()).containsExactly(true, false, false);
    select(0);

    assertThat(name.get() + age.text().get()).isEqualTo("editedx");
    assertThat(errors).containsExactly("no number", null, "no number");
  }

  @Test
  void anEqualObjectIsAnotherSubject() {
    List<String> heard = heardFrom(name);
    name.set("edited");
    loop.tick();
    reloadFirst();

    assertThat(heard).containsExactly("edited", "first");
    assertThat(form.pending().get()).singleElement().isSameAs(first);
  }

  @Test
  void withAKeyEditsSurviveAReload() {
    Form<Contact> keyed = Form.of(loop, book.selectedValue(), c -> c.id);
    keyed.field(c -> c.name, Contact::rename).set("edited");
    Contact reloaded = reloadFirst();
    assertThat(keyed.pending().get()).singleElement().isSameAs(reloaded);
    keyed.commit();

    assertThat(List.of(first.name, reloaded.name)).containsExactly("first", "edited");
  }

  @Test
  void subjectsWithNoKeyYetAreToldApartAndKeepTheirEditsWhenTheyGetOne() {
    first.id = null;
    second.id = null;
    Form<Contact> keyed = Form.of(loop, book.selectedValue(), c -> c.id);
    Binding<String> field = keyed.field(c -> c.name, Contact::rename);
    field.set("edited");
    select(1);
    assertThat(field.get()).isEqualTo("second");
    first.id = 5;
    select(0);

    assertThat(field.get()).isEqualTo("edited");
  }

  @Test
  void eachResetDropsItsShareOfWhatIsPending() {
    Runnable editBoth =
        () -> {
          select(0);
          name.set("one");
          select(1);
          age.text().set("x");
        };
    editBoth.run();
    assertThat(form.pending().get()).containsExactly(first, second);
    form.reset();
    assertThat(form.pending().get()).containsExactly(first);
    assertThat(age.text().get()).isEqualTo("30");

    editBoth.run();
    form.reset(first);
    assertThat(form.pending().get()).containsExactly(second);

    editBoth.run();
    onAnotherThread(form::resetAll);
    assertThat(form.pending().get()).hasSize(2);
    loop.tick();
    assertThat(form.pending().get()).isEmpty();
  }

  @Test
  void listenersEndWithTheFormsScope() {
    SceneScope scene = loop.newScene();
    List<String> heard =
        heardFrom(Form.of(scene, book.selectedValue()).field(c -> c.name, Contact::rename));
    select(1);
    scene.close();
    select(0);

    assertThat(heard).containsExactly("second");
  }

  @Test
  void itsListenersShareOneSearchForTheSubjectInAPass() {
    List.of(name, named, age.text(), form.canCommit()).forEach(WithBook::heardFrom);
    loop.tick();
    model.searches = 0;
    loop.tick();

    assertThat(model.searches).isEqualTo(1);
  }

  @Test
  void itHoldsNoneOfManyEarlierSubjectsThatHaveNoEdits() {
    AtomicReference<Bean> held = new AtomicReference<>();
    Form<Bean> beans = Form.of(loop, loop.watch(held::get));
    Draft<Integer> size =
        beans.draft(b -> b.size, (b, n) -> b.size = n, String::valueOf, Integer::valueOf);
    beans.pending().onChange((before, after) -> {});
    heardFrom(size.text());
    List<WeakReference<Bean>> earlier = new ArrayList<>();
    for (int i = 0; i < 100_000; i++) {
      held.set(new Bean());
      earlier.add(new WeakReference<>(held.get()));
      size.text().set("1");
      loop.tick();
      switch (i % 4) {
        case 0 -> beans.commit();
        case 1 -> beans.reset();
        case 2 -> size.text().set("0");
        default -> size.text().set("00");
      }
    }
    held.set(null);
    loop.tick();

    earlier.forEach(FormTest::awaitCollectedUnlessGone);
    assertThat(beans.pending().get()).isEmpty();
  }

  private static void awaitCollectedUnlessGone(WeakReference<?> reference) {
    if (reference.get() != null) {
      awaitCollected(reference);
    }
  }
}
