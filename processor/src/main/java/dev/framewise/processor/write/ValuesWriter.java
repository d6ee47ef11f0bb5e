package dev.framewise.processor.write;

import com.palantir.javapoet.ArrayTypeName;
import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.FieldSpec;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.NameAllocator;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import dev.framewise.processor.model.Access;
import dev.framewise.processor.model.Mirrors;
import dev.framewise.processor.model.TrackedClass;
import dev.framewise.processor.model.TrackedProperty;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.TypeMirror;

/** Writes the class that holds, compares and assigns the properties that one class declares. */
final class ValuesWriter {
  private static final ClassName PROPERTY_VALUES =
      TrackingWriter.TRACKING.peerClass("PropertyValues");
  private static final ClassName TRACKED_CLASS = TrackingWriter.TRACKING.peerClass("TrackedClass");

  /** Keeps each comparing method far below the size at which HotSpot stops compiling it. */
  private static final int COMPARISONS_IN_A_METHOD = 100;

  /** Our own variables, and what a field would obscure in the expressions that we write. */
  private static final List<String> RESERVED =
      List.of(
          "object",
          "source",
          "property",
          "value",
          "arguments",
          "type",
          "java",
          "dev",
          "Double",
          "Float",
          "MethodHandles",
          "TrackedClass");

  /** A property, with the names of its number and of the field that keeps its value. */
  private record Kept(TrackedProperty property, String index, String field, Value live) {}

  private final TrackedClass tracked;
  private final ClassName name;
  private final ClassName type;
  private final TypeNames types;
  private final Handles handles;
  private final Value source;
  private final NameAllocator names = new NameAllocator();
  private final List<Kept> kept = new ArrayList<>();
  private final TypeSpec.Builder values;

  ValuesWriter(TypeElement owner, TrackedClass tracked, ClassName name) {
    this.tracked = tracked;
    this.name = name;
    this.type = TypeNames.of(tracked.type());
    this.types = new TypeNames(owner, List.of());
    this.handles = new Handles(name, types);
    this.source = Value.of(type, "source");
    this.values = TypeSpec.classBuilder(name);
  }

  TypeSpec write() {
    List<TrackedProperty> properties = tracked.properties();
    List<Value> reads = properties.stream().map(this::read).toList();
    List<CodeBlock> assignments = properties.stream().map(this::assignment).toList();
    // All handles are known by now, and the other names give way to theirs.
    RESERVED.forEach(names::newName);
    names.newName(name.simpleName());
    names.newName(Spi.ACCESS.simpleName());
    handles.constants().forEach(each -> names.newName(each.name()));
    for (TrackedProperty each : properties) {
      String index = names.newName(Handles.constantCase(each.name()) + "_INDEX");
      values.addField(constant(TypeName.INT, index, CodeBlock.of("$L", kept.size())));
      kept.add(new Kept(each, index, names.newName(each.name()), reads.get(kept.size())));
    }
    values
        .addJavadoc("The properties of one {@link $T} at one moment.\n", type)
        .addModifiers(Modifier.PRIVATE, Modifier.STATIC, Modifier.FINAL)
        .superclass(PROPERTY_VALUES)
        .addFields(handles.constants());
    addConstructor();
    addDescribe();
    addMatches();
    addGet();
    addSet(assignments);
    addCreate();
    return values.build();
  }

  private Value read(TrackedProperty property) {
    return handles.read(Objects.requireNonNull(property.getter()), source, true);
  }

  private CodeBlock assignment(TrackedProperty property) {
    Access setter = property.setter();
    if (setter == null) {
      return CodeBlock.of("");
    }
    Value given = Value.of(Spi.OBJECT, "value");
    Value value = setter.direct() ? given.as(types.erased(property.type())) : given;
    if (setter.member() instanceof ExecutableElement) {
      CodeBlock call = handles.call(setter, source, List.of(value), false, true).code();
      // Outside a block, ECJ would take a void handle's call for one that returns an object.
      return CodeBlock.of(setter.direct() ? "$L;" : "{\n$>$L;\n$<}", call);
    }
    return setter.direct()
        ? CodeBlock.of("$L = $L;", read(property).code(), value.code())
        : CodeBlock.of("$L;", handles.write(setter, source, value, true));
  }

