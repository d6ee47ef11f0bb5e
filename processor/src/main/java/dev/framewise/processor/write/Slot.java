package dev.framewise.processor.write;

import dev.framewise.processor.model.Path;
import dev.framewise.processor.model.Property;
import dev.framewise.processor.model.Step;
import java.util.List;

/** A value that a shadow serves by number. */
sealed interface Slot {
  /** A field or computed value of the class itself. */
  record Own(Property property) implements Slot {}

  /** A watched path that is more than a member. */
  record Watched(Path path, boolean passive) implements Slot {}

  /** A path that is read on demand; with no steps, the model itself. */
  record Probe(String text, List<Step> steps) implements Slot {}

  /** The path that says which of a field's children show. */
  record Visible(String field, Path path) implements Slot {}

  /** The class's setter of an inherited field. */
  record Setter(Property property) implements Slot {}
}
