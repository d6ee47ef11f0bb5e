package dev.framewise.processor.model;

import javax.lang.model.element.Element;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;

/**
 * An annotated field or a computed value, as its own class declares it.
 *
 * @param use the annotation that gives it its role; {@code Provide} only if it has no other
 */
public record Member(String name, AnnotationUse use, Holding holding, boolean provided) {
  /** What an observed or child field holds; {@code ONE} for all other members. */
  public enum Holding {
    ONE,
    MANY,
    LIVE
  }

  public AnnotationKind kind() {
    return use.kind();
  }

  public Element element() {
    return use.element();
  }

  public TypeElement owner() {
    return Mirrors.owner(element());
  }

  public boolean isWatched() {
    return kind() != AnnotationKind.PROVIDE;
  }

  public boolean isComputed() {
    return kind() == AnnotationKind.COMPUTED;
  }

  public boolean isFinal() {
    return element().getModifiers().contains(Modifier.FINAL);
  }

  /** Whether it is an observed or child field, and holds no live value. */
  public boolean holdsModels() {
    return kind().holds() && holding != Holding.LIVE;
  }

  /** Whether setters, bindings and tasks can write it. */
  public boolean isSettable() {
    return kind().isValue() && !isFinal();
  }
}
