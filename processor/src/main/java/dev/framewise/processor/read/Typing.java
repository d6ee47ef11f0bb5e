package dev.framewise.processor.read;

import dev.framewise.processor.model.Api;
import dev.framewise.processor.model.Mirrors;
import dev.framewise.processor.model.Names;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.annotation.processing.ProcessingEnvironment;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.ArrayType;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.ExecutableType;
import javax.lang.model.type.PrimitiveType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.type.WildcardType;
import javax.lang.model.util.Types;
import org.jspecify.annotations.Nullable;

/** Questions about types, answered alike under javac and ECJ. */
public final class Typing {
  private final Types types;
  private final TypeMirror object;

  Typing(ProcessingEnvironment environment) {
    types = environment.getTypeUtils();
    object = environment.getElementUtils().getTypeElement(Api.OBJECT).asType();
  }

  /** Returns the class types whose members a value of the type has, with no wildcard arguments. */
  public List<DeclaredType> bounds(TypeMirror type) {
    return switch (Mirrors.kind(type)) {
      case DECLARED -> List.of(withoutWildcards((DeclaredType) type));
      case TYPEVAR -> Mirrors.bounds(type).stream().flatMap(each -> bounds(each).stream()).toList();
      default -> List.of();
    };
  }

  public boolean isA(TypeMirror type, String supertype) {
    return supertype(type, supertype) != null;
  }

  /** Whether it is an array, a collection or a map. */
  public boolean isContainer(TypeMirror type) {
    return type.getKind() == TypeKind.ARRAY || isA(type, Api.COLLECTION) || isA(type, Api.MAP);
  }

  /** Returns a type argument of a supertype, or null if the type has no such supertype. */
  public @Nullable TypeMirror argument(TypeMirror type, String supertype, int index) {
    DeclaredType found = supertype(type, supertype);
    if (found == null) {
      return null;
    }
    return found.getTypeArguments().isEmpty() ? object : found.getTypeArguments().get(index);
  }

  /** Returns the type of a field, or of a method's result, in an object of the receiver's type. */
  public TypeMirror typeOf(DeclaredType receiver, Element member) {
    if (!(member instanceof ExecutableElement method)) {
      return seenFrom(receiver, member);
    }
    TypeMirror result = ((ExecutableType) seenFrom(receiver, member)).getReturnType();
    return method.getTypeParameters().isEmpty() ? result : erasure(result);
  }

  /**
   * Returns the type of a parameter; that of a generic method is erased, as nothing is inferred.
   */
  public TypeMirror parameterOf(DeclaredType receiver, ExecutableElement method, int index) {
    TypeMirror type = ((ExecutableType) seenFrom(receiver, method)).getParameterTypes().get(index);
    return method.getTypeParameters().isEmpty() ? type : erasure(type);
  }

  /** Whether a method's parameter of the second type takes a value of the first. */
  public boolean isAssignable(TypeMirror from, TypeMirror to) {
    if (Mirrors.kind(from) == TypeKind.ERROR || Mirrors.kind(to) == TypeKind.ERROR) {
      // The only missing types that a model doesn't wait for are observers.
      return Mirrors.kind(to) == Mirrors.kind(from)
          ? Names.of(Mirrors.element(from)).equals(Names.of(Mirrors.element(to)))
          : Stream.of(Api.OBJECT, Api.SCOPE, Api.MODEL_OBSERVER, "java.lang.AutoCloseable")
              .anyMatch(each -> Mirrors.is(to, each));
    }
    if (Mirrors.hasMissing(from) || Mirrors.hasMissing(to)) {
      // To javac a missing type is the same as any other, and to ECJ not even the same as itself.
      if (from.getKind() == TypeKind.ARRAY && to.getKind() == TypeKind.ARRAY) {
        return isAssignable(
            ((ArrayType) from).getComponentType(), ((ArrayType) to).getComponentType());
      }
      if (Mirrors.kind(from) == TypeKind.DECLARED && Mirrors.kind(to) == TypeKind.DECLARED) {
        return argumentsFit(from, (DeclaredType) to);
      }
    }
    return from.getKind() != TypeKind.VOID && types.isAssignable(from, to);
  }

