package org.metachron.engine.observe;

import java.util.Arrays;
import java.util.function.IntToLongFunction;

/** Splits the iterations 1 to T into bins that widen with time. */
final class Bins {
  /** Wide bins hold whole multiples of this, so that beats of period 2 and 4 average out. */
  private static final int BEAT = 4;

  private static final int SINGLE_ITERATIONS = 32;
  private static final double SERIES_PER_DECADE = 50;
  private static final int SHORTEST_EPOCH = 32;
  private static final double EPOCHS_PER_DECADE = 20;

  /** 0, then the last iteration of each bin. */
  private final int[] edges;

  private Bins(int[] edges) {
    this.edges = edges;
  }

  /** The bins of every series: 32 single iterations, then 50 to a decade. */
  static Bins series(int iterations) {
    return of(iterations, 1, k -> k <= SINGLE_ITERATIONS ? k : wholeBeats(k / SERIES_PER_DECADE));
  }

  /** The spans over which local speeds are averaged: at least 32 iterations, and 20 to a decade. */
  static Bins epochs(int iterations) {
    return of(iterations, SHORTEST_EPOCH, k -> wholeBeats(k / EPOCHS_PER_DECADE));
  }

  private static long wholeBeats(double decades) {
    return BEAT * Math.round(StrictMath.pow(10, decades) / BEAT);
  }

  private static Bins of(int iterations, int narrowest, IntToLongFunction candidates) {
    int[] edges = new int[512];
    int count = 0;
    for (int k = 1; edges[count] < iterations; k++) {
      long edge = candidates.applyAsLong(k);
      long width = edge - edges[count];
      if (width >= narrowest) {
        // A rest of less than half a bin joins the bin before it.
        edges[++count] = 2 * (iterations - edge) < width ? iterations : (int) edge;
      }
    }
    return new Bins(Arrays.copyOf(edges, count + 1));
  }

  int count() {
    return edges.length - 1;
  }

  int first(int bin) {
    return edges[bin] + 1;
  }

  int last(int bin) {
    return edges[bin + 1];
  }

  int width(int bin) {
    return edges[bin + 1] - edges[bin];
  }

  /** Where states are sampled: 0, then the last iteration of each bin. */
  int[] samples() {
    return edges.clone();
  }

  /** The iteration of a sample. */
  int sample(int index) {
    return edges[index];
  }

  /** The index of the first sample at or after an iteration. */
  int nextSample(int iteration) {
    int found = Arrays.binarySearch(edges, iteration);
    return found >= 0 ? found : -found - 1;
  }

  /** How many bins are complete after an iteration. */
  int completed(int iteration) {
    return nextSample(iteration + 1) - 1;
  }
}
