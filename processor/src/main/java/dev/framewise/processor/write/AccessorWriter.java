package dev.framewise.processor.write;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeName;
import dev.framewise.processor.model.Access;
import dev.framewise.processor.model.Accessor;
import dev.framewise.processor.model.Property;
import java.util.ArrayList;
import java.util.List;
import javax.lang.model.element.Modifier;

/**
 * Writes the observer's methods for one member. An inherited member is reached by name.
 *
 * @param handles those of the shadow that serves the member
 */
record AccessorWriter(ClassName model, TypeNames types, Handles handles, Property property) {
  List<MethodSpec> write() {
    List<MethodSpec> methods = new ArrayList<>();
    for (Accessor accessor : property.accessors()) {
      MethodSpec.Builder method = MethodSpec.methodBuilder(accessor.nameFor(property));
      if (accessor.isPublicFor(property.member())) {
        method.addModifiers(Modifier.PUBLIC);
      }
      method.addJavadoc(javadoc(accessor), property.name());
      TypeName type = types.of(property.type(), property.access() != null);
      switch (accessor) {
        case GETTER -> method.returns(type).addCode(getter(type));
        case SETTER -> method.addParameter(type, "value").addCode(setter());
        case VALUE -> byName(method, Spi.LIVE_VALUE, type, "liveValue");
        case BINDING -> byName(method, Spi.BINDING, type, "bind");
        case EVENTS -> byName(method, Spi.EVENTS, type, "events");
        case WILL_SET -> byName(method, Spi.EVENTS, type, "willSet");
      }
      methods.add(method.build());
    }
    return methods;
  }

  private static String javadoc(Accessor accessor) {
    return switch (accessor) {
      case GETTER -> "Returns {@code $L}; only on the loop's thread.\n";
      case SETTER -> "Sets {@code $L}, from any thread.\n";
      case VALUE -> "Returns a live value of {@code $L}.\n";
      case BINDING -> "Returns a binding to {@code $L}.\n";
      case EVENTS -> "Returns the current value of {@code $L}, then each after it is assigned.\n";
      case WILL_SET -> "Returns each value of {@code $L} before it is assigned.\n";
    };
  }

  private void byName(MethodSpec.Builder method, ClassName result, TypeName type, String factory) {
    TypeName boxed =
        property.type().getKind().isPrimitive() ? types.erased(property.type()).box() : type;
    // The type argument is written out, because inferring it is slow in javac.
    method
        .returns(ParameterizedTypeName.get(result, boxed))
        .addCode("return this.<$T>$L($S);\n", boxed, factory, property.name());
  }

  private CodeBlock getter(TypeName type) {
    Access access = property.access();
    if (access == null) {
      return CodeBlock.of("return read($S);\n", property.name());
    }
    Value value = handles.read(access, self(), false);
    boolean typed = access.direct() || value.type().isPrimitive();
    CodeBlock result = typed ? value.code() : value.as(type).code();
    return CodeBlock.of("checkRead();\n$L", passingOn(access, CodeBlock.of("return $L", result)));
  }

  private CodeBlock setter() {
    CodeBlock byName = CodeBlock.of("write($S, value);\n", property.name());
    Access field = property.access();
    // The runtime calls a model's own setter, and asks for a frame after it: it may open a dialog.
    if (field == null || property.setter() != null) {
      return byName;
    }
    Value value = Value.of(types.erased(property.type()), "value");
    return CodeBlock.of(
        "if (beginWrite()) {\n$>$L;\n$<} else {\n$>$L$<}\n",
        handles.write(field, self(), value, false),
        byName);
  }

  private Value self() {
    return Value.of(model, "model()");
  }

  /** Returns a statement whose checked exceptions reach the caller undeclared. */
  private static CodeBlock passingOn(Access access, CodeBlock statement) {
    if (access.member().getKind().isField()
        || (access.direct() && access.method().getThrownTypes().isEmpty())) {
      return CodeBlock.of("$L;\n", statement);
    }
    return CodeBlock.of(
        "try {\n$>$L;\n$<} catch ($T failure) {\n$>throw $T.rethrow(failure);\n$<}\n",
        statement,
        Spi.THROWABLE,
        Spi.ACCESS);
  }
}
