package dev.framewise.sample.contacts.model;

import com.fasterxml.jackson.annotation.JsonSetter;
import com.fasterxml.jackson.annotation.Nulls;
import dev.framewise.Computed;
import dev.framewise.ObserverOptions;
import dev.framewise.Published;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The document: all that is saved and undone, though it has no code for either. A large book is not
 * worth checking in every frame, so edits go through {@link Desk#edit}.
 */
@ObserverOptions(sweep = false)
public class Book {
  @JsonSetter(nulls = Nulls.FAIL, contentNulls = Nulls.FAIL)
  @Published
  final List<Group> groups = new ArrayList<>();

  @JsonSetter(nulls = Nulls.FAIL, contentNulls = Nulls.FAIL)
  @Published
  final List<Contact> contacts = new ArrayList<>();

  /** Where the next search for an id begins, since a form asks for one contact again and again. */
  private int lastFound;

  public List<Group> allGroups() {
    return groups.stream().flatMap(Group::family).toList();
  }

  @Computed("groups")
  public List<Group> groupChoices() {
    return Stream.concat(Stream.of(Group.NONE), allGroups().stream()).toList();
  }

  public Optional<Group> group(@Nullable Object id) {
    return allGroups().stream().filter(group -> group.id.equals(id)).findFirst();
  }

  public Optional<Contact> contact(@Nullable Object id) {
    for (int step = 0; step < contacts.size(); step++) {
      int index = (lastFound + step) % contacts.size();
      if (contacts.get(index).getId().equals(id)) {
        lastFound = index;
        return Optional.of(contacts.get(index));
      }
    }
    return Optional.empty();
  }

  void remove(Collection<Contact> leaving) {
    contacts.removeAll(Set.copyOf(leaving));
  }

  /** The group's contacts and groups go to its parent. */
  void dissolve(Group group) {
    Optional<Group> parent = allGroups().stream().filter(g -> g.groups.contains(group)).findFirst();
    List<Group> siblings = parent.map(Group::getGroups).orElse(groups);
    siblings.addAll(siblings.indexOf(group), group.groups);
    siblings.remove(group);
    UUID heir = parent.map(Group::getId).orElse(null);
    contacts.stream().filter(c -> group.id.equals(c.getGroup())).forEach(c -> c.setGroup(heir));
  }
}
