package org.metachron.engine.kernel;

import java.util.Locale;

/** Which kernel to use. The choice changes the speed and never a result. */
public enum KernelChoice {
  /** The fastest for each batch. */
  AUTO,
  /** The plain statement of the rule. */
  REFERENCE,
  /** One bit per actuator, one run at a time. */
  PACKED,
  /** One run per vector lane. */
  VECTOR;

  /** The name on the command line. */
  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
