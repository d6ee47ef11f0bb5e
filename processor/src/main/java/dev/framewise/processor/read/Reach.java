package dev.framewise.processor.read;

import dev.framewise.processor.diagnostic.Message;
import dev.framewise.processor.diagnostic.Report;
import dev.framewise.processor.diagnostic.Wording;
import dev.framewise.processor.model.Access;
import dev.framewise.processor.model.Accessor;
import dev.framewise.processor.model.Member;
import dev.framewise.processor.model.Names;
import dev.framewise.processor.model.Place;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import javax.lang.model.SourceVersion;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.ArrayType;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.type.WildcardType;
import org.jspecify.annotations.Nullable;

/** What a model's source can access, and how the observer beside it gets there. */
public final class Reach {
  private final Classes classes;
  private final TypeElement model;
  private final String packageName;

  public Reach(Classes classes, TypeElement model) {
    this.classes = classes;
    this.model = model;
    this.packageName = Names.packageOf(model);
  }

  /** Returns null if the model's own source couldn't use that member of the receiver. */
  public @Nullable Access access(TypeElement receiver, Element member) {
    Set<Modifier> modifiers = member.getModifiers();
    TypeElement owner = Names.owner(member);
    if (modifiers.contains(Modifier.PRIVATE)) {
      return Names.outermost(owner).equals(Names.outermost(model))
          ? new Access(member, owner, false)
          : null;
    }
    if (modifiers.contains(Modifier.PUBLIC)) {
      return new Access(member, receiver, true);
    }
    if (isNear(member)) {
      // A class of another package in between passes no package-private member on.
      boolean inherited =
          classes.chain(receiver).stream()
              .takeWhile(each -> !each.equals(owner))
              .allMatch(this::isNear);
      return new Access(member, inherited ? receiver : owner, true);
    }
    boolean inherited =
        modifiers.contains(Modifier.PROTECTED)
            && classes.chain(model).contains(owner)
            && classes.chain(receiver).contains(model);
    return inherited ? new Access(member, model, false) : null;
  }

  /** Whether the model's observer may have that method of an inherited member. */
  public boolean sees(Accessor accessor, Member member) {
    return accessor.isPublicFor(member) || isNear(member.element());
  }

  private boolean isNear(Element element) {
    return Names.packageOf(element).equals(packageName);
  }

  /** Reports a type that the observer must name and can't, and says whether all is well. */
  public boolean require(TypeMirror type, Place place, Object user, Report report) {
    TypeElement hidden = hiddenPart(type);
    if (hidden != null) {
      String wanted = isNear(hidden) ? "package-private" : "public";
      report.add(Message.UNNAMEABLE_TYPE, place, user, hidden, Wording.visibility(hidden), wanted);
    }
    return hidden == null;
  }

  /** Reports the types that a member's access needs and the observer can't name. */
  public boolean require(Access access, Place place, Object user, Report report) {
    List<TypeMirror> needed = new ArrayList<>(List.of(access.through().asType()));
    if (!access.direct()) {
      needed.add(access.declaredType());
    }
    if (access.member() instanceof ExecutableElement method) {
      for (VariableElement parameter : method.getParameters()) {
        // The rule for the method's annotation decides whether to wait for such a type.
        if (!Names.isNameless(parameter.asType())) {
          needed.add(parameter.asType());
        }
      }
    }
    for (TypeMirror type : needed) {
      if (!require(classes.typing().erasure(type), place, user, report)) {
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
    List<TypeMirror> parts = new ArrayList<>();
    switch (type.getKind()) {
      case ERROR -> {
        if (!isComingObserver(type)) {
          throw new NotYet(Wording.of(type));
        }
      }
      case DECLARED -> {
        for (Element each = Names.element(type);
            each instanceof TypeElement part;
            each = each.getEnclosingElement()) {
          Set<Modifier> modifiers = part.getModifiers();
          if (!modifiers.contains(Modifier.PUBLIC)
              && (modifiers.contains(Modifier.PRIVATE) || !isNear(part))) {
            return part;
          }
        }
        parts.addAll(((DeclaredType) type).getTypeArguments());
        parts.add(Names.outerInstance(type));
      }
      case ARRAY -> parts.add(((ArrayType) type).getComponentType());
      case WILDCARD -> {
        parts.add(((WildcardType) type).getExtendsBound());
        parts.add(((WildcardType) type).getSuperBound());
      }
      default -> {}
    }
    for (TypeMirror part : parts) {
      TypeElement hidden = part == null ? null : hiddenPart(part);
      if (hidden != null) {
        return hidden;
      }
    }
    return null;
  }

  /** Defers the model if the type has a part that doesn't exist yet, and is no observer. */
  public void await(TypeMirror type) {
    hiddenPart(type);
  }

  // Classes that name their own or each other's observers would wait for ever.
  private boolean isComingObserver(TypeMirror missing) {
    String name = Names.of(Names.element(missing));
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
