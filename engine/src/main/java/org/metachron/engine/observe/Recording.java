package org.metachron.engine.observe;

import java.math.BigDecimal;
import java.util.List;

/**
 * The costly records that a study asks for. They change no other number.
 *
 * @param correlationSeries the correlation length over time
 * @param damagePercent a twin per share of inverted actuators, each above 0 and at most 100
 * @param fieldsAt the iterations after which states and droplets are kept; 0 is the start, {@link
 *     #LAST} is the end, and a run ignores those beyond its end
 * @param velocityField the local velocity of every cell
 * @param autocorrelogram the autocorrelation of the last state
 * @param localTransientTime when each cell first came close to the final speed
 * @param waveField power spectrum and space-time correlation of the last states
 * @param topology every cell's degrees
 * @param perPush whether the local transient time goes by the speed per push, and not per iteration
 */
public record Recording(
    boolean correlationSeries,
    List<BigDecimal> damagePercent,
    List<Integer> fieldsAt,
    boolean velocityField,
    boolean autocorrelogram,
    boolean localTransientTime,
    boolean waveField,
    boolean topology,
    boolean perPush) {
  /** In {@code fieldsAt}, a run's last iteration. */
  public static final int LAST = Integer.MAX_VALUE;

  /** How study files and manifests ask for a local transient time {@link #perPush}. */
  public static final String PER_PUSH = "per_push";

  /** Only what every run records. */
  public static final Recording NONE =
      new Recording(false, List.of(), List.of(), false, false, false, false, false);

  /** Sorts the lists and drops repeats, so that equal requests are equal. */
  public Recording {
    damagePercent =
        damagePercent.stream()
            .map(share -> new BigDecimal(share.stripTrailingZeros().toPlainString()))
            .distinct()
            .sorted()
            .toList();
    fieldsAt = fieldsAt.stream().distinct().sorted().toList();
    perPush = perPush && localTransientTime;
  }

  /** With any local transient time going by the speed per iteration. */
  public Recording(
      boolean correlationSeries,
      List<BigDecimal> damagePercent,
      List<Integer> fieldsAt,
      boolean velocityField,
      boolean autocorrelogram,
      boolean localTransientTime,
      boolean waveField,
      boolean topology) {
    this(
        correlationSeries,
        damagePercent,
        fieldsAt,
        velocityField,
        autocorrelogram,
        localTransientTime,
        waveField,
        topology,
        false);
  }
}
