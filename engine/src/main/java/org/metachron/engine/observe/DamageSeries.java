package org.metachron.engine.observe;

import java.math.BigDecimal;

/**
 * How far one twin is from its run over time, as the share of actuators that differ, 0 to 1.
 *
 * @param percent the share of actuators that was asked to be inverted at the start
 * @param inverted how many that is, with halves rounding up
 * @param iteration 0, then the last iteration of each bin of the {@link SpeedSeries}
 * @param damage the least distance at that iteration and the three before it
 * @param shiftedDamage the least distance between the twin at that iteration and the run at that
 *     iteration or one of the three before it, which is 0 for the same cycle in another phase
 */
@SuppressWarnings("ArrayRecordComponent")
public record DamageSeries(
    BigDecimal percent, int inverted, int[] iteration, double[] damage, double[] shiftedDamage) {}
