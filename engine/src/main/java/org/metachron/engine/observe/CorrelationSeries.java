package org.metachron.engine.observe;

/**
 * The correlation length over time.
 *
 * @param iteration 0, then the last iteration of each bin of the {@link SpeedSeries}
 * @param length of the state at that iteration, in cells
 */
@SuppressWarnings("ArrayRecordComponent")
public record CorrelationSeries(int[] iteration, double[] length) {}
