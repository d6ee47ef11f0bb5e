package dev.framewise.processor.write;

import dev.framewise.processor.model.AnnotationKind;
import dev.framewise.processor.model.Handler;
import dev.framewise.processor.model.Path;
import dev.framewise.processor.model.Property;
import dev.framewise.processor.model.Step;
import java.util.List;

/** A value that a shadow serves by number. */
sealed interface Slot {
  /** What its constant is named after. */
  String name();

  /** A field or computed value of the class itself. */
  record Own(Property property) implements Slot {
    @Override
    public String name() {
      return property.name();
    }
  }

  /** A watched path that is more than a member. */
  record Watched(Path path, boolean passive) implements Slot {
    @Override
    public String name() {
      return path.name();
    }
  }

  /** A path that is read on demand; with no steps, the model itself. */
  record Probe(String text, List<Step> steps) implements Slot {
    static Probe of(Path path) {
      return new Probe(path.text().value(), path.steps());
    }

    /** The probe of the object on which a path's last step is taken. */
    static Probe ofReceiver(Path path) {
      String text = path.text().value();
      int dot = text.lastIndexOf('.');
      return new Probe(
          dot < 0 ? "this" : text.substring(0, dot),
          path.steps().subList(0, path.steps().size() - 1));
    }

    /** The probe whose identity says when a receiver's source is to be looked up anew. */
    static Probe keyOf(Handler receiver) {
      Path path = receiver.paths().get(0);
      boolean endsInMethod =
          path.last().via() == Step.Via.METHOD || path.last().isAt(AnnotationKind.COMPUTED);
      return receiver.stream() == null || endsInMethod ? ofReceiver(path) : of(path);
    }

    @Override
    public String name() {
      return text + "_probe";
    }
  }

  /** The class's setter of an inherited field. */
  record Setter(Property property) implements Slot {
    @Override
    public String name() {
      return property.name() + "_setter";
    }
  }
}
