import org.jspecify.annotations.NullMarked;

/** SwiftUI's state model for plain Java classes: the annotations and the frame loop. */
@NullMarked
module dev.framewise {
  requires static java.sql;
  requires static jdk.jfr;
  requires static org.jspecify;

  exports dev.framewise;
  exports dev.framewise.form;
  exports dev.framewise.spi;
}
