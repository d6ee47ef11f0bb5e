package dev.framewise.processor.write;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.JavaFile;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeSpec;
import dev.framewise.processor.model.Api;
import dev.framewise.processor.model.Names;
import dev.framewise.processor.model.TrackedClass;
import dev.framewise.processor.model.Tracking;
import java.util.HashSet;
import java.util.Set;
import java.util.function.Predicate;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;

/** Writes the source of the class that reaches the values of a valid model or tracked class. */
public final class TrackingWriter {
  static final ClassName TRACKING = ClassName.bestGuess(Api.TRACKING);

  private TrackingWriter() {}

  /**
   * Returns the source, in ASCII so that it is the same in every encoding.
   *
   * @param exists says whether the owner's module sees a class with a given qualified name
   */
  public static String write(Tracking tracking, Predicate<String> exists) {
    TypeElement owner = tracking.owner();
    Predicate<String> isInPackage = simple -> exists.test(Names.beside(owner, simple));
    ClassName name = ClassName.get(Names.packageOf(owner), Names.tracking(owner));
    TypeSpec.Builder type =
        TypeSpec.classBuilder(name)
            .addJavadoc(
                "Tells the runtime how to reach the values that each {@link $T} holds.\n",
                TypeNames.of(owner))
            .addModifiers(Modifier.FINAL)
            .superclass(TRACKING)
            .addMethod(MethodSpec.constructorBuilder().addModifiers(Modifier.PRIVATE).build());
    if (exists.test(Api.GENERATED)) {
      type.addAnnotation(ObserverWriter.GENERATED);
    }
    type.addAnnotation(ObserverWriter.SILENCE);
    CodeBlock.Builder entries = CodeBlock.builder();
    Set<String> taken = new HashSet<>();
    for (TrackedClass each : tracking.classes()) {
      String values = Names.of(each.type()) + "Values";
      // A class of the default package has no longer name by which to get past a nested one.
      while (!taken.add(values) || (name.packageName().isEmpty() && isInPackage.test(values))) {
        values += "_";
      }
      type.addType(new ValuesWriter(owner, each, name.nestedClass(values)).write());
      entries.add(",$W$L.describe()", values);
    }
    for (Tracking.Container each : tracking.containers()) {
      ClassName container = TypeNames.of(each.type());
      entries.add(
          ",$Wcontainer($T.class, $L)",
          container,
          each.constructible() ? CodeBlock.of("$T::new", container) : "null");
    }
    type.addStaticBlock(
        CodeBlock.of("declare($T.class$L);\n", TypeNames.of(owner), entries.build()));
    return SourceText.finish(
        JavaFile.builder(name.packageName(), type.build()).build().toString(), isInPackage);
  }
}
