package dev.framewise.processor.write;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import dev.framewise.processor.model.Names;
import dev.framewise.processor.model.TaskControl;
import java.util.ArrayList;
import java.util.List;
import javax.lang.model.element.Modifier;
import javax.lang.model.type.TypeMirror;

/** Writes the observer's methods that start and cancel one task. */
record TaskControlWriter(TypeNames types, TaskControl task) {
  List<MethodSpec> write() {
    List<MethodSpec> methods = new ArrayList<>();
    String start = task.start();
    if (start != null) {
      methods.add(start(start));
    }
    String cancel = task.cancel();
    if (cancel != null) {
      methods.add(
          begin(cancel, "Cancels {@code $L}, from any thread.\n")
              .addCode("stopTask($S);\n", Names.of(task.method()))
              .build());
    }
    return methods;
  }

  private MethodSpec start(String name) {
    MethodSpec.Builder method =
        begin(
            name,
            task.manual()
                ? "Runs {@code $L} with copies of the arguments, from any thread.\n"
                : "Runs {@code $L} again, from any thread.\n");
    List<CodeBlock> arguments = new ArrayList<>();
    int count = task.parameters().size();
    for (int i = 0; i < count; i++) {
      // A base's class file has no names, and the output must not depend on what was compiled.
      String parameter =
          task.inherited() ? "argument" + (i + 1) : Names.of(task.method().getParameters().get(i));
      method.addParameter(types.of(task.parameters().get(i), !task.inherited()), parameter);
      arguments.add(CodeBlock.of("$L", parameter));
    }
    // Varargs of a generic type would draw a warning at each call.
    if (task.method().isVarArgs() && count == task.method().getParameters().size()) {
      TypeMirror last = task.parameters().get(count - 1);
      method.varargs(types.of(last, false).equals(types.erased(last)));
    }
    return method
        .addCode(
            "runTask($S, new $T[] {$L});\n",
            Names.of(task.method()),
            Spi.OBJECT,
            CodeBlock.join(arguments, ",$W"))
        .build();
  }

  private MethodSpec.Builder begin(String name, String javadoc) {
    MethodSpec.Builder method =
        MethodSpec.methodBuilder(name).addJavadoc(javadoc, Names.of(task.method()));
    if (task.method().getModifiers().contains(Modifier.PUBLIC)) {
      method.addModifiers(Modifier.PUBLIC);
    }
    return method;
  }
}
