package dev.framewise.internal.plan;

import java.util.stream.Stream;

/** What a pass can find out about a slot. A tag is one number for both, which indexes tables. */
public enum News {
  /** It differs from its snapshot. */
  VALUE(0),
  /** The models in it have published something. */
  CONTENTS(1),
  /** It is unchanged, and a handler takes it in the first pass. */
  INITIAL(2),
  /** Reading it has begun or ceased to throw, which matters to a reader that has a fallback. */
  FAILURE(3);

  private static final int BITS = 2;

  private final int code;

  News(int code) {
    this.code = code;
  }

  static int tags(int slots) {
    return slots << BITS;
  }

  public static int slotOf(int tag) {
    return tag >>> BITS;
  }

  public static News of(int tag) {
    return Stream.of(values()).filter(news -> news.matches(tag)).findFirst().orElseThrow();
  }

  public static int valueTag(int slotIndex) {
    return slotIndex << BITS;
  }

  public int tag(Slot slot) {
    return slot.index << BITS | code;
  }

  public boolean matches(int tag) {
    return (tag & (1 << BITS) - 1) == code;
  }
}
