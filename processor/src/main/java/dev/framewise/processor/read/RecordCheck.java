package dev.framewise.processor.read;

import dev.framewise.processor.model.Api;
import dev.framewise.processor.model.Mirrors;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;

/**
 * Says whether anything inside a record can change. If not, the runtime keeps it as it is.
 *
 * @param named the classes that {@code TrackedType}s on the way name
 */
record RecordCheck(Classes classes, Set<TypeElement> named) {
  boolean canChange(TypeElement record) {
    Set<TypeElement> seen = new HashSet<>();
    Deque<TypeMirror> open = new ArrayDeque<>(List.of(record.asType()));
    for (TypeMirror type = open.poll(); type != null; type = open.poll()) {
      if (type.getKind() == TypeKind.TYPEVAR || classes.typing().isContainer(type)) {
        return true;
      }
      TypeMirror content = classes.typing().argument(type, Api.OPTIONAL, 0);
      if (content != null) {
        open.add(content);
      } else if (Mirrors.kind(type) == TypeKind.DECLARED && seen.add(Mirrors.element(type))) {
        TypeElement element = Mirrors.element(type);
        if (mayBeEntered(element)) {
          return true;
        }
        element.getRecordComponents().forEach(component -> open.add(component.asType()));
        classes.permitted(element).forEach(subclass -> open.add(subclass.asType()));
      }
    }
    return false;
  }

  private boolean mayBeEntered(TypeElement type) {
    if (ValueWalk.isMutableValue(type) || named.contains(type) || classes.isTracked(type)) {
      return true;
    }
    if (Mirrors.isJdk(type)) {
      // Nobody tracks a subclass of BigDecimal or ZoneId, but a Number may be an atomic.
      return type.getKind().isInterface()
          || Mirrors.is(type.asType(), Api.OBJECT)
          || Mirrors.is(type.asType(), "java.lang.Number")
          || Mirrors.is(type.asType(), "java.lang.Record")
          || classes.typing().isA(type.asType(), Api.MAP_ENTRY)
          || named.stream().anyMatch(each -> classes.chain(each).contains(type));
    }
    boolean closed =
        Mirrors.isFinal(type)
            || type.getKind() == ElementKind.ENUM
            || type.getKind() == ElementKind.RECORD
            || !classes.permitted(type).isEmpty();
    return !closed && !classes.isModel(type);
  }
}