  private void addConstructor() {
    MethodSpec.Builder constructor =
        withSource(MethodSpec.constructorBuilder().addParameter(Spi.OBJECT, "object"), kept);
    for (Kept each : kept) {
      values.addField(fieldType(each), each.field(), Modifier.PRIVATE, Modifier.FINAL);
      constructor.addCode("$L = $L;\n", each.field(), each.live().code());
    }
    values.addMethod(constructor.build());
  }

  private void addDescribe() {
    MethodSpec.Builder describe =
        MethodSpec.methodBuilder("describe")
            .addModifiers(Modifier.STATIC)
            .returns(TRACKED_CLASS)
            .addCode(
                "$T type = type($T.class, $L::new);\n", TRACKED_CLASS, type, name.simpleName());
    for (TrackedProperty each : tracked.properties()) {
      describe.addCode(
          "type.property($S, $T.class, $L);\n",
          each.name(),
          types.erased(each.type()),
          flags(each));
    }
    TrackedClass.Constructor constructor = tracked.constructor();
    describe
        .addCode(naming("key", Stream.ofNullable(tracked.key()).toList()))
        .addCode(naming("ignore", tracked.ignored()))
        .addCode(naming("identity", tracked.references()))
        .addCode(naming("constructor", constructor == null ? List.of() : constructor.properties()));
    values.addMethod(describe.addCode("return type;\n").build());
  }

  private static CodeBlock flags(TrackedProperty property) {
    List<CodeBlock> flags = new ArrayList<>();
    if (property.isFinal()) {
      flags.add(CodeBlock.of("$T.FINAL", TRACKED_CLASS));
    }
    if (!property.type().getKind().isPrimitive() && Mirrors.isSuppressed(property.declaration())) {
      flags.add(CodeBlock.of("$T.UNCHECKED", TRACKED_CLASS));
    }
    return flags.isEmpty() ? CodeBlock.of("0") : CodeBlock.join(flags, " | ");
  }

  private static CodeBlock naming(String method, List<String> properties) {
    CodeBlock list =
        properties.stream().map(each -> CodeBlock.of("$S", each)).collect(CodeBlock.joining(",$W"));
    return properties.isEmpty() ? list : CodeBlock.of("type.$L($L);\n", method, list);
  }

  /**
   * Each method ends by calling the next, if the class has so many properties that there is one.
   */
  private void addMatches() {
    List<Kept> compared =
        kept.stream()
            .filter(each -> each.property().role() != TrackedProperty.Role.IGNORED)
            .toList();
    MethodSpec.Builder method = override("matches");
    for (int from = 0; from == 0 || from < compared.size(); from += COMPARISONS_IN_A_METHOD) {
      int to = Math.min(compared.size(), from + COMPARISONS_IN_A_METHOD);
      List<Kept> share = compared.subList(from, to);
      List<CodeBlock> terms = new ArrayList<>(share.stream().map(this::comparison).toList());
      String next = "matchesFrom" + to;
      if (to < compared.size()) {
        terms.add(CodeBlock.of("$L(object)", next));
        method.addException(Spi.THROWABLE);
      }
      CodeBlock all = terms.isEmpty() ? CodeBlock.of("true") : CodeBlock.join(terms, "\n&& ");
      withSource(method.returns(TypeName.BOOLEAN).addParameter(Spi.OBJECT, "object"), share);
      values.addMethod(method.addStatement("return $L", all).build());
      method = MethodSpec.methodBuilder(next).addModifiers(Modifier.PRIVATE);
    }
  }

  private CodeBlock comparison(Kept each) {
    TypeName held = fieldType(each);
    return held.equals(TypeName.DOUBLE) || held.equals(TypeName.FLOAT)
        ? CodeBlock.of("$T.compare($L, $L) == 0", held.box(), each.field(), each.live().code())
        : CodeBlock.of("$L == $L", each.field(), each.live().code());
  }

