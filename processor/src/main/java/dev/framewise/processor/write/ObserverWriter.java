package dev.framewise.processor.write;

import com.palantir.javapoet.AnnotationSpec;
import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.FieldSpec;
import com.palantir.javapoet.JavaFile;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import com.palantir.javapoet.TypeVariableName;
import com.palantir.javapoet.WildcardTypeName;
import dev.framewise.processor.model.Api;
import dev.framewise.processor.model.Model;
import dev.framewise.processor.model.Names;
import dev.framewise.processor.model.Property;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;
import javax.lang.model.element.Element;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;

/** Writes the source of a valid model's observer. */
public final class ObserverWriter {
  // javac ignores "all", and ECJ needs no other.
  static final AnnotationSpec SILENCE =
      AnnotationSpec.builder(SuppressWarnings.class)
          .addMember(
              "value",
              "{$L}",
              "\"all\", \"cast\", \"deprecation\", \"exports\", \"rawtypes\", \"removal\","
                  + " \"unchecked\"")
          .build();
  static final AnnotationSpec GENERATED =
      AnnotationSpec.builder(ClassName.bestGuess(Api.GENERATED))
          .addMember("value", "$S", "dev.framewise.processor.FramewiseProcessor")
          .build();
  private static final FieldSpec SHRINKER_CANARY =
      FieldSpec.builder(boolean.class, "KEPT_BY_FRAMEWISE_RULES")
          .addJavadoc(
              "Unused, so that a shrinker that lacks Framewise's rules gives itself away.\n")
          .addModifiers(Modifier.PRIVATE, Modifier.STATIC, Modifier.FINAL)
          .initializer("true")
          .build();

  private final Model model;
  private final Predicate<String> isInPackage;
  private final TypeNames types;
  private final Layout layout;
  private final ClassName name;
  private final ClassName modelClass;

  private ObserverWriter(Model model, Predicate<String> isInPackage) {
    this.isInPackage = isInPackage;
    this.model = model;
    this.types = new TypeNames(model);
    this.layout = new Layout(model);
    this.name = TypeNames.observerOf(model.type());
    this.modelClass = TypeNames.of(model.type());
  }

  /**
   * Returns the source, in ASCII so that it is the same in every encoding.
   *
   * @param exists says whether the model's module sees a class with a given qualified name
   */
  public static String write(Model model, Predicate<String> exists) {
    Predicate<String> isInPackage = simple -> exists.test(Names.beside(model.type(), simple));
    ObserverWriter writer = new ObserverWriter(model, isInPackage);
    TypeSpec observer = writer.observer(exists.test(Api.GENERATED));
    String source = JavaFile.builder(writer.name.packageName(), observer).build().toString();
    return SourceText.finish(source, isInPackage);
  }

  private TypeSpec observer(boolean marked) {
    TypeName modelType = types.of(model.type().asType(), false);
    List<TypeVariableName> variables = types.typeVariables();
    TypeSpec.Builder observer =
        TypeSpec.classBuilder(name)
            .addJavadoc("Reads, writes and binds a mounted {@link $T}.\n", modelClass)
            .addModifiers(Modifier.FINAL)
            .addTypeVariables(variables)
            .superclass(ParameterizedTypeName.get(Spi.MODEL_OBSERVER, modelType))
            .addField(SHRINKER_CANARY)
            .addStaticBlock(registration())
            .addMethod(
                MethodSpec.constructorBuilder()
                    .addModifiers(Modifier.PRIVATE)
                    .addParameter(Spi.SCOPE, "scope")
                    .addParameter(modelType, "model")
                    .addCode("super(scope, model);\n")
                    .build())
            .addMethod(factory(modelType, variables));
    if (marked) {
      observer.addAnnotation(GENERATED);
    }
    observer.addAnnotation(SILENCE);
    if (isPublic(model.type())) {
      observer.addModifiers(Modifier.PUBLIC);
    }
    addMembers(observer);
    return observer.build();
  }

  private void addMembers(TypeSpec.Builder observer) {
    List<ShadowWriter> shadows = new ArrayList<>();
    for (int part = 0; part < layout.parts(); part++) {
      shadows.add(new ShadowWriter(model.type(), shadowName(part), types));
    }
    int slot = 0;
    for (Property property : model.properties()) {
      Handles handles = shadows.get(Layout.partOf(slot++)).handles();
      observer.addMethods(new AccessorWriter(modelClass, types, handles, property).write());
    }
    for (Property property : model.inherited()) {
      Handles handles = shadows.get(0).handles();
      observer.addMethods(new AccessorWriter(modelClass, types, handles, property).write());
    }
    model.tasks().forEach(task -> observer.addMethods(new TaskControlWriter(types, task).write()));
    observer.addMethod(modelClassMethod());
    for (int part = 0; part < shadows.size(); part++) {
      observer.addType(shadows.get(part).write(layout, part));
    }
  }

  private MethodSpec factory(TypeName modelType, List<TypeVariableName> variables) {
    TypeName observer =
        variables.isEmpty()
            ? name
            : ParameterizedTypeName.get(name, variables.toArray(new TypeName[0]));
    return MethodSpec.methodBuilder("of")
        .addJavadoc("Mounts {@code model} if it isn't, and returns an observer that holds it.\n")
        .addModifiers(Modifier.PUBLIC, Modifier.STATIC)
        .addTypeVariables(variables)
        .returns(observer)
        .addParameter(Spi.SCOPE, "scope")
        .addParameter(modelType, "model")
        .addCode("return new $T(scope, model);\n", observer)
        .build();
  }

  private MethodSpec modelClassMethod() {
    return MethodSpec.methodBuilder("modelClass")
        .addAnnotation(Spi.OVERRIDE)
        .addModifiers(Modifier.PROTECTED)
        .returns(ParameterizedTypeName.get(Spi.CLASS, WildcardTypeName.subtypeOf(Spi.OBJECT)))
        .addCode("return $T.class;\n", modelClass)
        .build();
  }

  private CodeBlock registration() {
    CodeBlock.Builder code = CodeBlock.builder();
    code.add("$1T shape = $1T.of($2L, $3T.class);\n", Spi.SHAPE, Spi.VERSION, modelClass);
    if (model.options() != null) {
      code.add("shape.sweep($L);\n", model.sweeps());
    }
    for (int part = 0; part < layout.parts(); part++) {
      code.add("$L.declare(shape);\n", shadowName(part).simpleName());
    }
    for (Model.Overridden each : model.overridden()) {
      code.add("shape.overrides($S, $S);\n", each.superclass(), TypeNames.signature(each.method()));
    }
    return code.add("shape.register();\n").build();
  }

  private ClassName shadowName(int part) {
    String simple = modelClass.simpleName() + "Shadow" + (layout.parts() == 1 ? "" : part + 1);
    // These have no longer name by which to get past a nested class.
    while (types.isVariable(simple) || (name.packageName().isEmpty() && isInPackage.test(simple))) {
      simple += "_";
    }
    return name.nestedClass(simple);
  }

  private static boolean isPublic(Element type) {
    return !(type instanceof TypeElement)
        || (type.getModifiers().contains(Modifier.PUBLIC)
            && isPublic(Objects.requireNonNull(type.getEnclosingElement())));
  }
}
