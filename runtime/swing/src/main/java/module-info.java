import org.jspecify.annotations.NullMarked;

/** A frame loop on Swing's event thread, and bindings for its controls. */
@NullMarked
module dev.framewise.swing {
  requires transitive dev.framewise;
  requires transitive java.desktop;
  requires static org.jspecify;

  exports dev.framewise.swing;
}
