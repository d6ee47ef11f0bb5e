package dev.framewise.processor.model;

import java.util.List;
import javax.lang.model.type.TypeMirror;
import org.jspecify.annotations.Nullable;

/** A path and what it resolved to. One that is wrong, and has been reported, has no steps. */
public record Path(Text text, List<Step> steps) {
  public boolean isResolved() {
    return !steps.isEmpty();
  }

  public Step last() {
    return steps.get(steps.size() - 1);
  }

  public TypeMirror type() {
    return last().type();
  }

  /** Returns the watched member at which the path starts. */
  public @Nullable Member start() {
    Member member = isResolved() ? steps.get(0).member() : null;
    return member != null && member.isWatched() ? member : null;
  }

  /** Returns the watched member that is the whole path. */
  public @Nullable Member lone() {
    return text.value().indexOf('.') < 0 ? start() : null;
  }

  /** Returns the name by which the runtime knows the path. */
  public String name() {
    Member lone = lone();
    return lone == null ? text.value() : lone.name();
  }
}
