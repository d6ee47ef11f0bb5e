package dev.framewise.sample.contacts.model;

import static org.assertj.core.api.Assertions.assertThat;

import dev.framewise.FrameLoop;
import dev.framewise.ManualLoop;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

class DeskTest {
  private final ManualLoop loop = FrameLoop.manual();
  private final Book book = MadeUp.book(40);
  private final BookObserver document = BookObserver.of(loop, book);
  private final Desk desk = DeskObserver.of(loop, new Desk(document)).model();

  @AfterEach
  void close() {
    loop.close();
  }

  @Test
  void deletingSparesSelectedContactsThatTheSearchHides() {
    Contact shown = book.contacts.get(0);
    Contact hidden = book.contacts.get(1);
    desk.selection = Set.of(shown.getId(), hidden.getId());
    desk.query = shown.getName();
    desk.deleteContacts();
    assertThat(book.contacts).hasSize(39).contains(hidden).doesNotContain(shown);
  }

  @Test
  void aDeletedGroupLeavesItsContentsToItsParentInOneStep() {
    Group friends = book.groups.get(1);
    Group club = friends.groups.get(0);
    List<Contact> members =
        book.contacts.stream().filter(c -> club.id.equals(c.getGroup())).toList();
    desk.groupId = club.id;
    desk.addGroup("Poetry");
    desk.groupId = club.id;
    desk.deleteGroup();
    loop.tick();
    assertThat(friends.groups).map(Group::toString).containsExactly("Poetry", "Climbing");
    assertThat(members).map(Contact::getGroup).containsOnly(friends.id);

    document.history().undo();
    assertThat(friends.groups).map(Group::toString).containsExactly("Book club", "Climbing");
    assertThat(members).map(Contact::getGroup).containsOnly(club.id);
  }

  @Test
  void theJournalWordsChangesAndSumsUpALargeOne() {
    Journal journal = new Journal(book);
    document.diffs().listen(journal::note);
    desk.groupId = book.groups.get(0).id;
    desk.renameGroup("Kin");
    loop.tick();
    desk.addContact();
    loop.tick();
    assertThat(journal.lines)
        .map(line -> line.subject() + " " + line.change())
        .containsExactly("New contact added", "Kin name: Family → Kin");

    desk.edit("Clear", book.contacts::clear);
    loop.tick();
    assertThat(journal.lines).hasSize(8);
    assertThat(journal.lines.get(5).subject()).isEqualTo("36 more changes");
  }
}
