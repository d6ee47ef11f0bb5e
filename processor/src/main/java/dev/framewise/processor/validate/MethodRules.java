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
import dev.framewise.processor.model.Step;
import dev.framewise.processor.read.Classes;
import dev.framewise.processor.read.Nameable;
import dev.framewise.processor.read.Typing;
import java.util.List;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;

/** The parameters and options that each method annotation allows. */
record MethodRules(Model model, Classes classes, Nameable nameable, Report report) {
  void check() {
    for (Property property : model.properties()) {
      if (property.member().element() instanceof ExecutableElement method) {
        checkTakesNothing(AnnotationKind.COMPUTED, method);
        if (method.getReturnType().getKind() == TypeKind.VOID) {
          report.add(Message.VOID_COMPUTED, Location.of(method), method);
        }
      }
    }
    for (Handler handler : model.handlers()) {
      AnnotationUse use = handler.use();
      switch (use.kind()) {
        case RENDER -> checkTakesNothing(use.kind(), handler.method());
        case ON_CHANGE -> checkOnChange(handler);
        case ON_RECEIVE -> checkOnReceive(handler);
        case TASK -> checkTask(handler);
        default -> checkHook(handler);
      }
      checkWaits(use);
    }
  }

  private void checkWaits(AnnotationUse use) {
    for (String wait : List.of("debounceMillis", "maxWaitMillis")) {
      if (use.millis(wait) < 0) {
        report.add(
            Message.NEGATIVE_DEBOUNCE, use.location(wait), use.element(), wait, use.millis(wait));
      }
    }
    if (use.millis("maxWaitMillis") > 0 && use.debounceMillis() == 0) {
      report.add(Message.MAX_WAIT_WITHOUT_DEBOUNCE, use.location("maxWaitMillis"), use.element());
    }
  }

  private void checkTakesNothing(AnnotationKind kind, ExecutableElement method) {
    if (!method.getParameters().isEmpty()) {
      report.add(Message.NO_PARAMETERS, Location.of(method), kind, method);
    }
  }

  private void checkOnChange(Handler handler) {
    AnnotationUse use = handler.use();
    if (use.flag("passive") && handler.paths().isEmpty()) {
      report.add(Message.PASSIVE_WITHOUT_PATH, use.location("passive"), handler.method());
    }
    int count = handler.parameters().size();
    if (count == 0 || handler.takesChanges()) {
      return;
    }
    if (count > 2 || handler.paths().size() != 1) {
      report.add(Message.CHANGE_PARAMETERS, Location.of(handler.method()), handler.method());
    } else {
      checkValues(handler);
    }
  }

  private void checkOnReceive(Handler handler) {
    boolean several = handler.parameters().size() > 1;
    if (several) {
      report.add(Message.RECEIVER_PARAMETERS, Location.of(handler.method()), handler.method());
    }
    if (handler.paths().size() != 1) {
      report.add(Message.MALFORMED_PATH, handler.use().location(), "");
      return;
    }
    Path path = handler.paths().get(0);
    if (path.isResolved()
        && handler.stream() == null
        && !path.last().isAt(AnnotationKind.PUBLISHED)) {
      report.add(Message.NOT_A_STREAM, path.text().location(), path.text(), path.type());
    } else if (!several) {
      checkValues(handler);
    }
  }

  private void checkTask(Handler handler) {
    if (handler.isManual()) {
      return;
    }
    int count = handler.valueCount();
    if (count == handler.paths().size()) {
      checkValues(handler);
    } else if (count != 0) {
      report.add(
          Message.TASK_PARAMETERS,
          Location.of(handler.method()),
          handler.method(),
          Wording.count(count, "parameter"),
          Wording.count(handler.paths().size(), "id"));
    }
  }

  private void checkValues(Handler handler) {
    Typing typing = classes.typing();
    for (int i = 0; i < handler.valueCount(); i++) {
      Path path = handler.pathFor(i);
      if (!path.isResolved()) {
        continue;
      }
      VariableElement parameter = handler.parameters().get(i);
      TypeMirror value = handler.valueFor(i);
      TypeMirror taken = typing.parameterOf(self(), handler.method(), i);
      nameable.await(value);
      nameable.await(taken);
      // Streams and live values can't be of a primitive type, so their users have no choice.
      boolean boxedByNeed = handler.stream() != null || path.last().via() == Step.Via.CONTENT;
      if (!typing.isAssignable(value, taken)) {
        report.add(
            Message.PARAMETER_TYPE, Location.of(parameter), parameter, taken, path.text(), value);
      } else if (taken.getKind().isPrimitive() && !value.getKind().isPrimitive() && !boxedByNeed) {
        report.add(
            Message.NULL_FOR_PRIMITIVE,
            Location.of(parameter),
            parameter,
            taken,
            path.text(),
            value);
      }
    }
  }

  private void checkHook(Handler hook) {
    List<? extends VariableElement> parameters = hook.parameters();
    if (parameters.isEmpty()
        || (parameters.size() == 1 && isObserver(parameters.get(0).asType()))) {
      return;
    }
    String observer = Names.observer(model.type());
    if (parameters.size() == 1
        && Wording.of(classes.typing().erasure(parameters.get(0).asType())).equals(observer)) {
      // An import with * supplies the name for as long as the model's own observer is missing.
      report.add(
          Message.AMBIGUOUS_OBSERVER, Location.of(parameters.get(0)), model.type(), observer);
    } else {
      report.add(
          Message.HOOK_PARAMETERS,
          Location.of(hook.method()),
          hook.use().kind(),
          hook.method(),
          observer);
    }
  }

  // A hook that overrides another takes what that takes, so an observer of a superclass will do.
  private boolean isObserver(TypeMirror type) {
    if (Mirrors.isNameless(type) && !onlyOwnObserverCanBeMissing()) {
      nameable.await(type);
    }
    if (Mirrors.kind(type) == TypeKind.ERROR) {
      String name = Names.missing(type, model.type());
      return classes.chain(model.type()).stream()
          .anyMatch(each -> Names.observer(each).equals(name) && !classes.uses(each).isEmpty());
    }
    TypeMirror observed = classes.typing().argument(type, Api.MODEL_OBSERVER, 0);
    return Mirrors.is(type, Api.SCOPE)
        || (Mirrors.kind(type) == TypeKind.DECLARED
            && observed != null
            && classes.typing().isErasedSubtype(self(), observed));
  }

  private boolean onlyOwnObserverCanBeMissing() {
    return !model.typeParameters().isEmpty()
        && classes.chain(model.type()).stream()
            .skip(1)
            .filter(base -> !classes.uses(base).isEmpty())
            .allMatch(base -> classes.find(base, Names.qualifiedObserver(base)) != null);
  }

  private DeclaredType self() {
    return (DeclaredType) model.type().asType();
  }
}
