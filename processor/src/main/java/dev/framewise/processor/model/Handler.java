package dev.framewise.processor.model;

import java.util.List;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.TypeMirror;
import org.jspecify.annotations.Nullable;

/**
 * A method that the runtime calls, once for each of its annotations.
 *
 * @param stream for a receiver whose path ends at a stream, the type of the stream's values
 */
public record Handler(
    AnnotationUse use,
    Access access,
    List<Path> paths,
    @Nullable Path executor,
    @Nullable TypeMirror stream) {

  public ExecutableElement method() {
    return access.method();
  }

  public List<? extends VariableElement> parameters() {
    return method().getParameters();
  }

  public boolean takesChanges() {
    return use.kind() == AnnotationKind.ON_CHANGE
        && parameters().size() == 1
        && Mirrors.is(parameters().get(0).asType(), Api.CHANGES);
  }

  public boolean isManual() {
    return use.flag("manual");
  }

  /**
   * Returns how many of its parameters take values, as the last of a task with progress doesn't.
   */
  public int valueCount() {
    return valueCount(use);
  }

  /** As {@link #valueCount()}, for the method that has an annotation. */
  public static int valueCount(AnnotationUse use) {
    int count = ((ExecutableElement) use.element()).getParameters().size();
    return use.text("progress") == null ? count : Math.max(count - 1, 0);
  }

  /** Returns the path whose value a parameter takes. */
  public Path pathFor(int parameter) {
    return paths.get(use.kind() == AnnotationKind.TASK ? parameter : 0);
  }

  /** Returns the type of the value that a parameter takes. */
  public TypeMirror valueFor(int parameter) {
    return stream == null ? pathFor(parameter).type() : stream;
  }
}
