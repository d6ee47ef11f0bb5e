package dev.framewise;

import dev.framewise.internal.plan.Plan;
import dev.framewise.internal.value.DocumentState;
import dev.framewise.internal.value.ModelType;
import dev.framewise.internal.value.ModelView;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * An immutable copy of an object's {@link State}, {@link Published} and {@link Child} fields, and
 * of the {@link Observed} ones with {@code undoable = true}: which models those hold, and their
 * snapshots. It leaves out fields with {@code undoable = false}, and those that show how a task is
 * doing. Snapshots of one class are equal if their contents are.
 *
 * <pre>{@code
 * Snapshot<Settings> opened = observer.snapshot();
 * if (!dialog.confirmed()) observer.restore(opened);
 * }</pre>
 *
 * @param <M> the class of the model
 */
public final class Snapshot<M> {
  final ModelView view;

  private Snapshot(ModelView view) {
    this.view = view;
  }

  static <M> Snapshot<M> of(DocumentState state) {
    return new Snapshot<>(new ModelView(state, DocumentState.ROOT, Snapshot<Object>::new));
  }

  private ModelType type() {
    return view.own().type;
  }

  void requireOf(Class<?> expected) {
    if (type().type != expected) {
      throw new IllegalArgumentException(
          "Expected a snapshot of "
              + expected.getName()
              + ", but got one of "
              + type().type.getName());
    }
  }

  /**
   * Returns new copies of the fields, by name and in source order, in an unmodifiable map. A model
   * is given as its snapshot, and a collection or a map of models as a list or a map of those. A
   * field that a subclass hides has its class before its name: {@code Base.title}.
   */
  public Map<String, @Nullable Object> values() {
    List<@Nullable Object> copies = view.values();
    Map<String, @Nullable Object> values = new LinkedHashMap<>();
    for (int i = 0; i < copies.size(); i++) {
      values.put(type().uniqueName(i), copies.get(i));
    }
    return Collections.unmodifiableMap(values);
  }

  /**
   * Returns the edits that turn this snapshot into {@code later}, to any depth. Between snapshots
   * of one object, a part that another model has replaced is an edit even if the two are equal.
   *
   * @throws IllegalArgumentException if that is a snapshot of another class
   */
  public DeepDiff deepDiff(Snapshot<M> later) {
    later.requireOf(type().type);
    return new DeepDiff(view.diff(later.view), () -> this, () -> later);
  }

  /**
   * Returns the fields that differ in {@code later}, in source order, with their {@link #values}.
   *
   * @throws IllegalArgumentException if that is a snapshot of another class
   */
  @SuppressWarnings("NullAway") // It does not see that these changes are of a nullable type.
  public Changes diff(Snapshot<M> later) {
    later.requireOf(type().type);
    List<Change<?>> changes = new ArrayList<>();
    for (int i = 0; i < type().fields.size(); i++) {
      if (!view.agrees(later.view, i)) {
        String name = type().fields.get(i).name();
        changes.add(new Change<@Nullable Object>(name, view.value(i), later.view.value(i)));
      }
    }
    return new Changes(Plan.ofClass(type().type), changes, false);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Snapshot<?> snapshot
        && type().type == snapshot.type().type
        && view.sameAs(snapshot.view);
  }

  @Override
  public int hashCode() {
    return view.hash();
  }

  @Override
  public String toString() {
    return view.toString();
  }
}
