package dev.framewise.benchmarks.contenders;

/** What a contender does after the writes. Those that notify during a write do nothing. */
public class Frames {
  void run() {}

  void close() {}
}
