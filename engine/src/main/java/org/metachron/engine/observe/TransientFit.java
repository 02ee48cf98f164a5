package org.metachron.engine.observe;

import java.util.Arrays;
import org.apache.commons.math3.optim.MaxEval;
import org.apache.commons.math3.optim.nonlinear.scalar.GoalType;
import org.apache.commons.math3.optim.univariate.BrentOptimizer;
import org.apache.commons.math3.optim.univariate.SearchInterval;
import org.apache.commons.math3.optim.univariate.UnivariateObjectiveFunction;
import org.jspecify.annotations.Nullable;

/**
 * Fits speed(t) = vEnd + (vStart - vEnd) exp(-t / tau) to binned speeds by weighted least squares.
 * For a given tau the two speeds follow by linear regression, so only tau is searched: on a coarse
 * logarithmic grid, which needs no first guess, and then by Brent's method.
 */
final class TransientFit {
  private static final int FEWEST_BINS = 8;
  private static final double SHORTEST_TAU = 0.25;
  private static final double LOG_TAU_STEP = 0.4;

  /** Speeds that span no more than this differ by rounding alone. */
  private static final double FLAT = 1e-9;

  /** The F statistic that a change must reach. White noise stays below about 20. */
  private static final double SIGNIFICANT = 30;

  /** Residuals that follow each other more closely than this show a misfit, not noise. */
  private static final double MOST_SERIAL_CORRELATION = 0.8;

  /** A span of so many standard deviations is no wander, however badly an exponential fits. */
  private static final double OBVIOUS = 15;

  /** The median squared second difference of normal noise with variance 1. */
  private static final double UNIT_ROUGHNESS = 6 * 0.455;

  private static final int EARLY_BINS = 32;
  private static final int LATE_BINS = 16;

  private final int[] last;
  private final double[] weights;
  private final double totalWeight;

  /** The speeds less their weighted mean. */
  private final double[] speeds;

  /** The bin means of the latest exponential tried, less their weighted mean. */
  private final double[] decay;

  private TransientFit(int[] last, double[] speeds) {
    this.last = last;
    weights = new double[last.length];
    double wander = wander(speeds);
    double sum = 0;
    for (int bin = 0; bin < last.length; bin++) {
      weights[bin] = 1 / (1.0 / width(bin) + wander);
      sum += weights[bin];
    }
    totalWeight = sum;
    this.speeds = speeds.clone();
    centre(this.speeds);
    decay = new double[last.length];
  }

  /**
   * 3 tau in iterations, or null if the speed shows no change beyond its noise. Tau is sought up to
   * the length of the run: a speed that still rises at the end does not pin it down any further.
   *
   * @param last the last iteration of each bin; the first bin starts at 1
   */
  static @Nullable Double transientTime(int[] last, double[] speeds) {
    if (speeds.length < FEWEST_BINS || span(speeds) <= FLAT) {
      return null;
    }
    TransientFit fit = new TransientFit(last, speeds);
    int iterations = last[last.length - 1];
    double longest = StrictMath.log(iterations);
    double logTau = fit.bestLogTau(StrictMath.log(SHORTEST_TAU), longest);
    if (!fit.significant(Math.min(logTau, longest))) {
      return null;
    }
    return 3 * Math.min(iterations, StrictMath.exp(logTau));
  }

  /**
   * The variance that late bins have beyond that of white noise, relative to one iteration's.
   * Without it in the weights, a slow wander in the long tail would outweigh the whole rise.
   */
  private double wander(double[] raw) {
    int bins = raw.length;
    double early = roughness(raw, 0, Math.min(EARLY_BINS, bins));
    double late = roughness(raw, Math.max(0, bins - LATE_BINS), bins);
    if (early <= FLAT * FLAT) {
      return 0;
    }
    return Math.max(0, Math.min(1, late / early) - 1.0 / width(Math.max(0, bins - LATE_BINS)));
  }

