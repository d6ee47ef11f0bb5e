package dev.framewise.internal.history;

import dev.framewise.internal.value.DocumentState;

/** Compares two states, and remembers the answer, as a bound flag asks again in every pass. */
final class LastAnswer {
  private long before;
  private long after;
  private boolean differ;

  boolean differ(DocumentState one, DocumentState other) {
    if (one.serial != before || other.serial != after) {
      differ = one.differs(other);
      before = one.serial;
      after = other.serial;
    }
    return differ;
  }
}
