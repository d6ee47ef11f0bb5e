package dev.framewise.internal.value;

import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** What is known of the class of a value, wherever that value is met. */
final class ClassFacts {
  /** How the objects of a class are recorded, unless generated code says that they are tracked. */
  enum Sort {
    LEAF,
    MODEL,
    OPTIONAL,
    ENTRY,
    MUTABLE_VALUE,
    PRIMITIVES,
    ARRAY,
    CONTAINER
  }

  private static final ClassValue<ClassFacts> ON_CLASS =
      new ClassValue<>() {
        @Override
        protected ClassFacts computeValue(Class<?> type) {
          return new ClassFacts(type);
        }
      };

  /**
   * For the classes of parent loaders, which would keep the runtime's loader if they held these.
   */
  private static final Map<Class<?>, ClassFacts> OUTLIVING = new ConcurrentHashMap<>();

  final Class<?> type;
  final Sort sort;

  /** How its objects are tracked where no owner on the way has declared anything. */
  final @Nullable ObjectType tracked;

  private ClassFacts(Class<?> type) {
    this.type = type;
    this.sort = sortOf(type);
    this.tracked = isJdk(type) ? null : ObjectTypes.resolve(type, TypeScope.EMPTY);
  }

  static ClassFacts of(Class<?> type) {
    if (!outlivesRuntime(type)) {
      return ON_CLASS.get(type);
    }
    ClassFacts facts = OUTLIVING.get(type);
    if (facts == null) {
      facts = new ClassFacts(type);
      OUTLIVING.put(type, facts);
    }
    return facts;
  }

  private static boolean outlivesRuntime(Class<?> type) {
    for (ClassLoader loader = ClassFacts.class.getClassLoader(); loader != null; ) {
      loader = loader.getParent();
      if (loader == type.getClassLoader()) {
        return true;
      }
    }
    return false;
  }

  static boolean isJdk(Class<?> type) {
    return type.isArray() || type.isPrimitive() || type.getName().startsWith("java.");
  }

  private static Sort sortOf(Class<?> type) {
    if (type.isArray()) {
      return type.getComponentType().isPrimitive() ? Sort.PRIMITIVES : Sort.ARRAY;
    } else if (GeneratedClasses.isModel(type)) {
      return Sort.MODEL;
    } else if (Collection.class.isAssignableFrom(type) || Map.class.isAssignableFrom(type)) {
      return Sort.CONTAINER;
    } else if (type == Optional.class) {
      return Sort.OPTIONAL;
    } else if (isJdk(type) && Map.Entry.class.isAssignableFrom(type)) {
      return Sort.ENTRY;
    }
    return MutableValues.covers(type) ? Sort.MUTABLE_VALUE : Sort.LEAF;
  }

  /** Returns the members through which code in that package could edit its objects, if any. */
  List<String> editsFrom(String packageName) {
    return Editable.through(type, packageName);
  }
}
