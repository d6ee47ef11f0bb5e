package dev.framewise.sample.contacts.model;

import static java.util.stream.Collectors.toUnmodifiableSet;

import dev.framewise.Computed;
import dev.framewise.Observed;
import dev.framewise.OnChange;
import dev.framewise.Published;
import java.util.List;
import java.util.Set;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** What a window has found and selected in a book, and the commands that act on that. */
public class Desk {
  @Observed final Book book;
  private final BookObserver document;

  @Published String query = "";
  @Published @Nullable UUID groupId;
  @Published Set<UUID> selection = Set.of();
  @Published String notice = "";

  public Desk(BookObserver document) {
    this.document = document;
    book = document.model();
  }

  /** The selected group, or null while all contacts show. */
  @Computed({"groupId", "book.groups"})
  public @Nullable Group group() {
    return book.group(groupId).orElse(null);
  }

  @Computed({"query", "groupId", "book.groups"})
  public Search search() {
    Group group = group();
    return Search.of(
        query,
        group == null ? Set.of() : group.family().map(Group::getId).collect(toUnmodifiableSet()));
  }

  /** The contact for the form: the selected one, if there is just one and it shows. */
  @Computed
  public @Nullable Contact current() {
    return selection.size() == 1
        ? book.contact(selection.iterator().next()).filter(search()).orElse(null)
        : null;
  }

  @Computed
  public int selectedCount() {
    return selection.size() > 1 ? selected().size() : current() == null ? 0 : 1;
  }

  /** Those that the search hides are left out, so that no command hits what can't be seen. */
  private List<Contact> selected() {
    return book.contacts.stream()
        .filter(c -> selection.contains(c.getId()))
        .filter(search())
        .toList();
  }

  @OnChange(value = "notice", debounceMillis = 10_000)
  void forgetNotice() {
    notice = "";
  }

  /** Makes an edit one step, with the name that Undo and Redo show. */
  public void edit(String name, Runnable edit) {
    document.history().group(name, () -> document.update(edited -> edit.run()));
  }

  public void addContact() {
    Contact contact = new Contact();
    contact.setName("New contact");
    contact.setGroup(group() == null ? null : groupId);
    edit("New Contact", () -> book.contacts.add(contact));
    query = "";
    selection = Set.of(contact.getId());
  }

  public void deleteContacts() {
    List<Contact> leaving = selected();
    edit("Delete " + Words.count(leaving.size(), "Contact"), () -> book.remove(leaving));
    selection = Set.of();
  }

  /** Adds a group inside the selected one, or else at the top. */
  public void addGroup(String name) {
    Group parent = group();
    Group added = Group.of(name);
    edit("New Group", () -> (parent == null ? book.groups : parent.groups).add(added));
    groupId = added.id;
  }

  public void renameGroup(String name) {
    book.group(groupId).ifPresent(group -> edit("Rename Group", () -> group.name = name));
  }

  public void deleteGroup() {
    book.group(groupId).ifPresent(group -> edit("Delete Group", () -> book.dissolve(group)));
  }
}
