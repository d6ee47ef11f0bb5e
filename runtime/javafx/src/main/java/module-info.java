import org.jspecify.annotations.NullMarked;

/** A frame loop on the JavaFX application thread, and bindings for its properties and lists. */
@NullMarked
module dev.framewise.javafx {
  requires transitive dev.framewise;
  requires transitive javafx.controls;
  requires static org.jspecify;

  exports dev.framewise.javafx;
}
