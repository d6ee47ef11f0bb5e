package dev.framewise.internal.value;

import dev.framewise.internal.declare.ShrinkerRules;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Where a value is held: a member, a property, or the inside of a container in one. Immutable. */
final class Place {
  /** How the values here are treated. */
  enum Mode {
    /** Containers and tracked objects are entered; the rest compare by {@code equals}. */
    DEEP,
    /** The declared type allows nothing that could be entered. */
    FLAT,
    /** Values compare by {@code ==}. */
    REFERENCE,
    /** As {@link #REFERENCE}, except that a container compares by its elements' {@code ==}. */
    REFERENCES,
    /** A method of the model copies the values, which compare by {@code equals}. */
    COPIED
  }

  /**
   * A class as this place sees it.
   *
   * @param type its properties, or null if it has none here
   */
  record Resolved(ClassFacts facts, @Nullable ObjectType type) {}

  final Mode mode;
  final TypeScope scope;

  /** The class that declares the member or property; null if no declaration is known. */
  final @Nullable Class<?> owner;

  final String name;

  /** The erasure of the declared type; {@code Object} inside a container. */
  final Class<?> declared;

  /** Whether an editable class that is not tracked is a mistake here. */
  final boolean checked;

  final ValuePolicy.@Nullable CopyMethod copyMethod;

  // Made on demand. Threads that race make equal ones.
  private @Nullable Resolved last;
  private @Nullable Place elements;
  private @Nullable Place unchecked;
  private @Nullable ObjectType optional;
  private @Nullable ObjectType entry;

  Place(
      Mode mode,
      TypeScope scope,
      @Nullable Class<?> owner,
      String name,
      Class<?> declared,
      boolean checked,
      ValuePolicy.@Nullable CopyMethod copyMethod) {
    this.mode = mode == Mode.DEEP && isFlat(declared) ? Mode.FLAT : mode;
    this.scope = scope;
    this.owner = owner;
    this.name = name;
    this.declared = declared;
    this.checked = checked;
    this.copyMethod = copyMethod;
  }

  /** Returns a place that nothing declares. */
  static Place unknown(Mode mode) {
    return new Place(mode, TypeScope.EMPTY, null, "", Object.class, false, null);
  }

  static boolean isFlat(Class<?> declared) {
    return declared.isPrimitive() || declared.isEnum() || Leaves.isPlain(declared);
  }

  boolean holdsReferences() {
    return mode == Mode.REFERENCE || mode == Mode.REFERENCES;
  }

  /** Returns the place of the elements of a container that is held here. */
  Place elements() {
    Place inner = elements;
    if (inner == null) {
      Mode innerMode = mode == Mode.REFERENCES ? Mode.REFERENCE : mode;
      inner = new Place(innerMode, scope, owner, name, Object.class, checked, null);
      if (innerMode == mode && declared == Object.class) {
        inner = this;
      }
      elements = inner;
    }
    return inner;
  }

  /** Returns this place as it is below a member whose warnings are suppressed. */
  Place unchecked() {
    Place quiet = checked ? unchecked : this;
    if (quiet == null) {
      unchecked = quiet = new Place(mode, scope, owner, name, declared, false, copyMethod);
    }
    return quiet;
  }

  /** Returns what the objects of a class are here. */
  Resolved resolve(Class<?> type) {
    Resolved known = last;
    if (known != null && known.facts().type == type) {
      return known;
    }
    ClassFacts facts = ClassFacts.of(type);
    known = new Resolved(facts, mode == Mode.DEEP ? typeOf(facts) : null);
    // A place of no owner lasts for ever, and so must not keep a user's class.
    last = owner == null ? null : known;
    return known;
  }

  private @Nullable ObjectType typeOf(ClassFacts facts) {
    if (facts.sort == ClassFacts.Sort.OPTIONAL) {
      if (optional == null) {
        optional = JdkHolders.optional(elements());
      }
      return optional;
    } else if (facts.sort == ClassFacts.Sort.ENTRY) {
      if (entry == null) {
        entry = JdkHolders.entry(elements());
      }
      return entry;
    }
    return scope.typeOf(facts);
  }

  /** Whether a value gets a node of its own. Any other is a leaf. */
  boolean enters(Object value) {
    if (mode == Mode.FLAT || mode == Mode.REFERENCE) {
      return false;
    } else if (mode == Mode.COPIED) {
      return true;
    } else if (Leaves.isPlain(value.getClass())) {
      return false;
    }
    Resolved resolved = resolve(value.getClass());
    return switch (resolved.facts().sort) {
      case CONTAINER, ARRAY -> true;
      case MODEL -> false;
      case LEAF -> resolved.type() != null;
      case OPTIONAL ->
          mode == Mode.DEEP && ((Optional<?>) value).filter(v -> !isFlat(v.getClass())).isPresent();
      case ENTRY, MUTABLE_VALUE, PRIMITIVES -> mode == Mode.DEEP;
    };
  }

  /** Returns the mistake, if a leaf here could be edited without anyone seeing it. */
  @Nullable Oversight oversight(Object leaf) {
    Class<?> type = leaf.getClass();
    if (!checked || mode != Mode.DEEP || owner == null || type == declared || isFlat(type)) {
      return null;
    }
    if (ShrinkerRules.namesAreLost()) {
      return null; // The guess goes by the names of members.
    }
    ClassFacts facts = resolve(type).facts();
    List<String> way =
        facts.sort == ClassFacts.Sort.LEAF ? facts.editsFrom(owner.getPackageName()) : List.of();
    return way.isEmpty() ? null : new Oversight(label(), type, way);
  }

  /** The name for messages, with the class. */
  String label() {
    return owner == null ? "a value" : nameOf(owner) + '.' + name;
  }

  static String nameOf(Class<?> type) {
    return type.isAnonymousClass() ? type.getName() : type.getSimpleName();
  }
}
