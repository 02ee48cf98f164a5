package org.metachron.engine.observe;

import org.jspecify.annotations.Nullable;

/** The paper's classes of end states, by transport and by order. */
public enum StateClass {
  /** Still and disordered. */
  C1,
  /** Transporting and disordered. */
  C2,
  /** Still and ordered. */
  C3,
  /** Transporting and ordered. */
  C4,
  /** Between the thresholds, or without a correlation length. */
  UNCLASSIFIED;

  // Speeds in cells per iteration, and correlation lengths in cells.
  static final double STILL = 0.01;
  private static final double TRANSPORTING = 0.1;
  private static final double DISORDERED = 1.5;
  private static final double ORDERED = 2;

  /** The class of a state with this speed and correlation length. */
  public static StateClass of(double speed, @Nullable Double correlationLength) {
    if (correlationLength == null || (speed >= STILL && speed <= TRANSPORTING)) {
      return UNCLASSIFIED;
    }
    if (correlationLength < DISORDERED) {
      return speed < STILL ? C1 : C2;
    }
    if (correlationLength > ORDERED) {
      return speed < STILL ? C3 : C4;
    }
    return UNCLASSIFIED;
  }

  /** The name in tables. */
  @Override
  public String toString() {
    return this == UNCLASSIFIED ? "unclassified" : name();
  }
}
