package org.metachron.engine.observe;

import java.util.List;
import org.apache.commons.math3.distribution.TDistribution;
import org.jspecify.annotations.Nullable;

/**
 * Statistics over the replicates of a setting. Sums run in the order given, so pass the replicates
 * in their own order to get the same bits every time.
 */
public final class Ensemble {
  /** The normal distribution's 97.5% quantile. */
  private static final double Z = 1.959963984540054;

  private Ensemble() {}

  /** A 95% confidence interval. */
  public record Interval(double low, double high) {}

  /**
   * A sample's mean and spread.
   *
   * @param sd with count - 1 in the denominator; null for one value
   * @param interval Student's t interval of the mean; null for one value
   */
  public record Summary(int count, double mean, @Nullable Double sd, @Nullable Interval interval) {}

  /**
   * The mean and spread of several series, point by point.
   *
   * @param sd null for one series
   */
  @SuppressWarnings("ArrayRecordComponent")
  public record Curve(int count, double[] mean, double @Nullable [] sd) {}

  /** Summarises the defined values of an observable; null if there is none. */
  public static @Nullable Summary summary(double... values) {
    int count = values.length;
    if (count == 0) {
      return null;
    }
    double mean = mean(values);
    if (count == 1) {
      return new Summary(1, mean, null, null);
    }
    double sd = sd(values, mean);
    // Commons Math computes this in plain Java, so it is the same on every JDK.
    double t = new TDistribution(null, count - 1, 1e-12).inverseCumulativeProbability(0.975);
    double margin = t * sd / Math.sqrt(count);
    return new Summary(count, mean, sd, new Interval(mean - margin, mean + margin));
  }

  /** Wilson's score interval for a share, such as that of the replicates that function. */
  public static Interval wilson(long successes, long trials) {
    if (trials < 1 || successes < 0 || successes > trials) {
      throw new IllegalArgumentException(successes + " of " + trials + " is not a share");
    }
    double yes = (double) successes;
    double all = (double) trials;
    double centre = (yes + Z * Z / 2) / (all + Z * Z);
    double margin = Z * Math.sqrt(yes * (all - yes) / all + Z * Z / 4) / (all + Z * Z);
    return new Interval(
        successes == 0 ? 0 : centre - margin, successes == trials ? 1 : centre + margin);
  }

  /** Averages one or more series of the same length. */
  public static Curve curve(List<double[]> series) {
    if (series.stream().mapToInt(values -> values.length).distinct().count() != 1) {
      throw new IllegalArgumentException("a curve needs at least one series, all of one length");
    }
    double[][] rows = series.toArray(double[][]::new);
    double[] mean = new double[rows[0].length];
    double[] sd = rows.length == 1 ? null : new double[mean.length];
    double[] values = new double[rows.length];
    for (int point = 0; point < mean.length; point++) {
      for (int row = 0; row < rows.length; row++) {
        values[row] = rows[row][point];
      }
      mean[point] = mean(values);
      if (sd != null) {
        sd[point] = sd(values, mean[point]);
      }
    }
    return new Curve(rows.length, mean, sd);
  }

  /**
   * The transient time of a mean curve, fitted as for a single run; see {@link
   * RunResult#transientTime}.
   *
   * @param iterations the length of the runs
   * @param speeds one for each bin of their {@link SpeedSeries}
   */
  public static @Nullable Double transientTime(int iterations, double[] speeds) {
    int[] last = SpeedSeries.lastIterations(iterations);
    if (last.length != speeds.length) {
      throw new IllegalArgumentException(
          iterations + " iterations have " + last.length + " bins, not " + speeds.length);
    }
    return TransientFit.transientTime(last, speeds);
  }

  /** Measured from the first value, so that equal values have exactly that mean and no spread. */
  private static double mean(double[] values) {
    double sum = 0;
    for (double value : values) {
      sum += value - values[0];
    }
    return values[0] + sum / values.length;
  }

  private static double sd(double[] values, double mean) {
    double squares = 0;
    for (double value : values) {
      squares += (value - mean) * (value - mean);
    }
    return Math.sqrt(squares / (values.length - 1));
  }
}
