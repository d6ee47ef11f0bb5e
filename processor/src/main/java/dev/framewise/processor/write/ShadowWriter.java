package dev.framewise.processor.write;

import com.palantir.javapoet.AnnotationSpec;
import com.palantir.javapoet.ArrayTypeName;
import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.FieldSpec;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.NameAllocator;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import dev.framewise.processor.model.Access;
import dev.framewise.processor.model.Handler;
import dev.framewise.processor.model.Member;
import dev.framewise.processor.model.Mirrors;
import dev.framewise.processor.model.Names;
import dev.framewise.processor.model.Property;
import dev.framewise.processor.model.Step;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;

/**
 * Writes one shadow: the snapshots of a part of the model's fields, and the typed access to its
 * slots and methods. It works on erasures, so that any path can be followed with plain casts.
 */
final class ShadowWriter {
  private static final Value ARGUMENT = Value.of(Spi.OBJECT, "value");
  private static final AnnotationSpec STATIC_BY_CAST =
      AnnotationSpec.builder(SuppressWarnings.class).addMember("value", "$S", "static").build();

  private final ClassName name;
  private final TypeNames types;
  private final Handles handles;
  private final Value model;
  private final PathWriter paths;
  private final CallWriter calls;
  private final NameAllocator snapshotNames = new NameAllocator();
  private final List<FieldSpec> numbers = new ArrayList<>();
  private final List<CodeBlock> differences = new ArrayList<>();
  private final List<FieldSpec> snapshots = new ArrayList<>();
  private final List<MethodSpec> readers = new ArrayList<>();
  private final CodeBlock.Builder scan = CodeBlock.builder();
  private final CodeBlock.Builder read = CodeBlock.builder();
  private final CodeBlock.Builder write = CodeBlock.builder();
  private final CodeBlock.Builder set = CodeBlock.builder();
  private final CodeBlock.Builder copy = CodeBlock.builder();
  private final CodeBlock.Builder call = CodeBlock.builder();

  ShadowWriter(TypeElement type, ClassName name, TypeNames types) {
    this.name = name;
    this.types = types;
    this.handles = new Handles(name, types);
    this.model = Value.of(TypeNames.of(type), "model");
    this.paths = new PathWriter(types, handles, model);
    this.calls = new CallWriter(type, types, handles, model);
  }

  /** Returns the handles, which the observer may add to until the shadow is written. */
  Handles handles() {
    return handles;
  }

  TypeSpec write(Layout layout, int part) {
    ShapeWriter shape = new ShapeWriter(name, types);
    List<Slot> slots = layout.slots(part);
    for (int i = 0; i < slots.size(); i++) {
      String constant = addConstant(slots.get(i).name(), i);
      shape.declare(constant, slots.get(i));
      add(constant, slots.get(i));
    }
    List<Handler> handlers = layout.handlers(part);
    for (int i = 0; i < handlers.size(); i++) {
      String constant = addConstant("call_" + Names.of(handlers.get(i).method()), i);
      shape.declare(constant, handlers.get(i));
      call.add("case $L -> $L\n", constant, calls.body(handlers.get(i)));
    }
    boolean obscured = handlers.stream().anyMatch(calls::isObscured);
    return TypeSpec.classBuilder(name)
        .addAnnotations(obscured ? List.of(STATIC_BY_CAST) : List.of())
        .addJavadoc("Keeps the snapshots of one mounted object, and reaches its members.\n")
        .addModifiers(Modifier.PRIVATE, Modifier.STATIC, Modifier.FINAL)
        .superclass(Spi.SHADOW)
        .addFields(numbers)
        .addFields(handles.constants())
        .addField(model.type(), "model", Modifier.PRIVATE, Modifier.FINAL)
        .addFields(snapshots)
        .addMethod(
            MethodSpec.constructorBuilder()
                .addParameter(model.type(), "model")
                .addCode("this.model = model;\n")
                .build())
        .addMethod(shape.method())
        .addMethods(overrides())
        .addMethods(readers)
        .build();
  }

