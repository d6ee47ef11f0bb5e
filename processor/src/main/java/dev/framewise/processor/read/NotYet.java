package dev.framewise.processor.read;

/** A class can't be read in this round, because another processor has yet to supply something. */
public final class NotYet extends RuntimeException {
  private static final long serialVersionUID = 1;

  NotYet(String missing) {
    super(missing, null, false, false);
  }

  /** Returns what is missing. */
  public String name() {
    return String.valueOf(getMessage());
  }

  /** Whether it is a type with arguments, whose name javac has forgotten. */
  public boolean isNameless() {
    return name().contains("<any>");
  }
}
