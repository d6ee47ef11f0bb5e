package dev.framewise.processor.write;

import com.palantir.javapoet.AnnotationSpec;
import com.palantir.javapoet.ArrayTypeName;
import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeVariableName;
import com.palantir.javapoet.WildcardTypeName;
import dev.framewise.processor.model.Mirrors;
import dev.framewise.processor.model.Model;
import dev.framewise.processor.model.Names;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.TypeParameterElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.ArrayType;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.type.TypeVariable;
import javax.lang.model.type.WildcardType;

/** Names types for one observer. JavaPoet's own conversion would drop type-use annotations. */
final class TypeNames {
  private final TypeElement model;
  private final Map<Element, String> variables = new LinkedHashMap<>();

  TypeNames(Model model) {
    this(model.type(), model.typeParameters());
  }

  TypeNames(TypeElement model, List<TypeParameterElement> parameters) {
    this.model = model;
    // A variable gives way to those of outer classes, and to names that can't be qualified further.
    Set<String> taken = new HashSet<>(Set.of("dev", "java", "javax"));
    taken.add(observerOf(this.model).canonicalName().split("\\.", -1)[0]);
    taken.add(of(this.model).canonicalName().split("\\.", -1)[0]);
    for (TypeParameterElement parameter : parameters) {
      String name = Names.of(parameter);
      while (!taken.add(name)) {
        name += "_";
      }
      variables.put(parameter, name);
    }
  }

  static ClassName observerOf(TypeElement model) {
    return ClassName.get(Names.packageOf(model), Names.observer(model));
  }

  static ClassName of(TypeElement type) {
    return type.getEnclosingElement() instanceof TypeElement outer
        ? of(outer).nestedClass(Names.of(type))
        : ClassName.get(Names.packageOf(type), Names.of(type));
  }

  /** Returns the erasure of a type that the source of the class {@code in} has. */
  static TypeName erased(TypeMirror type, TypeElement in) {
    return switch (Mirrors.kind(type)) {
      case DECLARED -> of(Mirrors.element(type));
      case ERROR -> ClassName.get(Names.packageOf(in), Names.missing(type, in));
      case ARRAY -> ArrayTypeName.of(erased(((ArrayType) type).getComponentType(), in));
      case TYPEVAR -> erased(Mirrors.bounds(type).get(0), in);
      default -> TypeName.get(type);
    };
  }

  ClassName model() {
    return of(model);
  }

  boolean isVariable(String name) {
    return variables.containsValue(name);
  }

  TypeName erased(TypeMirror type) {
    return erased(type, model);
  }

  /** Returns a method's name and the erasures of its parameters, as the runtime knows it. */
  static String signature(ExecutableElement method) {
    StringJoiner signature = new StringJoiner(",", Names.of(method) + "(", ")");
    for (VariableElement parameter : method.getParameters()) {
      signature.add(erased(parameter.asType(), Mirrors.owner(method)).toString());
    }
    return signature.toString();
  }

  List<TypeVariableName> typeVariables() {
    List<TypeVariableName> all = new ArrayList<>();
    variables.forEach(
        (parameter, name) ->
            all.add(
                TypeVariableName.get(
                    name, each(((TypeParameterElement) parameter).getBounds(), true))));
    return all;
  }

  /**
   * Returns a whole type. That of an inherited member goes without annotations, which a compiler
   * may see in a base's source and not in its class file.
   */
  TypeName of(TypeMirror type, boolean annotated) {
    List<AnnotationSpec> annotations = annotated ? new TypeAnnotations(model).on(type) : List.of();
    TypeName name =
        switch (Mirrors.kind(type)) {
          case DECLARED -> declared((DeclaredType) type, annotated);
          case ERROR -> withArguments((ClassName) erased(type), (DeclaredType) type, annotated);
          case ARRAY -> ArrayTypeName.of(of(((ArrayType) type).getComponentType(), annotated));
          case WILDCARD -> wildcard((WildcardType) type, annotated);
          case TYPEVAR -> {
            Element variable = ((TypeVariable) type).asElement();
            yield TypeVariableName.get(variables.getOrDefault(variable, Names.of(variable)));
          }
          default -> erased(type);
        };
    return annotations.isEmpty() ? name : name.annotated(annotations);
  }

  private TypeName declared(DeclaredType type, boolean annotated) {
    TypeElement element = Mirrors.element(type);
    DeclaredType outer = Mirrors.outerInstance(type);
    if (outer != null && declared(outer, annotated) instanceof ParameterizedTypeName generic) {
      return generic.nestedClass(
          Names.of(element), List.of(each(type.getTypeArguments(), annotated)));
    }
    return withArguments(of(element), type, annotated);
  }

  private TypeName withArguments(ClassName name, DeclaredType type, boolean annotated) {
    TypeName[] arguments = each(type.getTypeArguments(), annotated);
    return arguments.length == 0 ? name : ParameterizedTypeName.get(name, arguments);
  }

  private TypeName wildcard(WildcardType type, boolean annotated) {
    if (type.getSuperBound() != null) {
      return WildcardTypeName.supertypeOf(of(type.getSuperBound(), annotated));
    }
    TypeMirror upper = type.getExtendsBound();
    return WildcardTypeName.subtypeOf(upper == null ? Spi.OBJECT : of(upper, annotated));
  }

  private TypeName[] each(List<? extends TypeMirror> types, boolean annotated) {
    TypeName[] names = new TypeName[types.size()];
    for (int i = 0; i < names.length; i++) {
      names[i] = of(types.get(i), annotated);
    }
    return names;
  }
}