  private void addGet() {
    if (kept.isEmpty()) {
      return;
    }
    MethodSpec.Builder get =
        override("get")
            .returns(Spi.OBJECT)
            .addParameter(TypeName.INT, "property")
            .addCode("return switch (property) {\n$>");
    kept.forEach(each -> get.addCode("case $L -> $L;\n", each.index(), each.field()));
    values.addMethod(get.addCode("default -> super.get(property);\n$<};\n").build());
  }

  private void addSet(List<CodeBlock> assignments) {
    if (assignments.stream().allMatch(CodeBlock::isEmpty)) {
      return;
    }
    MethodSpec.Builder set =
        override("set")
            .addParameter(Spi.OBJECT, "object")
            .addParameter(TypeName.INT, "property")
            .addParameter(Spi.OBJECT, "value")
            .addException(Spi.THROWABLE);
    withSource(set, kept).beginControlFlow("switch (property)");
    for (int i = 0; i < kept.size(); i++) {
      if (!assignments.get(i).isEmpty()) {
        set.addCode("case $L -> $L\n", kept.get(i).index(), assignments.get(i));
      }
    }
    values.addMethod(
        set.addCode("default -> super.set(object, property, value);\n").endControlFlow().build());
  }

  private void addCreate() {
    TrackedClass.Constructor constructor = tracked.constructor();
    if (constructor == null) {
      return;
    }
    List<CodeBlock> arguments = new ArrayList<>();
    CodeBlock.Builder classes = CodeBlock.builder().add("$T.class", type);
    for (TypeMirror each : constructor.parameters()) {
      TypeName parameter = types.erased(each);
      TypeName cast = constructor.direct() || parameter.isPrimitive() ? parameter : Spi.OBJECT;
      arguments.add(Value.of(Spi.OBJECT, "arguments[$L]", arguments.size()).as(cast).code());
      classes.add(",$W$T.class", parameter);
    }
    CodeBlock call = CodeBlock.of("new $T", type);
    if (!constructor.direct()) {
      String handle = names.newName("CONSTRUCTOR");
      CodeBlock lookup =
          CodeBlock.of(
              "$T.constructorHandle($Z$T.lookup(), $L)",
              Spi.ACCESS,
              MethodHandles.class,
              classes.build());
      values.addField(constant(ClassName.get(MethodHandle.class), handle, lookup));
      call = CodeBlock.of("$L.invokeExact", handle);
    }
    values.addMethod(
        override("create")
            .returns(Spi.OBJECT)
            .addParameter(ArrayTypeName.of(Spi.OBJECT), "arguments")
            .addException(Spi.THROWABLE)
            .addCode("return $L($L);\n", call, CodeBlock.join(arguments, ",$W"))
            .build());
  }

  /** Begins a method that reads those properties of its parameter {@code object}. */
  private MethodSpec.Builder withSource(MethodSpec.Builder method, List<Kept> read) {
    if (read.stream()
        .map(each -> Objects.requireNonNull(each.property().getter()))
        .anyMatch(ValuesWriter::mayThrow)) {
      method.addException(Spi.THROWABLE);
    }
    return read.isEmpty() ? method : method.addCode("$1T source = ($1T) object;\n", type);
  }

  private static boolean mayThrow(Access getter) {
    return getter.member() instanceof ExecutableElement method
        && (!getter.direct() || !method.getThrownTypes().isEmpty());
  }

  private TypeName fieldType(Kept each) {
    TypeMirror declared = each.property().type();
    return declared.getKind().isPrimitive() ? types.erased(declared) : Spi.OBJECT;
  }

  private static FieldSpec constant(TypeName type, String name, CodeBlock value) {
    return FieldSpec.builder(type, name, Modifier.STATIC, Modifier.FINAL)
        .initializer(value)
        .build();
  }

  private static MethodSpec.Builder override(String name) {
    return MethodSpec.methodBuilder(name).addAnnotation(Spi.OVERRIDE).addModifiers(Modifier.PUBLIC);
  }
}
