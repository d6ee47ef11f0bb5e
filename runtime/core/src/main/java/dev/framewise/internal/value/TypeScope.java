package dev.framewise.internal.value;

import dev.framewise.internal.declare.TrackedDeclaration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/**
 * The classes that the owners on the way to a value have declared: those that their {@code
 * TrackedType}s name, their records and their containers. The nearest owner counts.
 */
final class TypeScope {
  static final TypeScope EMPTY = new TypeScope(Map.of(), Map.of());

  private final Map<Class<?>, TrackedDeclaration<?>> entries;

  /** The scopes made from one first owner, so that owners that hold each other make only a few. */
  private final Map<Map<Class<?>, TrackedDeclaration<?>>, TypeScope> family;

  private final Map<Class<?>, Optional<ObjectType>> types = new ConcurrentHashMap<>();

  private TypeScope(
      Map<Class<?>, TrackedDeclaration<?>> entries,
      Map<Map<Class<?>, TrackedDeclaration<?>>, TypeScope> family) {
    this.entries = entries;
    this.family = family;
  }

  /** Returns the scope of the values that {@code owner} holds. */
  TypeScope inside(Class<?> owner) {
    Map<Class<?>, TrackedDeclaration<?>> joined = new HashMap<>();
    for (Class<?> at = owner; at != null; at = at.getSuperclass()) {
      for (TrackedDeclaration<?> entry : GeneratedClasses.declarationsOf(at)) {
        if (entry.type != at) {
          joined.putIfAbsent(entry.type, entry);
        }
      }
    }
    entries.forEach(joined::putIfAbsent);
    if (joined.equals(entries)) {
      return this;
    }
    Map<Map<Class<?>, TrackedDeclaration<?>>, TypeScope> known =
        entries.isEmpty() ? new ConcurrentHashMap<>() : family;
    return known.computeIfAbsent(joined, key -> new TypeScope(key, known));
  }

  @Nullable TrackedDeclaration<?> entryFor(Class<?> type) {
    return entries.get(type);
  }

  /** Returns how the objects of a class are tracked here, or null if they are not. */
  @Nullable ObjectType typeOf(ClassFacts facts) {
    if (entries.isEmpty()) {
      return facts.tracked;
    }
    Optional<ObjectType> type = types.get(facts.type);
    if (type == null) {
      type = Optional.ofNullable(ObjectTypes.resolve(facts.type, this));
      types.put(facts.type, type);
    }
    return type.orElse(null);
  }

  /** Returns the declared container types that {@code container} belongs to. */
  List<TrackedDeclaration<?>> containersLike(Object container) {
    return entries.values().stream()
        .filter(entry -> entry.reader == null && entry.type.isInstance(container))
        .toList();
  }
}