  private boolean argumentsFit(TypeMirror from, DeclaredType to) {
    TypeElement wanted = Mirrors.element(to);
    if (!Mirrors.element(from).equals(wanted)) {
      return Mirrors.is(to, Api.OBJECT)
          || types.directSupertypes(from).stream().anyMatch(each -> argumentsFit(each, to));
    }
    List<? extends TypeMirror> given = ((DeclaredType) from).getTypeArguments();
    List<? extends TypeMirror> taken = to.getTypeArguments();
    return IntStream.range(0, Math.min(given.size(), taken.size()))
        .allMatch(i -> contains(taken.get(i), given.get(i)));
  }

  private boolean contains(TypeMirror taken, TypeMirror given) {
    if (taken.getKind() != TypeKind.WILDCARD) {
      return given.getKind() != TypeKind.WILDCARD
          && isAssignable(given, taken)
          && isAssignable(taken, given);
    }
    boolean wild = given.getKind() == TypeKind.WILDCARD;
    TypeMirror lower = ((WildcardType) taken).getSuperBound();
    if (lower != null) {
      TypeMirror least = wild ? ((WildcardType) given).getSuperBound() : given;
      return least != null && isAssignable(lower, least);
    }
    TypeMirror upper = ((WildcardType) taken).getExtendsBound();
    TypeMirror most = wild ? ((WildcardType) given).getExtendsBound() : given;
    return upper == null || isAssignable(most == null ? object : most, upper);
  }

  public boolean isErasedSubtype(TypeMirror from, TypeMirror to) {
    return isAssignable(erasure(boxed(from)), erasure(boxed(to)));
  }

  boolean isSameErasure(TypeMirror one, TypeMirror other) {
    return one.getKind().isPrimitive() == other.getKind().isPrimitive()
        && isErasedSubtype(one, other)
        && isErasedSubtype(other, one);
  }

  public TypeMirror boxed(TypeMirror type) {
    return type.getKind().isPrimitive() ? types.boxedClass((PrimitiveType) type).asType() : type;
  }

  public TypeMirror erasure(TypeMirror type) {
    return switch (Mirrors.kind(type)) {
      case DECLARED, ARRAY, TYPEVAR -> types.erasure(type);
      default -> type;
    };
  }

  TypeMirror intType() {
    return types.getPrimitiveType(TypeKind.INT);
  }

  DeclaredType object() {
    return (DeclaredType) object;
  }

  private TypeMirror seenFrom(DeclaredType receiver, Element member) {
    TypeElement owner = Mirrors.owner(member);
    // To javac, a missing argument is the same as any other.
    boolean asDeclared =
        (types.isSameType(owner.asType(), receiver) && !Mirrors.hasMissing(receiver))
            || Mirrors.isStatic(member)
            || (owner.getTypeParameters().isEmpty()
                && Mirrors.outerInstance(owner.asType()) == null);
    return asDeclared ? member.asType() : types.asMemberOf(receiver, member);
  }

  private @Nullable DeclaredType supertype(TypeMirror type, String name) {
    for (DeclaredType bound : bounds(type)) {
      if (Mirrors.is(bound, name)) {
        return bound;
      }
      for (TypeMirror parent : types.directSupertypes(bound)) {
        DeclaredType found = supertype(parent, name);
        if (found != null) {
          return found;
        }
      }
    }
    return null;
  }

  // Values are only read, so a wildcard can stand for its upper bound. ECJ can't capture.
  private DeclaredType withoutWildcards(DeclaredType type) {
    List<? extends TypeMirror> given = type.getTypeArguments();
    TypeElement element = Mirrors.element(type);
    TypeMirror[] arguments = given.toArray(new TypeMirror[0]);
    boolean changed = false;
    for (int i = 0; i < arguments.length; i++) {
      if (arguments[i].getKind() == TypeKind.WILDCARD) {
        TypeMirror upper = ((WildcardType) arguments[i]).getExtendsBound();
        TypeMirror declared = erasure(element.getTypeParameters().get(i).asType());
        arguments[i] =
            upper == null || (isErasedSubtype(declared, upper) && !isErasedSubtype(upper, declared))
                ? declared
                : upper;
        changed = true;
      }
    }
    DeclaredType outer = Mirrors.outerInstance(type);
    if (outer != null && hasArguments(outer)) {
      return types.getDeclaredType(withoutWildcards(outer), element, arguments);
    }
    return changed ? types.getDeclaredType(element, arguments) : type;
  }

  private static boolean hasArguments(DeclaredType type) {
    DeclaredType outer = Mirrors.outerInstance(type);
    return !type.getTypeArguments().isEmpty() || (outer != null && hasArguments(outer));
  }
}
