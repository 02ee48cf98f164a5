package org.metachron.engine.model;

import java.util.Locale;

/** What the work of a push is measured from. */
public enum EnergyRule {
  /** The droplets as they lie. */
  ACTUAL,
  /** The droplets spread evenly over the pushed field and its free neighbours. */
  RELAXED;

  /** The name in study files and tables. */
  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
