package dev.framewise.processor.read;

import dev.framewise.processor.model.Api;
import dev.framewise.processor.model.Member;
import dev.framewise.processor.model.Mirrors;
import dev.framewise.processor.model.Names;
import dev.framewise.processor.model.Use;
import java.util.Comparator;
import java.util.Set;
import java.util.stream.Stream;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import org.jspecify.annotations.Nullable;

/** Finds state that is kept by reference although it can be seen to change in place. */
public record MissedEdits(Classes classes, TypeElement model) {
  /** Whether only a path into the field makes up for the edits that it would miss. */
  boolean isLetThrough(Member field, TypeMirror type) {
    return isChecked(field)
        && classes.typing().bounds(type).stream().anyMatch(each -> signOfChange(each) != null)
        && isEntered(field);
  }

  public boolean isChecked(Member field) {
    Use use = field.use();
    return use.mark().isValue()
        && !use.flag("identity")
        && use.text("copy") == null
        && !Mirrors.isSuppressed(field.element());
  }

  public boolean isEntered(Member field) {
    return classes.uses(model).stream()
        .flatMap(use -> Stream.concat(use.paths().stream(), use.texts("visible").stream()))
        .anyMatch(path -> path.value().startsWith(field.name() + "."));
  }

  public @Nullable String signOfChange(DeclaredType type) {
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
        .filter(MissedEdits::changesItsObject)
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
}
