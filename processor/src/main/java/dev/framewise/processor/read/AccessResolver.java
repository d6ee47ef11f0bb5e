package dev.framewise.processor.read;

import dev.framewise.processor.model.Access;
import dev.framewise.processor.model.Accessor;
import dev.framewise.processor.model.Member;
import dev.framewise.processor.model.Mirrors;
import dev.framewise.processor.model.Names;
import java.util.Set;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import org.jspecify.annotations.Nullable;

/** What a model's source can access, and how the observer beside it gets there. */
public final class AccessResolver {
  private final Classes classes;
  private final TypeElement model;
  private final String packageName;

  public AccessResolver(Classes classes, TypeElement model) {
    this.classes = classes;
    this.model = model;
    this.packageName = Names.packageOf(model);
  }

  /** Returns null if the model's own source couldn't use that member of the receiver. */
  public @Nullable Access access(TypeElement receiver, Element member) {
    Set<Modifier> modifiers = member.getModifiers();
    TypeElement owner = Mirrors.owner(member);
    if (modifiers.contains(Modifier.PRIVATE)) {
      return Mirrors.outermost(owner).equals(Mirrors.outermost(model))
          ? new Access(member, owner, false)
          : null;
    }
    if (modifiers.contains(Modifier.PUBLIC)) {
      return new Access(member, receiver, !hasSeveralBounds(member));
    }
    if (isNear(member)) {
      // A class of another package in between passes no package-private member on.
      boolean inherited =
          classes.chain(receiver).stream()
              .takeWhile(each -> !each.equals(owner))
              .allMatch(this::isNear);
      return new Access(member, inherited ? receiver : owner, !hasSeveralBounds(member));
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

  // A call by name needs arguments that meet all bounds at once, and a cast gives them only one.
  private static boolean hasSeveralBounds(Element member) {
    return member instanceof ExecutableElement method
        && !method.getParameters().isEmpty()
        && method.getTypeParameters().stream().anyMatch(each -> each.getBounds().size() > 1);
  }
}
