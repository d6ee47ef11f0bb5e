package dev.framewise.processor.write;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeName;
import dev.framewise.processor.model.Names;
import dev.framewise.processor.model.Step;
import java.util.List;
import java.util.Objects;
import javax.lang.model.element.Modifier;

/** Writes the code that follows a path from the model. */
record PathWriter(TypeNames types, Handles handles, Value model) {
  /** Returns a method that gives the value at the path, and stops at a null on the way. */
  MethodSpec method(String name, String text, List<Step> steps) {
    TypeName result = types.erased(steps.get(steps.size() - 1).type());
    MethodSpec.Builder method =
        MethodSpec.methodBuilder(name)
            .addJavadoc("Reads {@code $L}.\n", text)
            .addModifiers(Modifier.PRIVATE)
            .returns(result)
            .addParameter(Spi.CELL, "cell")
            .addException(Spi.THROWABLE);
    Value value = read(steps.get(0), model);
    for (int i = 1; i < steps.size(); i++) {
      String local = "step" + i;
      method.addCode("$T $L = $L;\n", value.type(), local, value.code());
      method.addCode("if ($L == null) return $L;\n", local, Value.zero(result));
      value = read(steps.get(i), Value.of(value.type(), "$L", local));
    }
    return method.addCode("return $L;\n", value.code()).build();
  }

  Value read(Step step, Value receiver) {
    TypeName type = types.erased(step.type());
    return switch (step.via()) {
      case FIELD, METHOD -> member(step, receiver).as(type);
      case COMPUTED ->
          Value.of(
              type,
              "(cell.recall($L, $T.class, $S) ? $L :$W$L)",
              receiver.code(),
              receiver.type() instanceof ParameterizedTypeName generic
                  ? generic.rawType()
                  : receiver.type(),
              name(step),
              loaded(CodeBlock.of("cell"), type).code(),
              member(step, receiver).as(type).code());
      case NAME -> loaded(CodeBlock.of("cell.inherited($S)", name(step)), type);
      case LENGTH -> Value.of(type, "$L.length", receiver.code());
      case CONTENT -> Value.of(Spi.OBJECT, "$L.get()", receiver.receiver(Spi.LIVE_VALUE)).as(type);
    };
  }

  private Value member(Step step, Value receiver) {
    return handles.read(Objects.requireNonNull(step.access()), receiver, true);
  }

  private static String name(Step step) {
    return Objects.requireNonNull(step.member()).name();
  }

  private static Value loaded(CodeBlock cell, TypeName type) {
    TypeName carrier = Value.carrier(type);
    String kind = carrier.isPrimitive() ? carrier.toString() : "object";
    return Value.of(carrier, "$L.$L()", cell, Names.prefixed("as", kind)).as(type);
  }
}
