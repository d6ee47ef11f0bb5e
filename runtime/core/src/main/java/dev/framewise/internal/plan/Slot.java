package dev.framewise.internal.plan;

import dev.framewise.internal.declare.SlotDeclaration;
import dev.framewise.internal.declare.SlotDeclaration.Role;
import dev.framewise.internal.declare.Trait;
import dev.framewise.internal.value.ValuePolicy;
import dev.framewise.spi.Shadow;
import org.jspecify.annotations.Nullable;

/** A member or path of a {@link Plan}. The traits that every pass asks for have fields. */
public final class Slot {
  public final SlotDeclaration declared;
  public final String name;

  /** The class that declares it. */
  public final Class<?> owner;

  /** The position among all slots of the plan. */
  public final int index;

  /** Which of the object's shadows serves it, and by which number. */
  public final int part;

  public final int number;

  /** Where the runtime keeps its snapshot; -1 if the shadow does, or nobody. */
  public final int store;

  public final ValuePolicy policy;
  public final boolean primitive;
  public final boolean computed;
  public final boolean child;
  public final boolean environment;
  public final boolean provided;
  public final boolean many;
  public final boolean live;
  public final boolean passive;

  /** Whether it is an observed, child or environment field, or a path to one. */
  public final boolean holds;

  /** Whether it is a watched member, as opposed to a path or a field that is only provided. */
  public final boolean member;

  /** Whether its change is a change of the object's holders. */
  public final boolean publishes;

  /** Whether its change is a change of the object. */
  public final boolean changesObject;

  private final Class<?> type;

  Slot(
      SlotDeclaration declared,
      Class<?> owner,
      int index,
      int part,
      Shadow prototype,
      int nextStore) {
    this.declared = declared;
    this.owner = owner;
    this.index = index;
    this.part = part;
    name = declared.name();
    number = declared.number();
    type = declared.type();
    primitive = type.isPrimitive();
    computed = declared.role() == Role.COMPUTED;
    child = has(Trait.CHILD);
    environment = has(Trait.ENVIRONMENT);
    provided = has(Trait.PROVIDED);
    many = has(Trait.MANY);
    live = has(Trait.LIVE);
    passive = has(Trait.PASSIVE);
    holds = child || environment || has(Trait.OBSERVED);
    publishes = computed || (isField() && (holds || has(Trait.PUBLISHED)));
    member = publishes || has(Trait.STATE);
    changesObject = !passive && !has(Trait.THROUGH_CHILD);
    store = computed || live || declared.role() == Role.PATH ? nextStore : -1;
    policy = policy(prototype);
  }

  private ValuePolicy policy(Shadow prototype) {
    if (live) {
      return ValuePolicy.DYNAMIC;
    } else if (many) {
      return ValuePolicy.ofModels(owner, name, type);
    } else if ((has(Trait.IDENTITY) || has(Trait.OBSERVED) || child) && !primitive) {
      return ValuePolicy.ofReference(owner, name);
    } else if (has(Trait.COPIED)) {
      return ValuePolicy.copiedBy(
          owner, name, new CopyMethod(declared.signature(), prototype, number));
    }
    return ValuePolicy.of(owner, name, type, isValueField() && !has(Trait.UNCHECKED));
  }

  private record CopyMethod(String name, Shadow prototype, int slot)
      implements ValuePolicy.CopyMethod {
    @Override
    public @Nullable Object copy(Object model, Object value) throws Throwable {
      return prototype.create(model).copy(slot, value);
    }
  }

  /** Whether it is a {@code @State} or {@code @Published} field. */
  public boolean isValueField() {
    return has(Trait.STATE) || has(Trait.PUBLISHED);
  }

  public boolean has(Trait trait) {
    return declared.traits().contains(trait);
  }

  public boolean isField() {
    return declared.role() == Role.FIELD;
  }

  /** Whether the runtime evaluates it: a path, a computed value or an observed live value. */
  public boolean isDerived() {
    return store >= 0;
  }

  /** For a child field, a class that all its children have. */
  public Class<?> childType() {
    if (!many) {
      return type;
    }
    try {
      if (owner.getDeclaredField(name).getGenericType()
              instanceof java.lang.reflect.ParameterizedType list
          && list.getActualTypeArguments().length == 1
          && ObserverLookup.isPlatform(type)
          && list.getActualTypeArguments()[0] instanceof Class<?> element) {
        return element;
      }
    } catch (NoSuchFieldException | TypeNotPresentException | LinkageError unknown) {
      // The answer only spares a search.
    }
    return Object.class;
  }

  /** The name for messages, with the class. */
  public String label() {
    return Plan.nameOf(owner) + '.' + name;
  }

  /** Boxes the bits of a primitive slot. */
  public Object box(long bits) {
    if (type == int.class) {
      return (int) bits;
    } else if (type == boolean.class) {
      return bits != 0;
    } else if (type == long.class) {
      return bits;
    } else if (type == double.class) {
      return Double.longBitsToDouble(bits);
    } else if (type == float.class) {
      return (float) Double.longBitsToDouble(bits);
    } else if (type == char.class) {
      return (char) bits;
    } else if (type == short.class) {
      return (short) bits;
    }
    return (byte) bits;
  }

  /** The inverse of {@link #box}. */
  public static long bits(@Nullable Object box) {
    if (box instanceof Double || box instanceof Float) {
      return Double.doubleToLongBits(((Number) box).doubleValue());
    } else if (box instanceof Number number) {
      return number.longValue();
    } else if (box instanceof Character character) {
      return character;
    }
    return Boolean.TRUE.equals(box) ? 1 : 0;
  }
}
