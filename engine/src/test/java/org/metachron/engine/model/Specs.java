package org.metachron.engine.model;

import java.math.BigDecimal;

/** Settings and runs for tests. */
public final class Specs {
  private Specs() {}

  /** The lattice with the paper's name. */
  public static Lattice lattice(String name) {
    return Lattice.valueOf(name.replace('+', '_'));
  }

  /** A setting from words such as {@code 6x8 USL DAU TO 16 0.5 0}, and optionally a rule. */
  public static Setting setting(String text, int iterations) {
    String[] words = text.split("[ x]", -1);
    return new Setting(
        new Grid(
            Integer.parseInt(words[0]),
            Integer.parseInt(words[1]),
            lattice(words[2]),
            Boundary.valueOf(words[4])),
        UpdateScheme.valueOf(words[3]),
        new BigDecimal(words[5]),
        new BigDecimal(words[6]),
        new BigDecimal(words[7]),
        words.length > 8 ? EnergyRule.valueOf(words[8]) : EnergyRule.ACTUAL,
        iterations);
  }

  /** A replicate of {@link #setting} under seed 1. */
  public static RunSpec run(String text, int replicate) {
    return new RunSpec(1, setting(text, 100), replicate);
  }

  /** The smallest grid of at least this size that the lattice tiles. */
  public static Grid fitting(int rows, int columns, Lattice lattice, Boundary boundary) {
    boolean evenRows = lattice == Lattice.BHL_L || (lattice == Lattice.BHL && boundary.wrapsRows());
    boolean evenColumns = lattice == Lattice.UHL && boundary.wrapsColumns();
    return new Grid(
        rows + (evenRows ? rows % 2 : 0),
        columns + (evenColumns ? columns % 2 : 0),
        lattice,
        boundary);
  }
}
