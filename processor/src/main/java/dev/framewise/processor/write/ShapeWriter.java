package dev.framewise.processor.write;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeName;
import dev.framewise.processor.model.Handler;
import dev.framewise.processor.model.Mark;
import dev.framewise.processor.model.Member;
import dev.framewise.processor.model.Path;
import dev.framewise.processor.model.Property;
import dev.framewise.processor.model.Step;
import dev.framewise.processor.model.Use;
import java.util.List;
import java.util.Objects;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;

/** Writes the method by which one shadow declares its slots and methods to the runtime. */
final class ShapeWriter {
  private final TypeNames types;
  private final CodeBlock.Builder code = CodeBlock.builder();

  private ShapeWriter(TypeNames types) {
    this.types = types;
  }

  static MethodSpec write(ClassName shadow, int part, TypeNames types, Layout layout) {
    ShapeWriter writer = new ShapeWriter(types);
    writer.code.add("shape.part(new $L(null));\n", shadow.simpleName());
    layout.slots(part).forEach(writer::declare);
    layout.calls(part).forEach(writer::declare);
    return MethodSpec.methodBuilder("declare")
        .addModifiers(Modifier.STATIC)
        .addParameter(Spi.SHAPE, "shape")
        .addCode(writer.code.build())
        .build();
  }

  private void declare(int number, Slot slot) {
    if (slot instanceof Slot.Own own) {
      declare(number, own.property());
    } else if (slot instanceof Slot.Watched watched) {
      Path path = watched.path();
      Member start = path.start();
      code.add(
          "shape.path($L, $S, $T.class, $L, $S);\n",
          number,
          path.name(),
          types.erased(path.type()),
          Flags.of(watched),
          start == null ? "" : start.name());
    } else if (slot instanceof Slot.Probe probe) {
      code.add("shape.probe($L, $S);\n", number, probe.text());
    } else if (slot instanceof Slot.Visible visible) {
      code.add("shape.visible($L, $S);\n", number, visible.field());
    } else {
      code.add("shape.setter($L, $S);\n", number, ((Slot.Setter) slot).property().name());
    }
  }

  private void declare(int number, Property property) {
    TypeName type = types.erased(property.type());
    if (property.member().element() instanceof ExecutableElement method) {
      String signature = TypeNames.signature(method);
      code.add("shape.computed($L, $S, $T.class, $S", number, property.name(), type, signature);
      end(property.paths());
    } else {
      code.add(
          "shape.field($L, $S, $T.class, $L);\n",
          number,
          property.name(),
          type,
          Flags.of(property));
    }
  }

  private void declare(Layout.Call call) {
    int number = call.number();
    Handler handler = call.handler();
    Use use = handler.use();
    String signature = TypeNames.signature(handler.method());
    Layout.Probes probes = call.probes();
    switch (use.mark()) {
      case RENDER -> code.add("shape.render($L, $S", number, signature);
      case ON_CHANGE ->
          code.add(
              "shape.onChange($L, $S, $L, $LL",
              number,
              signature,
              Flags.of(use),
              use.debounceMillis());
      case TASK ->
          code.add(
              "shape.task($L, $S,$W$L, $LL, $S, $S, $S, $L",
              number,
              signature,
              Flags.of(use),
              use.debounceMillis(),
              Objects.toString(use.text("into"), ""),
              Objects.toString(use.text("error"), ""),
              Objects.toString(use.text("running"), ""),
              probes.source());
      case ON_RECEIVE -> {
        code.add("shape.onReceive($L, $S, $L, ", number, signature, probes.key());
        if (handler.stream() != null) {
          code.add("$L", probes.source());
        } else {
          addPublished(handler.paths().get(0));
        }
      }
      default -> code.add("shape.hook($L, $S, $S", number, signature, use.mark().simpleName());
    }
    end(use.mark() == Mark.ON_RECEIVE ? List.of() : handler.paths());
  }

  private void addPublished(Path path) {
    List<Step> steps = path.steps();
    TypeName owner =
        steps.size() == 1 ? types.model() : types.erased(steps.get(steps.size() - 2).type());
    code.add("$T.class, $S", owner, Objects.requireNonNull(path.last().member()).name());
  }

  private void end(List<Path> paths) {
    paths.forEach(path -> code.add(",$W$S", path.name()));
    code.add(");\n");
  }
}
