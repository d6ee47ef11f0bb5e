package dev.framewise.sample.contacts.model;

import com.fasterxml.jackson.annotation.JsonSetter;
import com.fasterxml.jackson.annotation.Nulls;
import dev.framewise.Tracked;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;
import java.util.stream.Stream;

/** A node of the tree of groups. Contacts name their group by its id. */
@Tracked(key = "id")
public final class Group {
  /** The choice for a contact that is in no group. It is in no book. */
  public static final Group NONE = of("No group");

  @JsonSetter(nulls = Nulls.SKIP)
  UUID id = UUID.randomUUID();

  @JsonSetter(nulls = Nulls.SKIP)
  String name = "";

  @JsonSetter(nulls = Nulls.SKIP, contentNulls = Nulls.FAIL)
  List<Group> groups = new ArrayList<>();

  static Group of(String name, Group... groups) {
    Group group = new Group();
    group.name = name;
    group.groups.addAll(List.of(groups));
    return group;
  }

  public UUID getId() {
    return id;
  }

  public List<Group> getGroups() {
    return groups;
  }

  /** Returns this group and all below it. */
  Stream<Group> family() {
    return Stream.concat(Stream.of(this), groups.stream().flatMap(Group::family));
  }

  @Override
  public String toString() {
    return name;
  }
}
