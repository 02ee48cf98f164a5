package org.metachron.engine.observe;

import java.util.stream.IntStream;

/**
 * A run's velocity over time, in bins that cover the iterations from 1 to the last. Velocities are
 * in cells per iteration.
 *
 * @param vx the bin's mean, to the right
 * @param vy the bin's mean, upwards
 * @param speed the mean of each iteration's speed. Noise raises it by the same amount in every bin,
 *     whereas the length of (vx, vy) would fall as the bins widen and feign a transient.
 */
@SuppressWarnings("ArrayRecordComponent")
public record SpeedSeries(
    int[] firstIteration, int[] lastIteration, double[] vx, double[] vy, double[] speed) {
  /** Where the bins of a run of this length end: 199 of them for 100,000 iterations. */
  public static int[] lastIterations(int iterations) {
    Bins bins = Bins.series(iterations);
    return IntStream.range(0, bins.count()).map(bins::last).toArray();
  }

  /** The number of bins. */
  public int bins() {
    return speed.length;
  }
}
