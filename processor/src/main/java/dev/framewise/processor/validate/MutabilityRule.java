package dev.framewise.processor.validate;

import dev.framewise.processor.diagnostic.Message;
import dev.framewise.processor.diagnostic.Report;
import dev.framewise.processor.model.Api;
import dev.framewise.processor.model.Member;
import dev.framewise.processor.model.Mirrors;
import dev.framewise.processor.model.Model;
import dev.framewise.processor.model.Names;
import dev.framewise.processor.model.Path;
import dev.framewise.processor.model.Place;
import dev.framewise.processor.model.Property;
import dev.framewise.processor.model.Use;
import dev.framewise.processor.read.Classes;
import dev.framewise.processor.read.Typing;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import javax.lang.model.element.AnnotationMirror;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeKind;
import org.jspecify.annotations.Nullable;

/** Warns of state that is kept by reference although it can be seen to change in place. */
record MutabilityRule(Model model, Classes classes, Report report) {
  void check() {
    checkFields();
    model.watchers().forEach(watcher -> checkPaths(watcher.use(), watcher.paths()));
  }

  /** A path keeps another model's field by reference, as it can't call that model's copier. */
  private void checkPaths(Use use, List<Path> paths) {
    for (Path path : paths) {
      Member end = path.isResolved() && path.lone() == null ? path.last().member() : null;
      if (end == null || end.use().text("copy") == null) {
        continue;
      }
      String inside = path.text().value() + ".";
      if (paths.stream().noneMatch(each -> each.text().value().startsWith(inside))
          && !isSuppressed(use.element())) {
        report.add(Message.COPIED_PATH, path.text().place(), path.text(), end.name());
      }
    }
  }

  private void checkFields() {
    Set<String> entered = enteredMembers();
    for (Property property : model.properties()) {
      Use use = property.member().use();
      if (!use.mark().isValue()
          || use.flag("identity")
          || use.text("copy") != null
          || entered.contains(property.name())) {
        continue;
      }
      for (DeclaredType bound : classes.typing().bounds(property.type())) {
        String sign = signOfChange(bound);
        if (sign != null && !isSuppressed(use.element())) {
          String mend = classes.isModel(bound) ? "make it @Observed" : "watch a path into it";
          report.add(
              Message.MUTABLE_VALUE, Place.of(use.element()), property.name(), bound, sign, mend);
          break;
        }
      }
    }
  }

  private Set<String> enteredMembers() {
    List<Path> paths = new ArrayList<>();
    model.properties().forEach(property -> paths.addAll(property.paths()));
    model.handlers().forEach(handler -> paths.addAll(handler.paths()));
    Set<String> entered = new HashSet<>();
    for (Path path : paths) {
      String text = path.text().value();
      entered.add(text.substring(0, Math.max(0, text.indexOf('.'))));
    }
    return entered;
  }

  private @Nullable String signOfChange(DeclaredType type) {
    Typing typing = classes.typing();
    TypeElement element = Mirrors.element(type);
    String home = Names.packageOf(element);
    if (home.equals("java.util.concurrent.atomic")
        || Mirrors.is(type, "java.lang.StringBuilder")
        || Mirrors.is(type, "java.lang.StringBuffer")) {
      return "is mutable";
    }
    boolean copied =
        (home.equals("java.util") || home.equals("java.util.concurrent"))
            && (typing.isA(type, Api.COLLECTION) || typing.isA(type, Api.MAP));
    boolean constant = home.equals("java.lang") && element.getModifiers().contains(Modifier.FINAL);
    // An observer is a handle, and gets the same verdict whether or not it exists yet.
    boolean handle = typing.isA(type, Api.MODEL_OBSERVER);
    if (copied || constant || handle || typing.isA(type, Api.THROWABLE)) {
      return null;
    }
    if (classes.isModel(element)) {
      return "is a model";
    }
    return classes.fieldsAndMethods(element).stream()
        .filter(MutabilityRule::changesItsObject)
        .map(
            each ->
                (each.getKind().isField() ? "has the mutable field '" : "has the setter '")
                    + Names.of(each)
                    + "'")
        .min(Comparator.naturalOrder())
        .orElse(null);
  }

  private static boolean changesItsObject(Element member) {
    Set<Modifier> modifiers = member.getModifiers();
    if (!modifiers.contains(Modifier.PUBLIC) || modifiers.contains(Modifier.STATIC)) {
      return false;
    }
    if (!(member instanceof ExecutableElement method)) {
      return !modifiers.contains(Modifier.FINAL);
    }
    String name = Names.of(method);
    return name.startsWith("set")
        && (name.length() == 3 || !Character.isLowerCase(name.codePointAt(3)))
        && !method.getParameters().isEmpty()
        && method.getReturnType().getKind() == TypeKind.VOID;
  }

  // By mirrors, because getAnnotation throws if a value names a constant that is not found.
  private static boolean isSuppressed(Element member) {
    for (Element each = member; each != null; each = each.getEnclosingElement()) {
      for (AnnotationMirror mirror : each.getAnnotationMirrors()) {
        if (Mirrors.is(mirror.getAnnotationType(), "java.lang.SuppressWarnings")
            && mirror.getElementValues().values().stream()
                .flatMap(value -> Mirrors.items(value).stream())
                .anyMatch(item -> "framewise".equals(item.getValue()))) {
          return true;
        }
      }
    }
    return false;
  }
}
