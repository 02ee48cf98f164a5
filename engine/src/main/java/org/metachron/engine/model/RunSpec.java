package org.metachron.engine.model;

/**
 * One run. Its numbers are a pure function of these three values.
 *
 * @param seed the study's seed
 * @param replicate counted from 0
 */
public record RunSpec(long seed, Setting setting, int replicate) {
  /** Rises whenever the same spec would give other numbers. */
  public static final int MODEL_VERSION = 2;

  /** Refuses a negative replicate. */
  public RunSpec {
    if (replicate < 0) {
      throw new IllegalArgumentException("replicate is " + replicate + "; count from 0");
    }
  }

  /** The {@code run_id}: 16 hexadecimal digits, the same in every study. */
  public String id() {
    return Keys.hex(Keys.of("run", seed, setting.id(), replicate));
  }

  /**
   * The key of a stream of random numbers that belongs to this run alone. It ignores the number of
   * iterations, so a longer run continues a shorter one.
   */
  public long key(String purpose) {
    return Keys.of(purpose, seed, replicate, setting.notation(), setting.energyRule());
  }

  /** The key of the unciliated map, shared by runs that differ only in mucus or epsilon. */
  public long mapKey() {
    return Keys.of("map", orderKey(), setting.unciliatedPercent().toPlainString());
  }

  /**
   * The key of the visiting order, shared by runs that differ only in mucus, epsilon or unciliated
   * share.
   */
  public long orderKey() {
    Grid grid = setting.grid();
    return Keys.of(
        "order",
        seed,
        replicate,
        grid.rows(),
        grid.columns(),
        grid.lattice(),
        grid.boundary(),
        setting.updateScheme(),
        setting.energyRule());
  }
}
