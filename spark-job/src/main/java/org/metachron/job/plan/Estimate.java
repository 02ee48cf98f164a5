package org.metachron.job.plan;

/**
 * What is left of a study.
 *
 * @param nanos the batches' time on one core
 * @param longestNanos the longest stretch that more cores cannot shorten
 * @param fullHeapBytes the heap for each core with which no vector is left part empty
 * @param leastHeapBytes the heap for each core without which some run cannot start
 */
public record Estimate(
    long runs, double nanos, double longestNanos, long fullHeapBytes, long leastHeapBytes) {
  static final Estimate NOTHING = new Estimate(0, 0, 0, 0, 0);

  Estimate plus(Estimate more) {
    return new Estimate(
        runs + more.runs,
        nanos + more.nanos,
        Math.max(longestNanos, more.longestNanos),
        Math.max(fullHeapBytes, more.fullHeapBytes),
        Math.max(leastHeapBytes, more.leastHeapBytes));
  }
}
