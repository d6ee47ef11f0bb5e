package dev.framewise.processor.validate;

import dev.framewise.processor.diagnostic.Message;
import dev.framewise.processor.diagnostic.Report;
import dev.framewise.processor.diagnostic.Wording;
import dev.framewise.processor.model.AnnotationKind;
import dev.framewise.processor.model.AnnotationUse;
import dev.framewise.processor.model.Api;
import dev.framewise.processor.model.Handler;
import dev.framewise.processor.model.Location;
import dev.framewise.processor.model.Mirrors;
import dev.framewise.processor.model.Model;
import dev.framewise.processor.model.Names;
import dev.framewise.processor.model.Path;
import dev.framewise.processor.model.Property;
import dev.framewise.processor.model.Text;
import dev.framewise.processor.read.Nameable;
import dev.framewise.processor.read.Typing;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.type.WildcardType;
import org.jspecify.annotations.Nullable;

/** The fields that a task writes, what starts it, and the executor that it runs on. */
record TaskRules(Model model, Typing typing, Nameable nameable, Report report) {
  void check() {
    for (Handler handler : model.handlers()) {
      if (handler.use().kind() == AnnotationKind.TASK) {
        check(handler);
        checkStart(handler);
      }
    }
  }

  private void check(Handler task) {
    Map<String, String> written = new HashMap<>();
    for (String attribute : List.of("into", "error", "running", "progress")) {
      Text name = task.use().text(attribute);
      Property field = name == null ? null : field(attribute, name);
      if (name == null || field == null) {
        continue;
      }
      String other = written.putIfAbsent(name.value(), attribute);
      TypeMirror type = field.type();
      if (other != null) {
        report.add(Message.TASK_FIELD_TWICE, name.location(), attribute, name, other);
      } else if (attribute.equals("into")) {
        checkResult(task.method(), name, type);
      } else if (attribute.equals("error") && !typing.isA(type, Api.THROWABLE)) {
        cannotHold(attribute, name, type, "an exception", "Throwable");
      } else if (attribute.equals("running") && !Mirrors.isBoolean(type)) {
        cannotHold(attribute, name, type, "true or false", "boolean");
      } else if (attribute.equals("progress")) {
        checkProgress(task, name, type);
      }
    }
    Path executor = task.executor();
    if (executor != null
        && executor.isResolved()
        && !typing.isA(executor.type(), "java.util.concurrent.Executor")) {
      report.add(
          Message.EXECUTOR_TYPE, executor.text().location(), executor.text(), executor.type());
    }
  }

  private void checkStart(Handler task) {
    AnnotationUse use = task.use();
    boolean restarts = use.flag("restart", true);
    if (!task.isManual()) {
      if (!restarts && task.paths().isEmpty()) {
        report.add(Message.RESTART_WITHOUT_ID, use.location("restart"), task.method());
      }
      return;
    }
    refuseIf(!task.paths().isEmpty(), use, "id");
    refuseIf(use.debounceMillis() > 0, use, "debounceMillis");
    refuseIf(!restarts, use, "restart");
    // A parameter's type that the observer can't name has a message of its own.
    boolean callable =
        task.parameters().stream()
            .allMatch(each -> nameable.hiddenPart(typing.erasure(each.asType())) == null);
    if (callable
        && model.tasks().stream()
            .noneMatch(each -> each.method().equals(task.method()) && each.start() != null)) {
      String name = Names.prefixed("start", Names.of(task.method()));
      report.add(Message.MANUAL_TASK_NAME, Location.of(task.method()), task.method(), name);
    }
  }

  private void refuseIf(boolean given, AnnotationUse manual, String attribute) {
    if (given) {
      report.add(
          Message.MANUAL_TASK_OPTION, manual.location(attribute), manual.element(), attribute);
    }
  }

  private void checkProgress(Handler task, Text name, TypeMirror field) {
    TypeMirror boxed = typing.boxed(field);
    int last = task.parameters().size() - 1;
    DeclaredType self = (DeclaredType) model.type().asType();
    if (last < 0 || !reports(typing.parameterOf(self, task.method(), last), boxed)) {
      String wanted = "Consumer<" + Wording.of(boxed) + ">";
      report.add(Message.PROGRESS_PARAMETER, name.location(), task.method(), name, wanted);
    }
  }

  /** Whether a parameter is a consumer, and all that it can be given fits the field. */
  private boolean reports(TypeMirror parameter, TypeMirror field) {
    nameable.await(parameter);
    if (!Mirrors.is(parameter, "java.util.function.Consumer")) {
      return Map.of("Int", "Integer", "Long", "Long", "Double", "Double").entrySet().stream()
          .anyMatch(
              kind ->
                  Mirrors.is(parameter, "java.util.function." + kind.getKey() + "Consumer")
                      && Mirrors.is(field, "java.lang." + kind.getValue()));
    }
    return ((DeclaredType) parameter)
        .getTypeArguments().stream()
            .map(
                each ->
                    each.getKind() == TypeKind.WILDCARD
                        ? ((WildcardType) each).getSuperBound()
                        : each)
            .anyMatch(given -> given != null && typing.isAssignable(given, field));
  }

  private @Nullable Property field(String attribute, Text name) {
    Property field = model.property(name.value());
    if (field == null || !field.member().kind().isValue()) {
      List<String> known =
          Stream.concat(model.properties().stream(), model.inherited().stream())
              .filter(property -> property.member().isSettable())
              .map(Property::name)
              .toList();
      String suggestion = Wording.suggestion(name.value(), known);
      report.add(Message.TASK_FIELD, name.location(), attribute, name, model.type(), suggestion);
      return null;
    }
    if (field.member().isFinal()) {
      report.add(Message.FINAL_TASK_FIELD, name.location(), attribute, name);
    }
    return field;
  }

  private void checkResult(ExecutableElement method, Text into, TypeMirror field) {
    TypeMirror returned = typing.typeOf((DeclaredType) model.type().asType(), method);
    nameable.await(returned);
    TypeMirror awaited = typing.argument(returned, Api.COMPLETION_STAGE, 0);
    TypeMirror result = awaited == null ? returned : awaited;
    if (result.getKind() == TypeKind.VOID || Mirrors.is(result, "java.lang.Void")) {
      report.add(Message.VOID_TASK, into.location(), method, into);
    } else if (!typing.isAssignable(typing.boxed(result), typing.boxed(field))) {
      // The result arrives boxed, so a number is not widened.
      cannotHold("into", into, field, "the result", result);
    }
  }

  private void cannotHold(
      String attribute, Text name, TypeMirror type, String what, Object wanted) {
    report.add(Message.TASK_FIELD_TYPE, name.location(), attribute, name, type, what, wanted);
  }
}
