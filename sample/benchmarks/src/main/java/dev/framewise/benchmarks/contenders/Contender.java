package dev.framewise.benchmarks.contenders;

import dev.framewise.benchmarks.models.BeanCrowd;
import dev.framewise.benchmarks.models.ComposeCrowd;
import dev.framewise.benchmarks.models.FramewiseCrowd;
import dev.framewise.benchmarks.models.HandWrittenCrowd;
import dev.framewise.benchmarks.models.JavaFxCrowd;
import dev.framewise.benchmarks.models.NamedBeanCrowd;
import dev.framewise.benchmarks.models.RxCrowd;
import dev.framewise.benchmarks.models.SetterCrowd;
import java.util.function.Supplier;

/** A way to be told the old and the new value of a field. */
public enum Contender {
  FRAMEWISE("Framewise", FramewiseCrowd.class, FramewiseFrames::new),
  FRAMEWISE_SETTERS("Framewise, sweep = false", SetterCrowd.class, FramewiseFrames::new),
  JAVAFX("JavaFX properties", JavaFxCrowd.class, Frames::new),
  BEANS("PropertyChangeSupport, 1 listener", BeanCrowd.class, Frames::new),
  NAMED_BEANS("PropertyChangeSupport, 8 listeners", NamedBeanCrowd.class, Frames::new),
  RXJAVA("RxJava BehaviorSubject", RxCrowd.class, Frames::new),
  COMPOSE("Compose snapshot state", ComposeCrowd.class, ComposeFrames::new),
  HAND_WRITTEN("Hand-written loop", HandWrittenCrowd.class, HandWrittenFrames::new);

  private final String label;
  final Class<? extends Crowd> crowd;

  @SuppressWarnings("ImmutableEnumChecker") // Constructor references have no state.
  final Supplier<Frames> frames;

  Contender(String label, Class<? extends Crowd> crowd, Supplier<Frames> frames) {
    this.label = label;
    this.crowd = crowd;
    this.frames = frames;
  }

  public String label() {
    return label;
  }

  public boolean isFramewise() {
    return this == FRAMEWISE || this == FRAMEWISE_SETTERS;
  }

  /** Whether it is a library that a user might choose instead. */
  public boolean isPeer() {
    return !isFramewise() && this != HAND_WRITTEN;
  }

  /** Whether several writes to a field before a frame give one call. */
  public boolean coalesces() {
    return !isPeer() || this == COMPOSE;
  }
}
