package dev.framewise.processor.write;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeName;
import dev.framewise.processor.model.AnnotationKind;
import dev.framewise.processor.model.AnnotationUse;
import dev.framewise.processor.model.Handler;
import dev.framewise.processor.model.Member;
import dev.framewise.processor.model.Names;
import dev.framewise.processor.model.Path;
import dev.framewise.processor.model.Property;
import dev.framewise.processor.model.Step;
import java.util.List;
import java.util.Objects;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.type.TypeMirror;

/** Writes the method by which one shadow declares its slots and methods to the runtime. */
final class ShapeWriter {
  private final TypeNames types;
  private final CodeBlock.Builder code = CodeBlock.builder();

  ShapeWriter(ClassName shadow, TypeNames types) {
    this.types = types;
    code.add("shape.part(new $L(null));\n", shadow.simpleName());
  }

  MethodSpec method() {
    return MethodSpec.methodBuilder("declare")
        .addModifiers(Modifier.STATIC)
        .addParameter(Spi.SHAPE, "shape")
        .addCode(code.build())
        .build();
  }

  void declare(String constant, Slot slot) {
    if (slot instanceof Slot.Own own
        && own.property().member().element() instanceof ExecutableElement method) {
      begin("computed", constant, slot, own.property().type());
      text("method", TypeNames.signature(method));
      paths("from", own.property().paths());
    } else if (slot instanceof Slot.Own own) {
      begin("field", constant, slot, own.property().type());
      addField(own.property());
    } else if (slot instanceof Slot.Watched watched) {
      begin("path", constant, slot, watched.path().type());
      addPath(watched);
    } else if (slot instanceof Slot.Probe probe) {
      code.add("shape.probe($L, $S)", constant, probe.text());
    } else {
      code.add("shape.setter($L, $S)", constant, ((Slot.Setter) slot).property().name());
    }
    code.add(";\n");
  }

  void declare(String constant, Handler handler) {
    AnnotationUse use = handler.use();
    code.add(
        "shape.$L($L, $S)", methodFor(use.kind()), constant, TypeNames.signature(handler.method()));
    if (use.kind() == AnnotationKind.ON_RECEIVE) {
      addSource(handler);
    } else {
      paths("paths", handler.paths());
    }
    for (String field : List.of("into", "error", "running", "progress")) {
      text(field, Objects.toString(use.text(field), ""));
    }
    text("executor", handler.executor() == null ? "" : Slot.Probe.of(handler.executor()).text());
    flag("initial", use.flag("initial"));
    flag("whileVisible", use.flag("whileVisible"));
    flag("manual", handler.isManual());
    flag("noRestart", !use.flag("restart", true));
    for (String wait : List.of("debounceMillis", "maxWaitMillis")) {
      if (use.millis(wait) > 0) {
        code.add("$Z.$L($LL)", wait, use.millis(wait));
      }
    }
    code.add(";\n");
  }

  private void begin(String role, String constant, Slot slot, TypeMirror type) {
    code.add("shape.$L($L, $S, $T.class)", role, constant, slot.name(), types.erased(type));
  }

  private void addField(Property field) {
    Member member = field.member();
    flag(methodFor(member.kind()), member.isWatched());
    flag("provide", member.provided());
    flag("isFinal", member.isFinal());
    flag("live", member.holding() == Member.Holding.LIVE);
    addComparison(member);
    text("copy", field.copier() == null ? "" : Names.of(field.copier().member()));
    flag("notUndoable", !member.use().flag("undoable", true));
    flag("undoUndecided", field.undoUndecided());
    flag("unchecked", field.unchecked());
    flag("optional", member.use().flag("optional"));
    text("visible", field.paths().isEmpty() ? "" : Slot.Probe.of(field.paths().get(0)).text());
  }

  private void addPath(Slot.Watched watched) {
    List<Step> steps = watched.path().steps();
    Member start = watched.path().start();
    Member end = watched.path().last().member();
    text("from", start == null ? "" : start.name());
    if (end != null) {
      flag(methodFor(end.kind()), end.kind().holds() || end.kind() == AnnotationKind.ENVIRONMENT);
      addComparison(end);
    }
    flag("passive", watched.passive());
    flag(
        "throughChild",
        steps.stream().limit(steps.size() - 1L).anyMatch(step -> step.isAt(AnnotationKind.CHILD)));
  }

  private void addComparison(Member member) {
    flag("many", member.holding() == Member.Holding.MANY);
    flag("identity", member.use().flag("identity"));
  }

  private void addSource(Handler receiver) {
    Path path = receiver.paths().get(0);
    List<Step> steps = path.steps();
    String key = Slot.Probe.keyOf(receiver).text();
    if (receiver.stream() == null) {
      TypeName owner =
          steps.size() == 1 ? types.model() : types.erased(steps.get(steps.size() - 2).type());
      code.add(
          "$Z.published($S, $T.class, $S)",
          key,
          owner,
          Objects.requireNonNull(path.last().member()).name());
    } else if (steps.stream().allMatch(Step::isFinalField)) {
      text("finalStream", key);
    } else {
      code.add("$Z.stream($S, $S)", Slot.Probe.of(path).text(), key);
    }
  }

  /** The builder's method for an annotation: {@code onChange} for {@code OnChange}. */
  private static String methodFor(AnnotationKind kind) {
    return Names.withoutPrefix("", kind.simpleName());
  }

  private void flag(String attribute, boolean applies) {
    if (applies) {
      code.add("$Z.$L()", attribute);
    }
  }

  private void text(String attribute, String value) {
    if (!value.isEmpty()) {
      code.add("$Z.$L($S)", attribute, value);
    }
  }

  private void paths(String attribute, List<Path> paths) {
    if (!paths.isEmpty()) {
      code.add(
          "$Z.$L($L)",
          attribute,
          paths.stream()
              .map(path -> CodeBlock.of("$S", path.name()))
              .collect(CodeBlock.joining(",$W")));
    }
  }
}
