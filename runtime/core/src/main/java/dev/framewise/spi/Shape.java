package dev.framewise.spi;

import dev.framewise.internal.declare.Declarations;
import dev.framewise.internal.declare.MethodDeclaration;
import dev.framewise.internal.declare.SlotDeclaration;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import java.lang.invoke.VarHandle;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What one class declares, as its observer's static initialiser tells it.
 *
 * <p>A slot is a value that a {@link Shadow} can read. Slots are numbered from 0 within the class,
 * in the order of declaration; members come first, in source order. Each method has a number of its
 * own. Changes are told fastest where a handler of one field has that field's number, and all other
 * methods have numbers above the slots'. All else is joined by name when an object is first
 * mounted: a name is a path of this class, else the member of this class or of the nearest
 * superclass that has one. So a subclass's observer holds nothing of the layout of its base.
 *
 * <pre>{@code
 * Shape shape = Shape.of(1, Counter.class);
 * shape.part(new CounterShadow(null));
 * shape.field(0, "count", int.class, Shape.STATE);
 * shape.onChange(0, "changed(int,int)", 0, 0L, "count");
 * shape.register();
 * }</pre>
 */
public final class Shape {
  /** The field is {@code @State}. */
  public static final int STATE = 1;

  /** The field is {@code @Published}. */
  public static final int PUBLISHED = 1 << 1;

  /** The field is {@code @Observed}, or the path ends at an observed model or models. */
  public static final int OBSERVED = 1 << 2;

  /** The field is a {@code @Child}, or the path ends at one. */
  public static final int CHILD = 1 << 3;

  /** The field is {@code @Environment}, or the path ends at such a field. */
  public static final int ENVIRONMENT = 1 << 4;

  /** The field is {@code @Provide}. */
  public static final int PROVIDE = 1 << 5;

  /** The field is final. */
  public static final int FINAL = 1 << 6;

  /** The value compares by identity. */
  public static final int IDENTITY = 1 << 7;

  /** The value is copied by {@link Shadow#copy}. */
  public static final int COPIED = 1 << 8;

  /** The field is left out of snapshots. */
  public static final int NOT_UNDOABLE = 1 << 9;

  /** The environment field needs no provider. */
  public static final int OPTIONAL = 1 << 10;

  /** The observed or child value is a collection or map of models. */
  public static final int MANY = 1 << 11;

  /** The observed field holds a live value. Its slot reads the field, not the value in it. */
  public static final int LIVE = 1 << 12;

  /** Only passive handlers name the path. */
  public static final int PASSIVE = 1 << 13;

  /** The path goes through a child. */
  public static final int THROUGH_CHILD = 1 << 14;

  /** The change handler also runs in the first pass. */
  public static final int INITIAL = 1 << 15;

  /** The task runs only while its object is visible. */
  public static final int WHILE_VISIBLE = 1 << 16;

  /** The field must say whether it is undoable before its object can have a snapshot. */
  public static final int UNDO_UNDECIDED = 1 << 17;

  /** The field may hold an editable class that is not tracked: its source has accepted that. */
  public static final int UNCHECKED = 1 << 18;

  private static final int VERSION = 1;

  private final Declarations declared;

  private Shape(Class<?> type) {
    declared = new Declarations(type);
  }

  /** Begins the shape of {@code type}, for an observer that needs that version of this package. */
  public static Shape of(int version, Class<?> type) {
    if (version > VERSION) {
      throw new IllegalStateException(
          type.getName()
              + " was compiled with a newer framewise-processor than this runtime knows;"
              + " update framewise-runtime to the processor's version");
    }
    return new Shape(type);
  }

  /** Declares the class's {@code @ObserverOptions}, which a subclass without any inherits. */
  public void options(boolean sweep) {
    declared.sweep = sweep;
  }

  /** Begins a part: shadows like {@code prototype} serve what is declared from here on. */
  public void part(Shadow prototype) {
    declared.parts.add(prototype);
  }

  /** Declares an annotated field, with the erasure of its type. */
  public void field(int slot, String name, Class<?> type, int flags) {
    slot(slot, SlotDeclaration.Role.FIELD, name, type, flags, "");
  }

  /**
   * Declares a computed value. A signature, here and below, is the method's name and the erasures
   * of its parameters in brackets.
   */
  public void computed(int slot, String name, Class<?> type, String signature, String... paths) {
    slot(slot, SlotDeclaration.Role.COMPUTED, name, type, 0, signature, paths);
  }

  /**
   * Declares a watched path that is more than a watched member. {@code first} is the watched member
   * at which it starts, or empty.
   */
  public void path(int slot, String text, Class<?> type, int flags, String first) {
    slot(slot, SlotDeclaration.Role.PATH, text, type, flags, first);
  }

  /** Declares a path that is read on demand, always as a reference, and never compared. */
  public void probe(int slot, String text) {
    slot(slot, SlotDeclaration.Role.PROBE, text, Object.class, 0, "");
  }

  /** Declares a probe for the {@code visible} path of this class's child field {@code field}. */
  public void visible(int slot, String field) {
    slot(slot, SlotDeclaration.Role.VISIBLE, field, Object.class, 0, "");
  }

  /** Declares that {@link Shadow#set} calls this class's setter for the inherited {@code field}. */
  public void setter(int slot, String field) {
    slot(slot, SlotDeclaration.Role.SETTER, field, Object.class, 0, "");
  }

