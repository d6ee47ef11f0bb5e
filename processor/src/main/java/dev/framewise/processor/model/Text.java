package dev.framewise.processor.model;

/** A string that the user wrote in an annotation. */
public record Text(String value, Location location) {
  /** Returns what stands before the first dot, or all of it. */
  public String firstName() {
    return value.split("\\.", 2)[0];
  }

  @Override
  public String toString() {
    return value;
  }
}
