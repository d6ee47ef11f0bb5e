package dev.framewise.processor.model;

import java.util.List;
import javax.lang.model.type.TypeMirror;
import org.jspecify.annotations.Nullable;

/**
 * A member as one model class sees it, which may have inherited it.
 *
 * @param access null if the member is inherited
 * @param setter the model's own; for an inherited field, only one that its class doesn't know
 * @param paths what a computed value depends on, or a child's {@code visible} path
 * @param unchecked whether the field may hold an editable class that is not tracked
 * @param undoUndecided whether it has yet to say if snapshots include it
 */
public record Property(
    Member member,
    TypeMirror type,
    @Nullable Access access,
    @Nullable Access setter,
    @Nullable Access copier,
    List<Path> paths,
    List<Accessor> accessors,
    boolean unchecked,
    boolean undoUndecided) {

  public String name() {
    return member.name();
  }

  /**
   * Whether the runtime may assign it: for a setter, the environment, or a restore of its parts.
   */
  public boolean isAssignedByRuntime() {
    boolean holdsParts =
        member.holdsModels() && !undoUndecided && member.use().flag("undoable", true);
    return member.isSettable()
        || member.kind() == AnnotationKind.ENVIRONMENT
        || (holdsParts && !member.isFinal());
  }

  public Property withoutAccessors() {
    return new Property(
        member, type, access, setter, copier, paths, List.of(), unchecked, undoUndecided);
  }
}
