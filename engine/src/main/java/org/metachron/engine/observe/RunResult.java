package org.metachron.engine.observe;

import org.jspecify.annotations.Nullable;
import org.metachron.engine.model.RunSpec;
import org.metachron.engine.model.Velocity;

/**
 * The observables and verdicts of a finished run. An undefined value is null, never NaN or 0.
 *
 * @param velocity the mean over the window at the end of the run
 * @param initialVelocity the expected velocity of the first iteration
 * @param cosTheta the mean cosine between local and mean velocity; null if either is zero
 *     throughout
 * @param correlationLength of the last state, in cells; null without ciliated cells
 * @param correlationDirection the axis of that length in degrees, 0 to 179, anticlockwise from the
 *     x axis with y up, as atan2(vy, vx) modulo 180; null for a uniform state too
 * @param initialCorrelationLength of the start, in cells; null without ciliated cells
 * @param transientTime three time constants of an exponential fitted to the speed, in iterations;
 *     null if the speed shows no change beyond its noise. A value above the run's length means that
 *     the run was too short to measure it, and three times that length is the most.
 * @param attractorPeriod the smallest period, up to 16, of the last 128 states; null if they have
 *     none or the run is shorter
 * @param attractorId 16 hexadecimal digits, the same for all runs that end in that cycle
 */
public record RunResult(
    RunSpec run,
    Velocity velocity,
    Velocity initialVelocity,
    @Nullable Double cosTheta,
    @Nullable Double correlationLength,
    @Nullable Double correlationDirection,
    @Nullable Double initialCorrelationLength,
    @Nullable Double transientTime,
    @Nullable Integer attractorPeriod,
    @Nullable String attractorId,
    SpeedSeries speedSeries,
    Records records) {
  private static final double ALIGNED = 0.65;
  private static final double SELF_ORGANISED = 0.1;

  /** The final velocity to the right, in cells per iteration. */
  public double vx() {
    return velocity.x();
  }

  /** The final velocity upwards, in cells per iteration. */
  public double vy() {
    return velocity.y();
  }

  /** The length of the final velocity. */
  public double speed() {
    return velocity.speed();
  }

  /** Droplets times speed. */
  public double transportRate() {
    return run.setting().droplets() * speed();
  }

  /** The length of the difference between the final and the initial velocity. */
  public double deltaV() {
    return new Velocity(vx() - initialVelocity.x(), vy() - initialVelocity.y()).speed();
  }

  /** The class of the end state. */
  public StateClass stateClass() {
    return StateClass.of(speed(), correlationLength);
  }

  /** Whether the run organised itself into ordered and well-directed transport. */
  public boolean functioning() {
    return stateClass() == StateClass.C4
        && cosTheta != null
        && cosTheta > ALIGNED
        && deltaV() > SELF_ORGANISED;
  }
}
