package dev.framewise.internal.mount;

/** Why a mount is in a pass, whether or not it has changed. */
public enum Reason {
  /** An attachment or a render that was put off needs a turn. */
  ASKED(1),
  FIRST_PASS(2),
  INVALIDATED(4),
  RESTORED(8);

  private final int bit;

  Reason(int bit) {
    this.bit = bit;
  }

  int bit() {
    return bit;
  }
}
