package dev.framewise.benchmarks.screens;

/** A model in a chain. */
public interface Link {
  /** The value as last derived, which a binding also keeps. */
  int latest();
}
