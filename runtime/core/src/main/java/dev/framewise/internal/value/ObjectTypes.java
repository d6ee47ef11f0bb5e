package dev.framewise.internal.value;

import dev.framewise.internal.declare.Proxies;
import dev.framewise.internal.declare.ShrinkerRules;
import dev.framewise.internal.declare.TrackedDeclaration;
import dev.framewise.internal.value.ObjectType.Nature;
import dev.framewise.internal.value.ObjectType.Property;
import dev.framewise.internal.value.Place.Mode;
import dev.framewise.spi.TrackedClass;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Joins what the generated code of a class and of its superclasses declares. */
final class ObjectTypes {
  private ObjectTypes() {}

  /** Returns how the objects of a class are tracked in a scope, or null if they are not. */
  static @Nullable ObjectType resolve(Class<?> type, TypeScope outer) {
    TypeScope scope = outer.inside(type);
    List<TrackedDeclaration<?>> parts = new ArrayList<>();
    List<Class<?>> passed = new ArrayList<>();
    for (Class<?> at = type; at != null; at = at.getSuperclass()) {
      TrackedDeclaration<?> own = ownDeclaration(at);
      TrackedDeclaration<?> part = own != null ? own : scope.entryFor(at);
      if (part == null || part.reader == null) {
        passed.add(at);
        continue;
      }
      for (Class<?> unseen : passed) {
        String proxy = Proxies.problemOf(unseen);
        if (proxy != null) {
          return refusing(proxy + ". To hold it as a mere reference, list it in identity");
        } else if (addsFields(unseen)) {
          return refusing(
              unseen.getName()
                  + " adds fields to the tracked class "
                  + at.getName()
                  + ", and has no generated code to reach them. Make it a top-level or static"
                  + " nested class that the processor compiles, or name it in a @TrackedType."
                  + " If it is a proxy, hold the object behind it, or list it in identity");
        }
      }
      passed.clear();
      parts.add(0, part);
      if (own == null) {
        break; // Such an entry has the inherited properties too.
      }
    }
    if (parts.isEmpty()) {
      return isAnnotated(type)
          ? refusing(
              type.getName()
                  + " is @Tracked but has no generated code. Make it a top-level or static nested"
                  + " class, and compile it with framewise-processor on the processor path. "
                  + ShrinkerRules.ADVICE)
          : null;
    }
    return join(parts, scope);
  }

  private static @Nullable TrackedDeclaration<?> ownDeclaration(Class<?> type) {
    return GeneratedClasses.declarationsOf(type).stream()
        .filter(entry -> entry.type == type)
        .findAny()
        .orElse(null);
  }

  private static boolean addsFields(Class<?> type) {
    for (Field field : type.getDeclaredFields()) {
      boolean enclosing = field.isSynthetic() && field.getName().startsWith("this$");
      if (!enclosing && (field.getModifiers() & (Modifier.STATIC | Modifier.TRANSIENT)) == 0) {
        return true;
      }
    }
    return false;
  }

  private static boolean isAnnotated(Class<?> type) {
    return Arrays.stream(type.getAnnotations())
        .anyMatch(found -> found.annotationType().getName().equals("dev.framewise.Tracked"));
  }

  /** Returns a type whose objects fail when they are read. */
  private static ObjectType refusing(String problem) {
    TrackedClass.Reader reader =
        object -> {
          throw new IllegalStateException(problem);
        };
    return new ObjectType(Nature.OBJECT, List.of(), List.of(), "", List.of(), reader);
  }

  private static ObjectType join(List<TrackedDeclaration<?>> parts, TypeScope scope) {
    Set<String> ignoredNames = new HashSet<>();
    Set<String> references = new HashSet<>();
    String key = "";
    for (TrackedDeclaration<?> part : parts) {
      ignoredNames.addAll(part.ignored);
      references.addAll(part.references);
      key = part.key().isEmpty() ? key : part.key();
    }
    List<Property> compared = new ArrayList<>();
    List<Property> ignored = new ArrayList<>();
    TrackedClass.Reader reader = null;
    int count = 0;
    for (TrackedDeclaration<?> part : parts) {
      TrackedClass.Reader own = (TrackedClass.Reader) Objects.requireNonNull(part.reader);
      reader = reader == null ? own : JoinedValues.reader(reader, count, own);
      for (TrackedDeclaration.Property declared : part.properties) {
        String name = declared.name();
        Class<?> type = declared.type();
        Mode mode = references.contains(name) && !type.isPrimitive() ? Mode.REFERENCES : Mode.DEEP;
        boolean checked = (declared.flags() & TrackedDeclaration.UNCHECKED) == 0;
        Place place = new Place(mode, scope, part.type, name, type, checked, null);
        boolean isFinal = (declared.flags() & TrackedDeclaration.FINAL) != 0;
        (ignoredNames.contains(name) ? ignored : compared)
            .add(new Property(name, count++, place, isFinal));
      }
    }
    TrackedDeclaration<?> last = parts.get(parts.size() - 1);
    Nature nature = last.type.isRecord() ? Nature.RECORD : Nature.OBJECT;
    return new ObjectType(
        nature, compared, ignored, key, last.parameters, Objects.requireNonNull(reader));
  }
}
