package dev.framewise.internal.mount;

import dev.framewise.internal.loop.Loop;
import dev.framewise.internal.plan.Slot;
import dev.framewise.internal.value.Oversight;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Calls users' methods, traces them, and reports what their code throws. */
public final class UserCalls {
  private final Loop loop;
  private final Schedule schedule;
  private final Set<Object> failedValues = new HashSet<>();

  /** By their names, which keep no class alive. */
  private final Set<List<String>> overlooked = new HashSet<>();

  private @Nullable Tracer tracer;

  UserCalls(Loop loop, Schedule schedule) {
    this.loop = loop;
    this.schedule = schedule;
  }

  public @Nullable Tracer tracer() {
    return tracer;
  }

  public void traceWith(@Nullable Tracer tracer) {
    this.tracer = tracer;
  }

  /** Makes a call, has its object checked, and says whether it returned. */
  public boolean call(Mount mount, SingleCall call, String cause) {
    schedule.noteWrite(mount);
    schedule.requestPass();
    Tracer.Span span = tracer == null ? null : tracer.begin();
    try {
      call.makeOn(mount);
      return true;
    } catch (Throwable failure) {
      report(failure, mount, call.method().name());
      return false;
    } finally {
      if (span != null) {
        span.end(mount, call.method().label(), cause);
      }
    }
  }

  public void report(Throwable cause, @Nullable Mount mount, String member) {
    loop.report(cause, mount == null ? null : mount.model, member);
    schedule.requestPass();
  }

  /** Reports a value that can't be read, copied or compared, once in a frame. */
  public void valueFailed(Throwable cause, Mount mount, Slot slot) {
    // A leaving object's data may be gone, which matters only if a save depends on it.
    boolean expected =
        mount.isLeaving()
            && slot.isDerived()
            && mount.plan.parts.stream().allMatch(part -> part.debounced == 0);
    if (!expected && isFirstFailure(List.of(mount, slot))) {
      report(cause, mount, slot.name);
    }
  }

  /**
   * Reports the editable classes that are not tracked in a new value, once for each member and
   * class.
   */
  public void reportOversights(Mount mount, Slot field, @Nullable Object kept) {
    List<Oversight> oversights = field.policy.oversights(kept);
    for (int i = 0; i < oversights.size(); i++) {
      Oversight oversight = oversights.get(i);
      if (overlooked.add(List.of(field.owner.getName(), field.name, oversight.type().getName()))) {
        report(oversight.failure(field.label()), mount, field.name);
      }
    }
  }

  /** Whether the value that {@code key} stands for has not yet failed in this frame. */
  public boolean isFirstFailure(Object key) {
    if (failedValues.isEmpty()) {
      schedule.frameEnd.add(failedValues::clear);
    }
    return failedValues.add(key);
  }
}
