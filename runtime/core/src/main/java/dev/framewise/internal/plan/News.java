package dev.framewise.internal.plan;

/** What a pass can find out about a slot. A tag is one number for both, which indexes tables. */
public enum News {
  /** It differs from its snapshot. */
  VALUE,
  /** The models in it have published something. */
  CONTENTS,
  /** It is unchanged, and a handler takes it in the first pass. */
  INITIAL,
  /** Reading it has begun or ceased to throw, which matters to a reader that has a fallback. */
  FAILURE;

  private static final int BITS = 2;

  static int tags(int slots) {
    return slots << BITS;
  }

  public static int slotOf(int tag) {
    return tag >>> BITS;
  }

  public static News of(int tag) {
    return values()[tag & (1 << BITS) - 1];
  }

  public static int valueTag(int slotIndex) {
    return slotIndex << BITS;
  }

  public int tag(Slot slot) {
    return slot.index << BITS | ordinal();
  }

  public boolean matches(int tag) {
    return (tag & (1 << BITS) - 1) == ordinal();
  }
}
