package dev.framewise.spi;

import static java.util.Objects.requireNonNull;

import dev.framewise.internal.declare.MethodDeclaration;
import dev.framewise.internal.declare.MethodDeclaration.Role;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * The attributes of an annotated method.
 *
 * <pre>{@code
 * shape.task(FIND, "find(java.lang.String)").paths("query").into("hits").debounceMillis(300);
 * }</pre>
 */
public final class MethodShape {
  private final int number;
  private final String signature;
  private final Function<MethodShape, Role> role;
  private List<String> paths = List.of();
  private boolean initial;
  private long debounceMillis;
  private long maxWaitMillis;
  private String into = "";
  private String error = "";
  private String running = "";
  private String progress = "";
  private String executor = "";
  private boolean whileVisible;
  private boolean manual;
  private boolean restart = true;
  private @Nullable Role source;

  MethodShape(int number, String signature, Function<MethodShape, Role> role) {
    this.number = number;
    this.signature = signature;
    this.role = role;
  }

  /** The paths that run it; for a task, its ids. */
  public MethodShape paths(String... paths) {
    this.paths = List.of(paths);
    return this;
  }

  /** The handler also runs in the first pass. */
  public MethodShape initial() {
    initial = true;
    return this;
  }

  /** The quiet for which it waits. */
  public MethodShape debounceMillis(long millis) {
    debounceMillis = millis;
    return this;
  }

  /** The longest that a burst may keep it waiting. */
  public MethodShape maxWaitMillis(long millis) {
    maxWaitMillis = millis;
    return this;
  }

  /** The field for the task's result. */
  public MethodShape into(String field) {
    into = field;
    return this;
  }

  /** The field for what the task throws. */
  public MethodShape error(String field) {
    error = field;
    return this;
  }

  /** The field that says whether the task is running. */
  public MethodShape running(String field) {
    running = field;
    return this;
  }

  /** The field for the task's progress. */
  public MethodShape progress(String field) {
    progress = field;
    return this;
  }

  /** The task runs only when it is told to. */
  public MethodShape manual() {
    manual = true;
    return this;
  }

  /** A change of an id lets the task's run finish. */
  public MethodShape noRestart() {
    restart = false;
    return this;
  }

  /** The probe of the task's executor. */
  public MethodShape executor(String probe) {
    executor = probe;
    return this;
  }

  /** The task runs only while its object is visible. */
  public MethodShape whileVisible() {
    whileVisible = true;
    return this;
  }

  /**
   * It receives the stream at a probe, which is read anew when {@code key} gives another object.
   */
  public void stream(String probe, String key) {
    source = new MethodDeclaration.OnStream(probe, key, false);
  }

  /** It receives the stream at a probe that reads only final fields. */
  public void finalStream(String probe) {
    source = new MethodDeclaration.OnStream(probe, probe, true);
  }

  /** It receives a published field, which {@code owner} has, of the model at a probe. */
  public void published(String probe, Class<?> owner, String field) {
    source = new MethodDeclaration.OnPublished(probe, owner, field);
  }

  Role asHandler() {
    return new MethodDeclaration.OnChange(initial, debounceMillis, maxWaitMillis);
  }

  Role asTask() {
    return new MethodDeclaration.Task(
        into,
        error,
        running,
        progress,
        executor,
        debounceMillis,
        maxWaitMillis,
        whileVisible,
        manual,
        restart);
  }

  Role asReceiver() {
    return requireNonNull(source);
  }

  MethodDeclaration build() {
    return new MethodDeclaration(number, signature, paths, role.apply(this));
  }
}
