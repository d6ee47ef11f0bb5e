package dev.framewise.processor.write;

import com.palantir.javapoet.AnnotationSpec;
import com.palantir.javapoet.CodeBlock;
import dev.framewise.processor.model.Mirrors;
import dev.framewise.processor.model.Names;
import java.util.ArrayList;
import java.util.List;
import javax.lang.model.element.AnnotationMirror;
import javax.lang.model.element.AnnotationValue;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.ArrayType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;

/** Copies the type-use annotations that a model's observer can write, and drops the rest. */
record TypeAnnotations(TypeElement model) {
  List<AnnotationSpec> on(TypeMirror type) {
    List<AnnotationSpec> specs = new ArrayList<>();
    for (AnnotationMirror mirror : type.getAnnotationMirrors()) {
      if (canWrite(mirror)) {
        specs.add(copy(mirror));
      }
    }
    return specs;
  }

  private boolean canWrite(Object value) {
    if (value instanceof AnnotationMirror mirror) {
      return canWrite(mirror.getAnnotationType())
          && mirror.getElementValues().values().stream()
              .flatMap(each -> Mirrors.items(each).stream())
              .allMatch(item -> canWrite(item.getValue()));
    }
    if (value instanceof VariableElement constant) {
      return canWrite(constant.asType());
    }
    if (!(value instanceof TypeMirror type)) {
      return !value.equals(Mirrors.MISSING_CONSTANT);
    }
    return switch (type.getKind()) {
      case ARRAY -> canWrite(((ArrayType) type).getComponentType());
      case DECLARED -> Mirrors.hiddenFrom(Names.packageOf(model), Mirrors.element(type)) == null;
      default -> type.getKind() != TypeKind.ERROR;
    };
  }

  // JavaPoet's own conversion loses empty arrays, and misspells some numbers.
  private AnnotationSpec copy(AnnotationMirror mirror) {
    AnnotationSpec.Builder spec =
        AnnotationSpec.builder(TypeNames.of(Mirrors.element(mirror.getAnnotationType())));
    mirror.getElementValues().forEach((name, value) -> spec.addMember(Names.of(name), code(value)));
    return spec.build();
  }

  private CodeBlock code(AnnotationValue given) {
    List<CodeBlock> items =
        Mirrors.items(given).stream().map(item -> literal(item.getValue())).toList();
    return items.size() == 1 ? items.get(0) : CodeBlock.of("{$L}", CodeBlock.join(items, ", "));
  }

  private CodeBlock literal(Object value) {
    if (value instanceof AnnotationMirror mirror) {
      return CodeBlock.of("$L", copy(mirror));
    }
    if (value instanceof VariableElement constant) {
      return CodeBlock.of("$T.$L", TypeNames.of(Mirrors.owner(constant)), Names.of(constant));
    }
    if (value instanceof TypeMirror type) {
      return CodeBlock.of("$T.class", TypeNames.erased(type, model));
    }
    if (value instanceof Character character) {
      return CodeBlock.of("(char) $L", (int) character);
    }
    if (value instanceof Double || value instanceof Float) {
      double number = ((Number) value).doubleValue();
      if (!Double.isFinite(number)) {
        String name =
            Double.isNaN(number) ? "NaN" : number > 0 ? "POSITIVE_INFINITY" : "NEGATIVE_INFINITY";
        return CodeBlock.of("$T.$L", value.getClass(), name);
      }
    }
    String suffix = value instanceof Long ? "L" : value instanceof Float ? "f" : "";
    return CodeBlock.of(value instanceof String ? "$S" : "$L" + suffix, value);
  }
}
