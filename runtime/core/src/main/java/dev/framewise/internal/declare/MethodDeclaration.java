package dev.framewise.internal.declare;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** An annotated method of one class, as its generated code declared it. */
public final class MethodDeclaration {
  /** The annotation. */
  public enum Role {
    RENDER,
    ON_CHANGE,
    ON_RECEIVE,
    TASK,
    ON_MOUNT,
    ON_APPEAR,
    ON_WILL_DISAPPEAR,
    ON_DISAPPEAR,
    ON_UNMOUNT;

    public static Role ofHook(String annotation) {
      return switch (annotation) {
        case "OnMount" -> ON_MOUNT;
        case "OnAppear" -> ON_APPEAR;
        case "OnWillDisappear" -> ON_WILL_DISAPPEAR;
        case "OnDisappear" -> ON_DISAPPEAR;
        case "OnUnmount" -> ON_UNMOUNT;
        default -> throw new IllegalArgumentException("No such hook: " + annotation);
      };
    }
  }

  public final int number;
  public final int part;
  public final Role role;
  public final String signature;
  public final List<String> paths;

  public int flags;
  public long debounceMillis;

  /** The field for a task's result, or the published field that a receiver hears. */
  public String into = "";

  public String error = "";
  public String running = "";

  /** The probe whose identity a receiver follows. */
  public int key = -1;

  /** The probe of a receiver's stream or a task's executor. */
  public int source = -1;

  /** The class that has a receiver's published field. */
  public @Nullable Class<?> owner;

  public MethodDeclaration(int number, int part, Role role, String signature, List<String> paths) {
    this.number = number;
    this.part = part;
    this.role = role;
    this.signature = signature;
    this.paths = paths;
  }
}
