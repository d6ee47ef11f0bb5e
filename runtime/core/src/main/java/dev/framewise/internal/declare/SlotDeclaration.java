package dev.framewise.internal.declare;

import java.util.List;

/** A readable value of one class, as its generated code declared it. */
public final class SlotDeclaration {
  /** What the slot reads. */
  public enum Role {
    FIELD,
    COMPUTED,
    PATH,
    PROBE,
    VISIBLE,
    SETTER
  }

  public final int number;
  public final int part;
  public final Role role;
  public final String name;
  public final Class<?> type;
  public final int flags;

  /** A computed value's signature, or the member at which a path starts. */
  public final String detail;

  public final List<String> paths;

  public SlotDeclaration(
      int number,
      int part,
      Role role,
      String name,
      Class<?> type,
      int flags,
      String detail,
      List<String> paths) {
    this.number = number;
    this.part = part;
    this.role = role;
    this.name = name;
    this.type = type;
    this.flags = flags;
    this.detail = detail;
    this.paths = paths;
  }
}
