import org.jspecify.annotations.NullMarked;

/** JSON for models, snapshots and diffs, and state that is kept in a file. */
@NullMarked
module dev.framewise.jackson {
  requires transitive dev.framewise;
  requires transitive tools.jackson.databind;
  requires static org.jspecify;

  exports dev.framewise.jackson;
}
