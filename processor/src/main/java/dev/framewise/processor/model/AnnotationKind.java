package dev.framewise.processor.model;

import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Framewise's annotations, known by name so that the processor needs no runtime. */
public enum AnnotationKind {
  STATE("State"),
  PUBLISHED("Published"),
  OBSERVED("Observed"),
  CHILD("Child"),
  ENVIRONMENT("Environment"),
  PROVIDE("Provide"),
  COMPUTED("Computed"),
  RENDER("Render"),
  ON_CHANGE("OnChange"),
  ON_RECEIVE("OnReceive"),
  TASK("Task"),
  ON_MOUNT("OnMount"),
  ON_APPEAR("OnAppear"),
  ON_WILL_DISAPPEAR("OnWillDisappear"),
  ON_DISAPPEAR("OnDisappear"),
  ON_UNMOUNT("OnUnmount"),
  OPTIONS("ObserverOptions"),
  TRACKED("Tracked"),
  TRACKED_TYPE("TrackedType");

  private static final Map<String, AnnotationKind> BY_NAME = new HashMap<>();

  static {
    for (AnnotationKind kind : values()) {
      BY_NAME.put(kind.qualifiedName(), kind);
    }
  }

  private final String simpleName;

  AnnotationKind(String simpleName) {
    this.simpleName = simpleName;
  }

  /** Returns null for an annotation that is not ours. */
  public static @Nullable AnnotationKind of(String qualifiedName) {
    return BY_NAME.get(qualifiedName);
  }

  public String simpleName() {
    return simpleName;
  }

  public String qualifiedName() {
    return "dev.framewise." + simpleName;
  }

  /** Whether it describes data, and so makes no class a model. */
  public boolean tracks() {
    return this == TRACKED || this == TRACKED_TYPE;
  }

  /** Whether it marks a field that the object itself holds the value of. */
  public boolean isValue() {
    return this == STATE || this == PUBLISHED;
  }

  /** Whether a change of the member reaches the holders of its object. */
  public boolean isPublished() {
    return this == PUBLISHED || this == COMPUTED || holds();
  }

  /** Whether it marks a field whose contents, and what they publish, change the field's object. */
  public boolean holds() {
    return this == OBSERVED || this == CHILD;
  }

  @Override
  public String toString() {
    return "@" + simpleName;
  }
}
