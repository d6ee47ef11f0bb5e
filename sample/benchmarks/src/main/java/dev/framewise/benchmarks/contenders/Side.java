package dev.framewise.benchmarks.contenders;

/** Who does the job in a workload that has one peer. The workload says what that peer is. */
public enum Side {
  FRAMEWISE,
  PEER
}
