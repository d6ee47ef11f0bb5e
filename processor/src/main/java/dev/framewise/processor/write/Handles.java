package dev.framewise.processor.write;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.FieldSpec;
import com.palantir.javapoet.NameAllocator;
import com.palantir.javapoet.TypeName;
import dev.framewise.processor.model.Access;
import dev.framewise.processor.model.Mirrors;
import dev.framewise.processor.model.Names;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.TypeKind;

/** Reads, writes and calls members: directly where Java allows it, else by a shadow's constants. */
final class Handles {
  private static final ClassName VAR_HANDLE = ClassName.get(VarHandle.class);
  private static final ClassName METHOD_HANDLE = ClassName.get(MethodHandle.class);
  private static final FieldSpec LOOKUP =
      FieldSpec.builder(MethodHandles.Lookup.class, "LOOKUP", Modifier.STATIC, Modifier.FINAL)
          .initializer("$T.lookup()", MethodHandles.class)
          .build();

  private final ClassName shadow;
  private final TypeNames types;
  private final NameAllocator names = new NameAllocator();
  private final Map<Element, FieldSpec> constants = new LinkedHashMap<>();

  Handles(ClassName shadow, TypeNames types) {
    this.shadow = shadow;
    this.types = types;
    names.newName(LOOKUP.name());
    // A constant URL would obscure the class URL in the call of a static method.
    names.newName(types.model().topLevelClassName().simpleName());
  }

  List<FieldSpec> constants() {
    List<FieldSpec> all = new ArrayList<>(constants.values());
    if (!all.isEmpty()) {
      all.add(0, LOOKUP);
    }
    return all;
  }

  /** Returns a name for a constant of the same class, made from a member's name or a path. */
  String newConstant(String words) {
    return names.newName(constantCase(words));
  }

  /** Reads a field or calls a method without parameters. */
  Value read(Access access, Value receiver, boolean inShadow) {
    if (access.member() instanceof ExecutableElement) {
      return call(access, receiver, List.of(), true, inShadow);
    }
    TypeName type = types.erased(access.declaredType());
    ClassName through = TypeNames.of(access.through());
    if (access.direct()) {
      return Value.of(type, "$L.$L", receiver.receiver(through), Names.of(access.member()));
    }
    CodeBlock get =
        CodeBlock.of(
            "$L.get$L($L)",
            constant(access, inShadow),
            mode(access),
            receiver.as(Spi.OBJECT).code());
    // A caller's cast would become part of the signature; the JDK's types are too few to matter.
    boolean common = type instanceof ClassName name && name.packageName().startsWith("java.");
    return common ? new Value(get, Spi.OBJECT) : result(get, type);
  }

  /** Assigns one of the model's own fields. */
  CodeBlock write(Access access, Value model, Value value, boolean inShadow) {
    TypeName type = types.erased(access.declaredType());
    if (access.direct()) {
      return CodeBlock.of(
          "$L.$L = $L", model.code(), Names.of(access.member()), value.as(type).code());
    }
    return CodeBlock.of(
        "$L.set$L($L, $L)",
        constant(access, inShadow),
        mode(access),
        model.as(Spi.OBJECT).code(),
        value.as(plain(type)).code());
  }

  Value call(Access access, Value receiver, List<Value> values, boolean used, boolean inShadow) {
    ExecutableElement method = access.method();
    ClassName through = TypeNames.of(access.through());
    boolean isStatic = Mirrors.isStatic(method);
    List<CodeBlock> arguments = new ArrayList<>();
    if (!access.direct() && !isStatic) {
      arguments.add(receiver.as(Spi.OBJECT).code());
    }
    // Casts choose among overloads. An inherited method's parameter may be narrower than declared.
    boolean exact = !access.direct() || Mirrors.owner(method).equals(access.through());
    for (int i = 0; i < values.size(); i++) {
      TypeName parameter = types.erased(method.getParameters().get(i).asType());
      Value value = values.get(i);
      arguments.add(
          (exact ? value.as(access.direct() ? parameter : plain(parameter)) : value).code());
    }
    CodeBlock list = CodeBlock.join(arguments, ",$W");
    TypeName result = used ? types.erased(method.getReturnType()) : TypeName.VOID;
    if (access.direct()) {
      CodeBlock target = isStatic ? CodeBlock.of("$T", through) : receiver.receiver(through);
      return Value.of(result, "$L.$L($L)", target, Names.of(method), list);
    }
    CodeBlock handle = constant(access, inShadow);
    if (used) {
      return result(CodeBlock.of("$L.invokeExact($L)", handle, list), result);
    }
    String invoke = method.getReturnType().getKind() == TypeKind.VOID ? "invokeExact" : "invoke";
    return Value.of(result, "$L.$L($L)", handle, invoke, list);
  }

  /**
   * At each call of a handle, javac searches all the signatures that it has met, so references are
   * passed as objects, or its time would be quadratic in the number of models.
   */
  private static TypeName plain(TypeName type) {
    return type.isPrimitive() ? type : Spi.OBJECT;
  }

  private static Value result(CodeBlock handleCall, TypeName type) {
    return Value.of(plain(type), "($T) $L", plain(type), handleCall);
  }

  private static String mode(Access field) {
    return field.member().getModifiers().contains(Modifier.VOLATILE) ? "Volatile" : "";
  }

  private CodeBlock constant(Access access, boolean inShadow) {
    String name = constants.computeIfAbsent(access.member(), unused -> declare(access)).name();
    return inShadow ? CodeBlock.of("$L", name) : CodeBlock.of("$L.$L", shadow.simpleName(), name);
  }

  private FieldSpec declare(Access access) {
    Element member = access.member();
    boolean field = member.getKind().isField();
    boolean isStatic = Mirrors.isStatic(member);
    CodeBlock.Builder code =
        CodeBlock.builder()
            .add(
                "$T.$L($ZLOOKUP, $T.class, $S, $T.class",
                Spi.ACCESS,
                field ? "fieldHandle" : isStatic ? "staticHandle" : "methodHandle",
                TypeNames.of(access.through()),
                Names.of(member),
                types.erased(access.declaredType()));
    if (!field) {
      for (VariableElement parameter : access.method().getParameters()) {
        code.add(",$W$T.class", types.erased(parameter.asType()));
      }
    }
    return FieldSpec.builder(
            field ? VAR_HANDLE : METHOD_HANDLE,
            newConstant(Names.of(member) + "_handle"),
            Modifier.STATIC,
            Modifier.FINAL)
        .initializer(code.add(")").build())
        .build();
  }

  static String constantCase(String name) {
    StringBuilder words = new StringBuilder();
    for (int i = 0; i < name.length(); i++) {
      if (i > 0
          && Character.isUpperCase(name.charAt(i))
          && Character.isLowerCase(name.charAt(i - 1))) {
        words.append('_');
      }
      words.append(name.charAt(i));
    }
    return words.toString().toUpperCase(Locale.ROOT);
  }
}
