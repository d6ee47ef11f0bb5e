package dev.framewise.internal.declare;

/** What a declaration says of a slot. A path has the traits of the member at which it ends. */
public enum Trait {
  STATE,
  PUBLISHED,
  OBSERVED,
  CHILD,
  ENVIRONMENT,
  PROVIDED,
  FINAL,
  IDENTITY,
  /** The model has a method that copies the value. */
  COPIED,
  NOT_UNDOABLE,
  /** The field must say whether it is undoable before its object can have a snapshot. */
  UNDO_UNDECIDED,
  /** Its source has accepted that the field may hold an editable class that is not tracked. */
  UNCHECKED,
  OPTIONAL,
  /** The value is a collection or map of models. */
  MANY,
  /** The field holds a live value, and stands for the value in that. */
  LIVE,
  /** Only passive handlers name the path. */
  PASSIVE,
  THROUGH_CHILD
}
