package dev.framewise.internal.mount;

/** Why a mount is in a pass, whether or not it has changed. */
public enum Reason {
  /** An attachment or a render that was put off needs a turn. */
  ASKED,
  FIRST_PASS,
  INVALIDATED,
  RESTORED;

  int bit() {
    return 1 << ordinal();
  }
}
