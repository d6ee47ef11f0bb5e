package dev.framewise.processor.model;

/** A string that the user wrote in an annotation. */
public record Text(String value, Place place) {
  @Override
  public String toString() {
    return value;
  }
}
