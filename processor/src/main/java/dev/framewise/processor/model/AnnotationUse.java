package dev.framewise.processor.model;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import javax.lang.model.element.AnnotationMirror;
import javax.lang.model.element.AnnotationValue;
import javax.lang.model.element.Element;
import javax.lang.model.type.TypeMirror;
import org.jspecify.annotations.Nullable;

/** One of our annotations on an element, with the attributes that were written out. */
public record AnnotationUse(
    AnnotationKind kind,
    Element element,
    AnnotationMirror mirror,
    Map<String, AnnotationValue> values) {

  public boolean flag(String attribute, boolean fallback) {
    AnnotationValue value = values.get(attribute);
    return (value != null && value.getValue() instanceof Boolean flag) ? flag : fallback;
  }

  public boolean flag(String attribute) {
    return flag(attribute, false);
  }

  public long debounceMillis() {
    return millis("debounceMillis");
  }

  /** Returns 0 if the attribute is left out. */
  public long millis(String attribute) {
    AnnotationValue value = values.get(attribute);
    return value != null && value.getValue() instanceof Number number ? number.longValue() : 0;
  }

  /** Returns null if the attribute is empty or left out. */
  public @Nullable Text text(String attribute) {
    List<Text> texts = texts(attribute);
    return texts.isEmpty() || texts.get(0).value().isEmpty() ? null : texts.get(0);
  }

  public List<Text> texts(String attribute) {
    AnnotationValue value = values.get(attribute);
    if (value == null) {
      return List.of();
    }
    List<Text> texts = new ArrayList<>();
    for (AnnotationValue each : Mirrors.items(value)) {
      texts.add(new Text(String.valueOf(each.getValue()), new Location(element, mirror, each)));
    }
    return texts;
  }

  /** Returns the type that {@code TrackedType} names, or null if the annotation is not valid. */
  public @Nullable TypeMirror namedType() {
    AnnotationValue value = values.get("value");
    return value != null && value.getValue() instanceof TypeMirror type ? type : null;
  }

  /** Returns the paths that the annotation watches or receives from. */
  public List<Text> paths() {
    return texts(kind == AnnotationKind.TASK ? "id" : "value");
  }

  public Location location() {
    return new Location(element, mirror, null);
  }

  public Location location(String attribute) {
    return new Location(element, mirror, values.get(attribute));
  }
}
