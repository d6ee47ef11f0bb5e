package dev.framewise.processor.read;

import dev.framewise.processor.diagnostic.Message;
import dev.framewise.processor.diagnostic.Report;
import dev.framewise.processor.diagnostic.Wording;
import dev.framewise.processor.model.Access;
import dev.framewise.processor.model.Location;
import dev.framewise.processor.model.Mirrors;
import dev.framewise.processor.model.Names;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import javax.lang.model.SourceVersion;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.TypeMirror;
import org.jspecify.annotations.Nullable;

/** Which types the observer of a model can name, and which it must wait for. */
public record Nameable(Classes classes, TypeElement model) {
  /** Reports a type that the observer must name and can't, and says whether all is well. */
  public boolean require(TypeMirror type, Location location, Object user, Report report) {
    TypeElement hidden = hiddenPart(type);
    if (hidden == null) {
      return true;
    }
    String reason = Wording.visibility(hidden);
    String wanted =
        Names.packageOf(hidden).equals(Names.packageOf(model)) ? "package-private" : "public";
    if (hidden.getModifiers().contains(Modifier.PUBLIC)) {
      reason = "hidden from this module";
      wanted = "visible to it, by 'exports' and 'requires'";
    }
    report.add(Message.UNNAMEABLE_TYPE, location, user, hidden, reason, wanted);
    return false;
  }

  /** Reports the types that a member's access needs and the observer can't name. */
  public boolean require(Access access, Location location, Object user, Report report) {
    List<TypeMirror> needed = new ArrayList<>(List.of(access.through().asType()));
    if (!access.direct()) {
      needed.add(access.declaredType());
    }
    if (access.member() instanceof ExecutableElement method) {
      for (VariableElement parameter : method.getParameters()) {
        // The rule for the method's annotation decides whether to wait for such a type.
        if (!Mirrors.isNameless(parameter.asType())) {
          needed.add(parameter.asType());
        }
      }
    }
    for (TypeMirror type : needed) {
      if (!require(classes.typing().erasure(type), location, user, report)) {
        return false;
      }
    }
    return true;
  }

  /**
   * Returns the first class in a type that the observer can't name.
   *
   * @throws NotYet if the type has a part that doesn't exist yet, and is no observer
   */
  public @Nullable TypeElement hiddenPart(TypeMirror type) {
    for (TypeElement part : Mirrors.classesIn(type)) {
      if (!Mirrors.isMissing(part)) {
        TypeElement hidden = hiddenClass(part);
        if (hidden != null) {
          return hidden;
        }
      } else if (!isComingObserver(part)) {
        throw new NotYet(Names.of(part));
      }
    }
    return null;
  }

  /** Defers the model if the type has a part that doesn't exist yet, and is no observer. */
  public void await(TypeMirror type) {
    hiddenPart(type);
  }

  private @Nullable TypeElement hiddenClass(TypeElement type) {
    TypeElement hidden = Mirrors.hiddenFrom(Names.packageOf(model), type);
    if (hidden != null) {
      return hidden;
    }
    TypeElement top = Mirrors.outermost(type);
    boolean seen =
        Objects.equals(classes.elements().getModuleOf(top), classes.elements().getModuleOf(model))
            || classes.find(model, top.getQualifiedName().toString()) != null;
    return seen ? null : top;
  }

  // Classes that name their own or each other's observers would wait for ever.
  private boolean isComingObserver(TypeElement missing) {
    String name = Names.of(missing);
    String written = missing.getQualifiedName().toString();
    if (!written.equals(name) && !written.equals(Names.beside(model, name))) {
      return false;
    }
    if (name.equals(Names.observer(model))) {
      return true;
    }
    if (!name.endsWith(Names.OBSERVER) || name.equals(Names.OBSERVER)) {
      return false;
    }
    String stem = name.substring(0, name.length() - Names.OBSERVER.length()).replace('_', '.');
    TypeElement other =
        SourceVersion.isName(stem) ? classes.find(model, Names.beside(model, stem)) : null;
    return other != null && !classes.uses(other).isEmpty();
  }
}
