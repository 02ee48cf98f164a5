package org.metachron.engine.observe;

import java.util.Locale;

/** How the expected velocity of the first iteration is estimated. */
public enum InitialVelocityRecipe {
  /** First iterations on toric grids until the standard error is at most 0.002. */
  SAMPLED,
  /** The paper's: 100 first iterations on 1500 x 1500. */
  PAPER;

  /** The name in study files. */
  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
