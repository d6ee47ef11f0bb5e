package dev.framewise.internal.link;

import dev.framewise.internal.value.ValuePolicy;
import java.lang.annotation.Annotation;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The {@code copy} method that a field names. */
final class ModelCopyMethod implements ValuePolicy.CopyMethod {
  private final Slot field;

  ModelCopyMethod(Slot field) {
    this.field = field;
  }

  @Override
  public @Nullable Object copy(Object model, Object value) throws Throwable {
    return Chain.part(Plan.of(model).shadow(model), field.part).copy(field.declared.number, value);
  }

  /** Only a failure needs the name, so it is looked up then. */
  @Override
  public String name() {
    try {
      for (Annotation found : field.owner.getDeclaredField(field.name).getAnnotations()) {
        Class<?> type = found.annotationType();
        if (Set.of("dev.framewise.State", "dev.framewise.Published").contains(type.getName())) {
          return String.valueOf(type.getMethod("copy").invoke(found));
        }
      }
    } catch (ReflectiveOperationException renamed) {
      // The message does without it.
    }
    return "its copy method";
  }
}
