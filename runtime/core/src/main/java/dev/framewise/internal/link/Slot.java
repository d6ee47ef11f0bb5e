package dev.framewise.internal.link;

import dev.framewise.internal.declare.SlotDeclaration;
import dev.framewise.internal.declare.SlotDeclaration.Role;
import dev.framewise.internal.value.ValuePolicy;
import dev.framewise.spi.Shape;
import java.lang.reflect.ParameterizedType;
import org.jspecify.annotations.Nullable;

/** A member or path of a {@link Plan}. Only the linker writes its fields. */
public final class Slot {
  static final Slot[] NONE = {};

  private static final int SHARED = Shape.PUBLISHED | Shape.OBSERVED | Shape.ENVIRONMENT;

  public final SlotDeclaration declared;
  public final String name;

  /** The class that declares it. */
  public final Class<?> owner;

  /** The position among all slots of the plan. */
  public final int index;

  /** Which of the object's shadows serves it. */
  public final int part;

  public final boolean primitive;
  public final ValuePolicy policy;

  /** Whether it is a watched member, as opposed to a path or a field that is only provided. */
  public final boolean member;

  /** Whether its change is a change of the object's holders. */
  public final boolean publishes;

  /** Whether its change is a change of the object. */
  public final boolean changesObject;

  /** Where the runtime keeps its snapshot; -1 if the shadow does, or nobody. */
  public int store = -1;

  /** What a computed value names, or the member at which a path starts. */
  public Slot[] inputs = NONE;

  /** The slot whose shadow calls the model's setter. */
  public Slot setter = this;

  /** The probe of a child field's {@code visible} path. */
  public @Nullable Slot visible;

  Slot(SlotDeclaration declared, Class<?> owner, int index, int firstPart) {
    this.declared = declared;
    this.name = declared.name;
    this.owner = owner;
    this.index = index;
    this.part = firstPart + declared.part;
    this.primitive = declared.type.isPrimitive();
    this.policy = policy();
    this.member = isComputed() || (isField() && has(SHARED | Shape.STATE | Shape.CHILD));
    this.publishes = isComputed() || (isField() && has(SHARED | Shape.CHILD));
    this.changesObject = !has(Shape.PASSIVE | Shape.THROUGH_CHILD);
  }

  private ValuePolicy policy() {
    if (has(Shape.LIVE)) {
      return ValuePolicy.DYNAMIC;
    } else if (has(Shape.MANY)) {
      return ValuePolicy.ofModels(owner, name, declared.type);
    } else if (has(Shape.IDENTITY | Shape.OBSERVED | Shape.CHILD) && !primitive) {
      return ValuePolicy.ofReference(owner, name);
    } else if (has(Shape.COPIED)) {
      return ValuePolicy.copiedBy(owner, name, new ModelCopyMethod(this));
    }
    boolean checked = isField() && has(Shape.STATE | Shape.PUBLISHED) && !has(Shape.UNCHECKED);
    return ValuePolicy.of(owner, name, declared.type, checked);
  }

  /** Whether it has any of those {@link Shape} flags. */
  public boolean has(int flags) {
    return (declared.flags & flags) != 0;
  }

  public boolean isField() {
    return declared.role == Role.FIELD;
  }

  public boolean isComputed() {
    return declared.role == Role.COMPUTED;
  }

  /** For a child field, a class that all its children have. */
  Class<?> childType() {
    if (!has(Shape.MANY)) {
      return declared.type;
    }
    try {
      if (owner.getDeclaredField(name).getGenericType() instanceof ParameterizedType list
          && list.getActualTypeArguments().length == 1
          && Generated.isPlatform(declared.type)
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
    Class<?> type = declared.type;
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
