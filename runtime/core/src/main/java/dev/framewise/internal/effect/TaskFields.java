package dev.framewise.internal.effect;

import dev.framewise.internal.declare.MethodDeclaration.Task;
import dev.framewise.internal.mount.Mount;
import dev.framewise.internal.mount.Services;
import dev.framewise.internal.mount.Values;
import dev.framewise.internal.plan.Method;
import dev.framewise.internal.plan.Slot;
import dev.framewise.internal.value.ValuePolicy;
import org.jspecify.annotations.Nullable;

/** Writes the fields that a task names. What their setters throw is reported. */
final class TaskFields {
  private final Services services;
  private final Mount mount;
  private final Method method;
  private final Task options;

  /** The kept form of what the progress field held on mounting. */
  private @Nullable Object noProgress;

  /** What was last written, since several tasks may share the field, and an idle one leaves it. */
  private boolean running;

  TaskFields(Services services, Mount mount, Method method, Task options) {
    this.services = services;
    this.mount = mount;
    this.method = method;
    this.options = options;
  }

  void rememberProgress() {
    Slot field = field(options.progress());
    try {
      noProgress = field == null ? null : kept(field);
    } catch (Throwable failure) {
      report(failure);
    }
  }

  void resetProgress() {
    try {
      update(field(options.progress()), ValuePolicy.copy(noProgress));
    } catch (Throwable failure) {
      report(failure);
    }
  }

  void setProgress(Progress.@Nullable Report latest) {
    if (latest != null) {
      update(field(options.progress()), latest.value());
    }
  }

  void setRunning(boolean now) {
    if (now || running) {
      running = now;
      update(field(options.running()), now);
    }
  }

  void deliver(@Nullable Object result, @Nullable Throwable thrown) {
    Throwable failure = thrown;
    if (failure == null) {
      try {
        writeResult(result);
      } catch (Throwable refusal) {
        failure = refusal;
      }
    }
    Slot error = field(options.error());
    if (failure != null && (error == null || !error.declared.type().isInstance(failure))) {
      report(failure);
    } else {
      update(error, failure);
    }
  }

  private void writeResult(@Nullable Object value) throws Throwable {
    Slot field = field(options.into());
    if (field == null) {
      return;
    } else if (options.manual()) { // Somebody asked for it, so it is an edit like any other.
      FieldStream.set(services, mount, field, value);
      return;
    }
    mount.forEachAttachment(attachment -> attachment.delivering(field));
    try {
      FieldStream.set(services, mount, field, value);
    } finally {
      mount.forEachAttachment(attachment -> attachment.delivered(field));
    }
  }

  /** Sets a field unless it has that value, so that its stream does not repeat it. */
  private void update(@Nullable Slot field, @Nullable Object value) {
    try {
      if (field != null && !Values.matches(mount, field, kept(field), value)) {
        FieldStream.set(services, mount, field, value);
      }
    } catch (Throwable failure) {
      report(failure);
    }
  }

  private @Nullable Object kept(Slot field) throws Throwable {
    return Values.keep(mount, field, null, services.reader().live(mount, field));
  }

  private @Nullable Slot field(String name) {
    return name.isEmpty() ? null : mount.plan.member(method.owner(), name);
  }

  private void report(Throwable failure) {
    services.calls().report(failure, mount, method.name());
  }
}
