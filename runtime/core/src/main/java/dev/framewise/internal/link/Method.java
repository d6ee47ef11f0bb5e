package dev.framewise.internal.link;

import dev.framewise.internal.declare.MethodDeclaration;
import java.util.StringJoiner;

/** An annotated method of a {@link Plan}. Only the linker writes its fields. */
public final class Method {
  static final Method[] NONE = {};

  public final MethodDeclaration declared;
  public final String name;

  /** The class that declares it. */
  public final Class<?> owner;

  /** Its {@link #number} plus those that its superclasses use, and so unique in the plan. */
  public final int index;

  /** Which of the object's shadows calls it, and by which number. */
  public final int part;

  public final int number;
  public final boolean debounced;
  public final boolean hasParameters;

  /** The paths that it names. */
  public Slot[] paths = Slot.NONE;

  /** The index of its path if it names exactly one, else -1. */
  public int onlyPath = -1;

  private final int firstSlot;

  Method(MethodDeclaration declared, Class<?> owner, int firstIndex, int firstPart, int firstSlot) {
    this.declared = declared;
    this.name = nameIn(declared.signature);
    this.owner = owner;
    this.index = firstIndex + declared.number;
    this.part = firstPart + declared.part;
    this.number = declared.number;
    this.debounced = declared.debounceMillis > 0;
    this.hasParameters = !declared.signature.endsWith("()");
    this.firstSlot = firstSlot;
  }

  /** The method's name, given its signature. */
  public static String nameIn(String signature) {
    int bracket = signature.indexOf('(');
    return bracket < 0 ? signature : signature.substring(0, bracket);
  }

  public boolean has(int flag) {
    return (declared.flags & flag) != 0;
  }

  /** The slot that the method's class numbered so. */
  public Slot probe(Plan plan, int number) {
    return plan.slots[firstSlot + number];
  }

  /** The name for messages, with the class. */
  public String label() {
    return Plan.nameOf(owner) + '.' + name;
  }

  /** The names of its paths, for messages. */
  public String pathNames() {
    StringJoiner names = new StringJoiner(", ");
    for (Slot path : paths) {
      names.add(path.name);
    }
    return names.toString();
  }
}
