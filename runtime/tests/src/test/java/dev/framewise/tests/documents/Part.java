package dev.framewise.tests.documents;

import dev.framewise.Child;
import dev.framewise.Observed;
import dev.framewise.State;
import dev.framewise.tests.documents.Books.Figure;
import java.util.ArrayList;
import java.util.List;

/** A model of a random document, and the ways in which tests look at one. */
class Part {
  final int id;
  @State int name;
  @State int value;
  @State final List<Figure> figures = new ArrayList<>();
  @Child List<Part> children = new ArrayList<>();

  @Observed(undoable = true)
  Part friend;

  Part(int id) {
    this.id = id;
    this.name = id;
  }

  /** Returns this and its parts at any depth, each once. */
  List<Part> reached() {
    List<Part> all = new ArrayList<>(List.of(this));
    for (int i = 0; i < all.size(); i++) {
      List<Part> next = new ArrayList<>(all.get(i).children);
      next.add(all.get(i).friend);
      next.stream().filter(part -> part != null && !all.contains(part)).forEach(all::add);
    }
    return all;
  }

  /** Writes out the whole document. No two parts, and no two figures, have the same id. */
  String picture() {
    StringBuilder text = new StringBuilder();
    for (Part part : reached()) {
      text.append(part.id + "=" + part.value)
          .append(part.children.stream().map(child -> child.id).toList())
          .append(part.friend == null ? "" : "->" + part.friend.id);
      part.figures.forEach(
          figure -> text.append(" " + figure.id + ":" + figure.width + figure.tags));
      text.append('\n');
    }
    return text.toString();
  }

  /** Returns every object of the document, containers too, in an order that its shape decides. */
  List<Object> objects() {
    List<Object> objects = new ArrayList<>();
    for (Part part : reached()) {
      objects.addAll(List.of(part, part.children));
      objects.addAll(part.figures);
    }
    return objects;
  }
}