  /** Declares a {@code @Render} method. */
  public void render(int method, String signature, String... paths) {
    method(method, MethodDeclaration.Role.RENDER, signature, paths);
  }

  /** Declares an {@code @OnChange} method. */
  public void onChange(
      int method, String signature, int flags, long debounceMillis, String... paths) {
    MethodDeclaration handler = method(method, MethodDeclaration.Role.ON_CHANGE, signature, paths);
    handler.flags = flags;
    handler.debounceMillis = debounceMillis;
  }

  /**
   * Declares an {@code @OnReceive} method of the stream that the probe {@code source} reads. It is
   * read anew when the probe {@code key} gives another object: the stream itself where the path
   * ends in a field, else the last method's receiver.
   */
  public void onReceive(int method, String signature, int key, int source) {
    MethodDeclaration receiver = method(method, MethodDeclaration.Role.ON_RECEIVE, signature);
    receiver.key = key;
    receiver.source = source;
  }

  /**
   * Declares an {@code @OnReceive} method of the published {@code field}, which the class {@code
   * owner} has, of the model that the probe {@code key} reads.
   */
  public void onReceive(int method, String signature, int key, Class<?> owner, String field) {
    MethodDeclaration receiver = method(method, MethodDeclaration.Role.ON_RECEIVE, signature);
    receiver.key = key;
    receiver.owner = owner;
    receiver.into = field;
  }

  /**
   * Declares a {@code @Task}. The three fields are named, or empty; {@code executor} is a probe, or
   * -1. A result that is a {@code CompletionStage} is awaited.
   */
  public void task(
      int method,
      String signature,
      int flags,
      long debounceMillis,
      String into,
      String error,
      String running,
      int executor,
      String... ids) {
    MethodDeclaration task = method(method, MethodDeclaration.Role.TASK, signature, ids);
    task.flags = flags;
    task.debounceMillis = debounceMillis;
    task.into = into;
    task.error = error;
    task.running = running;
    task.source = executor;
  }

  /** Declares a lifecycle hook by the simple name of its annotation, such as {@code OnMount}. */
  public void hook(int method, String signature, String annotation) {
    method(method, MethodDeclaration.Role.ofHook(annotation), signature);
  }

  /**
   * Declares that an annotated method of this class overrides the one that the superclass with that
   * binary name declares with that signature.
   */
  public void overrides(String superclass, String signature) {
    declared.overridden.add(superclass + '#' + signature);
  }

  /** Ends the shape, and makes it known to the runtime. */
  public void register() {
    declared.register();
  }

  /** Returns a handle of a private field, given the lookup of an observer in the same module. */
  public static VarHandle fieldHandle(
      MethodHandles.Lookup lookup, Class<?> owner, String name, Class<?> type) {
    try {
      return MethodHandles.privateLookupIn(owner, lookup).findVarHandle(owner, name, type);
    } catch (ReflectiveOperationException e) {
      throw stale(owner, name, e);
    }
  }

  /**
   * Returns a handle of a private instance method, which takes and gives references as {@code
   * Object}.
   */
  public static MethodHandle methodHandle(
      MethodHandles.Lookup lookup,
      Class<?> owner,
      String name,
      Class<?> result,
      Class<?>... parameters) {
    try {
      return erased(
          MethodHandles.privateLookupIn(owner, lookup)
              .findVirtual(owner, name, MethodType.methodType(result, parameters)));
    } catch (ReflectiveOperationException e) {
      throw stale(owner, name, e);
    }
  }

  /** Returns a handle of a private static method, as {@link #methodHandle} does of others. */
  public static MethodHandle staticHandle(
      MethodHandles.Lookup lookup,
      Class<?> owner,
      String name,
      Class<?> result,
      Class<?>... parameters) {
    try {
      return erased(
          MethodHandles.privateLookupIn(owner, lookup)
              .findStatic(owner, name, MethodType.methodType(result, parameters)));
    } catch (ReflectiveOperationException e) {
      throw stale(owner, name, e);
    }
  }

  /** Throws {@code failure} as it is, so that what a model's setter throws reaches the caller. */
  @SuppressWarnings("unchecked")
  public static <X extends Throwable> RuntimeException rethrow(Throwable failure) throws X {
    throw (X) failure;
  }

  private static MethodHandle erased(MethodHandle method) {
    return method.asFixedArity().asType(method.type().erase());
  }

  private static LinkageError stale(Class<?> owner, String name, @Nullable Throwable cause) {
    return new LinkageError(
        "The observer of "
            + owner.getName()
            + " can't reach '"
            + name
            + "'; compile the class again with framewise-processor",
        cause);
  }

  private void slot(
      int number,
      SlotDeclaration.Role role,
      String name,
      Class<?> type,
      int flags,
      String detail,
      String... paths) {
    declared.slots.add(
        new SlotDeclaration(
            number, declared.parts.size() - 1, role, name, type, flags, detail, List.of(paths)));
  }

  private MethodDeclaration method(
      int number, MethodDeclaration.Role role, String signature, String... paths) {
    MethodDeclaration method =
        new MethodDeclaration(number, declared.parts.size() - 1, role, signature, List.of(paths));
    declared.methods.add(method);
    return method;
  }
}
