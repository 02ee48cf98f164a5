package org.metachron.engine.model;

import java.math.BigDecimal;
import java.math.RoundingMode;

/**
 * One point of the parameter space. Decimals are normalised, so 16 and 16.0 are the same setting.
 *
 * @param mucusPercent droplets per 100 cells
 * @param epsilon the actuators' energy parameter, 0 to 1
 * @param unciliatedPercent unciliated cells per 100 cells
 */
public record Setting(
    Grid grid,
    UpdateScheme updateScheme,
    BigDecimal mucusPercent,
    BigDecimal epsilon,
    BigDecimal unciliatedPercent,
    EnergyRule energyRule,
    int iterations) {
  /** The most droplets in one run, so that any pile fits an {@code int}. */
  public static final int MAX_DROPLETS = 1_000_000_000;

  /** The most mucus: a thousand droplets per cell. */
  public static final int MAX_MUCUS_PERCENT = 100_000;

  /** The most iterations. */
  public static final int MAX_ITERATIONS = 1_000_000_000;

  /** The most digits after the decimal point. */
  public static final int MAX_DECIMALS = 40;

  /** Refuses a value out of range, naming its study key and the range. */
  public Setting {
    mucusPercent = within("mucus_percent", mucusPercent, MAX_MUCUS_PERCENT);
    epsilon = within("epsilon", epsilon, 1);
    unciliatedPercent = within("unciliated_percent", unciliatedPercent, 100);
    if (share(mucusPercent, grid) > MAX_DROPLETS) {
      throw new IllegalArgumentException(
          "mucus_percent "
              + mucusPercent.toPlainString()
              + " gives over 1,000,000,000 droplets; use less mucus or a smaller grid");
    }
    if (iterations < 1 || iterations > MAX_ITERATIONS) {
      throw new IllegalArgumentException(
          "iterations is " + iterations + "; use a whole number from 1 to 1,000,000,000");
    }
  }

  private static BigDecimal within(String key, BigDecimal value, int most) {
    if (value.signum() < 0 || value.compareTo(BigDecimal.valueOf(most)) > 0) {
      throw new IllegalArgumentException(key + " is " + value + "; use a value from 0 to " + most);
    }
    BigDecimal stripped = value.stripTrailingZeros();
    if (stripped.scale() > MAX_DECIMALS) {
      throw new IllegalArgumentException(
          key + " is " + value + "; use at most " + MAX_DECIMALS + " decimals");
    }
    return stripped.scale() < 0 ? stripped.setScale(0) : stripped;
  }

  /** A percentage of the grid's cells, computed in decimals with halves rounding up. */
  public static long share(BigDecimal percent, Grid grid) {
    return percent
        .multiply(BigDecimal.valueOf(grid.cells()))
        .movePointLeft(2)
        .setScale(0, RoundingMode.HALF_UP)
        .longValueExact();
  }

  /** The number of droplets. */
  public int droplets() {
    return (int) share(mucusPercent, grid);
  }

  /** The number of unciliated cells. */
  public int unciliatedCells() {
    return (int) share(unciliatedPercent, grid);
  }

  /** The paper's notation, such as {@code 50x50, USL, DAU, TO, 16%, 0.5, 0%}. */
  public String notation() {
    return String.join(
        ", ",
        grid.rows() + "x" + grid.columns(),
        grid.lattice().toString(),
        updateScheme.name(),
        grid.boundary().name(),
        mucusPercent.toPlainString() + "%",
        epsilon.toPlainString(),
        unciliatedPercent.toPlainString() + "%");
  }

  /** The {@code setting_id}: 16 hexadecimal digits, the same in every study. */
  public String id() {
    return Keys.hex(Keys.of("setting", notation(), energyRule, iterations));
  }
}