  private String addConstant(String words, int number) {
    String constant = handles.newConstant(words);
    numbers.add(
        FieldSpec.builder(TypeName.INT, constant, Modifier.STATIC, Modifier.FINAL)
            .initializer("$L", number)
            .build());
    return constant;
  }

  private void add(String number, Slot slot) {
    if (slot instanceof Slot.Own own) {
      addOwn(number, own.property());
    } else if (slot instanceof Slot.Watched watched) {
      addPath(number, watched.path().name(), watched.path().steps(), false);
    } else if (slot instanceof Slot.Probe probe) {
      addPath(number, probe.text(), probe.steps(), true);

    } else {
      addSetter(number, ((Slot.Setter) slot).property());
    }
  }

  private void addOwn(String number, Property property) {
    Member member = property.member();
    Access access = Objects.requireNonNull(property.access());
    Value live = handles.read(access, model, true);
    read.add("case $L -> cell.put($L);\n", number, live.code());
    if (member.isWatched() && !member.isComputed() && member.holding() != Member.Holding.LIVE) {
      addSnapshot(number, property, live);
    }
    if (property.isAssignedByRuntime()) {
      write.add("case $L -> $L;\n", number, handles.write(access, model, ARGUMENT, true));
    }
    addSetter(number, property);
    if (property.copier() != null) {
      Value copied =
          handles.call(
              property.copier(), model, List.of(argument(property, property.copier())), true, true);
      copy.add("case $L -> {\n$>return $L;\n$<}\n", number, copied.code());
    }
  }

  private void addSnapshot(String number, Property field, Value read) {
    Value live = read;
    if (!Objects.requireNonNull(field.access()).direct()) {
      live =
          Value.of(read.type(), "$L", snapshotNames.newName(Names.prefixed("now", field.name())));
      scan.add("$T $L = $L;\n", read.type(), live.code(), read.code());
    }
    String last = snapshotNames.newName(Names.prefixed("last", field.name()));
    TypeName type = live.type();
    TypeName carrier = Value.carrier(type);
    differences.add(differs(last, read));
    scan.add("if ($L)", differs(last, live));
    if (!carrier.equals(TypeName.DOUBLE)) {
      type = carrier.equals(TypeName.LONG) && !type.equals(carrier) ? TypeName.INT : carrier;
    }
    scan.add(" {\n$>$L = capture.changed($L, $L, $L);\n$<}\n", last, number, last, live.code());
    snapshots.add(FieldSpec.builder(type, last, Modifier.PRIVATE).build());
  }

  private static CodeBlock differs(String last, Value live) {
    if (!Value.carrier(live.type()).equals(TypeName.DOUBLE)) {
      return CodeBlock.of("$L != $L", last, live.code());
    }
    String bits = live.type().equals(TypeName.FLOAT) ? "floatToIntBits" : "doubleToLongBits";
    return CodeBlock.of("$1T.$2L($3L) != $1T.$2L($4L)", live.type().box(), bits, last, live.code());
  }

  private void addSetter(String number, Property property) {
    if (property.setter() != null) {
      List<Value> value = List.of(setterArgument(property, property.setter()));
      Value called = handles.call(property.setter(), model, value, false, true);
      set.add("case $L -> $L\n", number, CallWriter.asCase(property.setter(), called.code()));
    }
  }

  /** Casts choose the overload, and box, unbox or widen the value. */
  private Value setterArgument(Property field, Access setter) {
    TypeMirror declared = setter.method().getParameters().get(0).asType();
    TypeName type = types.erased(field.type());
    TypeName parameter = types.erased(declared);
    if (type.isPrimitive() || parameter.isPrimitive()) {
      String name = types.model().simpleName() + "." + Names.of(setter.member());
      String refusal = name + " can't be given null, because the value is a primitive";
      Value present =
          Value.of(Spi.OBJECT, "$T.requireNonNull(value,$W$S)", Objects.class, refusal).as(type);
      return declared.getKind() == TypeKind.TYPEVAR ? present : present.as(parameter);
    }
    // An inherited method's type variable may stand for less than its erasure.
    boolean erasesExactly = Mirrors.kind(declared) == TypeKind.DECLARED;
    return erasesExactly && setter.direct() ? ARGUMENT.as(parameter) : argument(field, setter);
  }