  /** The median squared second difference, which measures noise and ignores trends and jumps. */
  private static double roughness(double[] values, int from, int to) {
    double[] squares = new double[to - from - 2];
    for (int k = 0; k < squares.length; k++) {
      double bend = values[from + k] - 2 * values[from + k + 1] + values[from + k + 2];
      squares[k] = bend * bend;
    }
    Arrays.sort(squares);
    return squares[squares.length / 2];
  }

  /** May end up to one step beyond {@code most}. */
  private double bestLogTau(double least, double most) {
    double best = least;
    double bestGain = -1;
    for (int step = 0; most - step * LOG_TAU_STEP >= least; step++) {
      double logTau = most - step * LOG_TAU_STEP;
      double gain = explained(logTau);
      if (gain > bestGain) {
        bestGain = gain;
        best = logTau;
      }
    }
    return new BrentOptimizer(1e-9, 1e-5)
        .optimize(
            MaxEval.unlimited(),
            new UnivariateObjectiveFunction(this::explained),
            GoalType.MAXIMIZE,
            new SearchInterval(Math.max(least, best - LOG_TAU_STEP), best + LOG_TAU_STEP, best))
        .getPoint();
  }

  /** The weighted sum of squares that an exponential explains. Leaves it in {@link #decay}. */
  private double explained(double logTau) {
    double rate = StrictMath.exp(-logTau);
    double before = 1;
    for (int bin = 0; bin < last.length; bin++) {
      // Cutting off the far tail keeps slow subnormal numbers out of the sums.
      double after = rate * last[bin] > 50 ? 0 : StrictMath.exp(-rate * last[bin]);
      decay[bin] = (before - after) / width(bin);
      before = after;
    }
    centre(decay);
    double covariance = dot(decay, speeds);
    return covariance * covariance / dot(decay, decay);
  }

  /**
   * An F test against a constant speed. Unless the change is obvious, residuals that follow each
   * other count as fewer degrees of freedom, since slow noise fits an exponential all too well.
   */
  private boolean significant(double logTau) {
    double gain = explained(logTau);
    double amplitude = dot(decay, speeds) / dot(decay, decay);
    double squares = 0;
    double neighbours = 0;
    double previous = 0;
    for (int bin = 0; bin < last.length; bin++) {
      double residual = (speeds[bin] - amplitude * decay[bin]) * Math.sqrt(weights[bin]);
      squares += residual * residual;
      neighbours += residual * previous;
      previous = residual;
    }
    double freedom = last.length - 3;
    if (neighbours > 0 && span(speeds) <= OBVIOUS * greatestNoise()) {
      double serial = Math.min(MOST_SERIAL_CORRELATION, neighbours / squares);
      freedom *= (1 - serial) / (1 + serial);
    }
    return gain * freedom > SIGNIFICANT * squares;
  }

  /** The standard deviation of a bin's speed, in the stretch of the series where it is largest. */
  private double greatestNoise() {
    double greatest = 0;
    for (int from = 0; from < speeds.length; from += LATE_BINS) {
      int to = Math.min(from + LATE_BINS, speeds.length);
      greatest = Math.max(greatest, roughness(speeds, Math.max(0, to - LATE_BINS), to));
    }
    return Math.sqrt(greatest / UNIT_ROUGHNESS);
  }

  private static double span(double[] values) {
    var range = Arrays.stream(values).summaryStatistics();
    return range.getMax() - range.getMin();
  }

  private int width(int bin) {
    return last[bin] - (bin == 0 ? 0 : last[bin - 1]);
  }

  private void centre(double[] values) {
    double sum = 0;
    for (int bin = 0; bin < values.length; bin++) {
      sum += weights[bin] * values[bin];
    }
    double mean = sum / totalWeight;
    for (int bin = 0; bin < values.length; bin++) {
      values[bin] -= mean;
    }
  }

  private double dot(double[] a, double[] b) {
    double sum = 0;
    for (int bin = 0; bin < a.length; bin++) {
      sum += weights[bin] * a[bin] * b[bin];
    }
    return sum;
  }
}
