package dev.framewise.processor.write;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.TypeName;
import dev.framewise.processor.model.Access;
import dev.framewise.processor.model.AnnotationKind;
import dev.framewise.processor.model.Handler;
import dev.framewise.processor.model.Names;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.TypeKind;

/** Writes the call of a handler, with its arguments unboxed where they can be. */
record CallWriter(TypeElement type, TypeNames types, Handles handles, Value model) {
  private static final Pattern OBSCURED = Pattern.compile("(model|calls)\\..*Observer");

  /** Returns the body of the handler's case. */
  CodeBlock body(Handler handler) {
    List<Value> arguments = new ArrayList<>();
    for (int i = 0; i < handler.parameters().size(); i++) {
      arguments.add(argument(handler, i));
    }
    // The runtime waits for a stage that a debounced handler returns.
    boolean returns =
        (handler.use().kind() == AnnotationKind.TASK || handler.use().debounceMillis() > 0)
            && handler.method().getReturnType().getKind() != TypeKind.VOID;
    CodeBlock call = handles.call(handler.access(), model, arguments, returns, true).code();
    return returns ? CodeBlock.of("{\n$>return $L;\n$<}", call) : asCase(handler.access(), call);
  }

  /** Outside a block, ECJ would take a void handle's call for one that returns an object. */
  static CodeBlock asCase(Access method, CodeBlock call) {
    return CodeBlock.of(method.direct() ? "$L;" : "{\n$>$L;\n$<}", call);
  }

  /**
   * Whether a hook takes a base's observer from a package that is named like one of our variables.
   * An expression would take that name for the variable, and a cast does not.
   */
  boolean isObscured(Handler handler) {
    return handler.parameters().stream()
        .anyMatch(
            parameter ->
                types.erased(parameter.asType()) instanceof ClassName name
                    && !name.packageName().equals(Names.packageOf(type))
                    && OBSCURED.matcher(name.canonicalName()).matches());
  }

  private Value argument(Handler handler, int index) {
    TypeName parameter = types.erased(handler.parameters().get(index).asType());
    return switch (handler.use().kind()) {
      case ON_CHANGE -> {
        if (handler.takesChanges()) {
          yield Value.of(Spi.OBJECT, "calls.context()");
        }
        String side = index == handler.parameters().size() - 1 ? "AFTER" : "BEFORE";
        CodeBlock at = CodeBlock.of("$T.$L", Spi.CALLS, side);
        TypeName value = types.erased(handler.valueFor(index));
        yield value.isPrimitive() ? unboxed(at, value) : boxed(at, value, parameter);
      }
      case TASK, ON_RECEIVE -> {
        if (index == handler.valueCount()) {
          yield Value.of(Spi.OBJECT, "calls.context()");
        }
        TypeName value = handler.isManual() ? parameter : types.erased(handler.valueFor(index));
        yield boxed(CodeBlock.of("$L", index), value, parameter);
      }
      default -> {
        boolean general = parameter.equals(Spi.SCOPE) || parameter.equals(Spi.MODEL_OBSERVER);
        TypeName observer = general ? TypeNames.observerOf(type) : parameter;
        CodeBlock factory = CodeBlock.of(isObscured(handler) ? "(($T) null)" : "$T", observer);
        yield Value.of(observer, "$L.of(($T) calls.context(), model)", factory, Spi.SCOPE);
      }
    };
  }

  private static Value unboxed(CodeBlock at, TypeName value) {
    TypeName carrier = Value.carrier(value);
    return Value.of(carrier, "calls.$TAt($L)", carrier, at).as(value);
  }

  private static Value boxed(CodeBlock at, TypeName value, TypeName parameter) {
    if (!parameter.isPrimitive()) {
      return Value.of(Spi.OBJECT, "calls.at($L)", at);
    }
    TypeName primitive = value.isPrimitive() ? value : value.unbox();
    return Value.of(
        primitive,
        "($1T) (calls.at($2L) == null ? $3L : ($1T) calls.at($2L))",
        primitive,
        at,
        Value.zero(primitive));
  }
}