  private Value argument(Property field, Access method) {
    return method.direct() ? ARGUMENT.as(types.erased(field.type())) : ARGUMENT;
  }

  private void addPath(String number, String text, List<Step> steps, boolean boxed) {
    Value value = steps.size() == 1 ? paths.read(steps.get(0), model) : model;
    if (steps.size() > 1) {
      MethodSpec reader =
          paths.method(
              snapshotNames.newName(
                  Stream.of(text.split("\\.", -1)).reduce("read", Names::prefixed)),
              text,
              steps);
      readers.add(reader);
      value = Value.of(reader.returnType(), "$N(cell)", reader);
    }
    boolean box = boxed && value.type().isPrimitive();
    read.add("case $L -> cell.put($L);\n", number, (box ? value.as(Spi.OBJECT) : value).code());
  }

  private List<MethodSpec> overrides() {
    List<MethodSpec> methods = new ArrayList<>();
    methods.add(
        override("create", Spi.SHADOW)
            .addParameter(Spi.OBJECT, "model")
            .addCode("return new $L(($T) model);\n", name.simpleName(), model.type())
            .build());
    if (!scan.isEmpty()) {
      methods.addAll(sweepMethods());
      methods.add(
          override("scan", TypeName.VOID)
              .addParameter(Spi.CAPTURE, "capture")
              .addCode(scan.build())
              .build());
    }
    addSwitch(methods, TypeName.VOID, "read", "slot", Spi.CELL, "cell", read);
    addSwitch(methods, TypeName.VOID, "write", "slot", Spi.OBJECT, "value", write);
    addSwitch(methods, TypeName.VOID, "set", "slot", Spi.OBJECT, "value", set);
    addSwitch(methods, Spi.OBJECT, "copy", "slot", Spi.OBJECT, "value", copy);
    if (!call.isEmpty()) {
      methods.add(callMethod());
    }
    return methods;
  }

  private List<MethodSpec> sweepMethods() {
    return List.of(
        override("findChanged", TypeName.INT)
            .addParameter(ArrayTypeName.of(Spi.SHADOW), "shadows")
            .addParameter(TypeName.INT, "from")
            .addParameter(TypeName.INT, "end")
            .beginControlFlow("for (int index = from; index < end; index++)")
            .addCode("if ((($L) shadows[index]).differs()) return index;\n", name.simpleName())
            .endControlFlow()
            .addCode("return end;\n")
            .build(),
        MethodSpec.methodBuilder("differs")
            .addModifiers(Modifier.PRIVATE)
            .returns(TypeName.BOOLEAN)
            .addStatement("return $L", CodeBlock.join(differences, "\n|| "))
            .build());
  }

  private MethodSpec callMethod() {
    return override("call", Spi.OBJECT)
        .addParameter(Spi.CALLS, "calls")
        .addException(Spi.THROWABLE)
        .beginControlFlow("while (calls.hasNext())")
        .beginControlFlow("switch (calls.next())")
        .addCode(call.build())
        .endControlFlow()
        .endControlFlow()
        .addCode("return null;\n")
        .build();
  }

  private static void addSwitch(
      List<MethodSpec> methods,
      TypeName result,
      String name,
      String number,
      ClassName type,
      String parameter,
      CodeBlock.Builder cases) {
    if (!cases.isEmpty()) {
      methods.add(
          override(name, result)
              .addParameter(TypeName.INT, number)
              .addParameter(type, parameter)
              .addException(Spi.THROWABLE)
              .addCode("switch ($L) {\n$>", number)
              .addCode(cases.build())
              .addCode("default -> super.$L($L, $L);\n$<}\n", name, number, parameter)
              .addCode(result.equals(TypeName.VOID) ? "" : "return null;\n")
              .build());
    }
  }

  private static MethodSpec.Builder override(String name, TypeName result) {
    return MethodSpec.methodBuilder(name)
        .addAnnotation(Spi.OVERRIDE)
        .addModifiers(Modifier.PUBLIC)
        .returns(result);
  }
}
