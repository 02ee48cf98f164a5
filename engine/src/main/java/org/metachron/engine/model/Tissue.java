package org.metachron.engine.model;

/** The state of one run: for every field, its droplets or that an actuator covers it. Mutable. */
public final class Tissue {
  /** The content of a field that its actuator covers. */
  public static final int COVERED = -1;

  private final Grid grid;
  private final int[] fields;

  /** A tissue on the given array, two fields per cell. The array is not copied. */
  public Tissue(Grid grid, int[] fields) {
    if (fields.length != 2 * grid.cells()) {
      throw new IllegalArgumentException(fields.length + " fields do not fit " + grid);
    }
    this.grid = grid;
    this.fields = fields;
  }

  /** The state of a run before its first iteration. */
  public static Tissue initial(RunSpec run) {
    return random(run.setting(), run.key("start"), run.mapKey());
  }

  /** A start drawn from two streams: one for states and droplets, one for the unciliated map. */
  public static Tissue random(Setting setting, long key, long mapKey) {
    int cells = setting.grid().cells();
    Tissue tissue = new Tissue(setting.grid(), new int[2 * cells]);
    long states = SplitMix.at(key, 0);
    long coins = 0;
    for (int cell = 0; cell < cells; cell++, coins >>>= 1) {
      if (cell % Long.SIZE == 0) {
        coins = SplitMix.at(states, cell / Long.SIZE);
      }
      tissue.fields[2 * cell + (int) (coins & 1)] = COVERED;
    }
    // Floyd's sampling: distinct cells in one draw each, however many are taken.
    for (int last = cells - setting.unciliatedCells(); last < cells; last++) {
      int drawn = SplitMix.below(SplitMix.at(mapKey, last), last + 1);
      int cell = tissue.ciliated(drawn) ? drawn : last;
      tissue.fields[2 * cell] = 0;
      tissue.fields[2 * cell + 1] = 0;
    }
    long mucus = SplitMix.at(key, 1);
    for (int droplet = 0, droplets = setting.droplets(); droplet < droplets; droplet++) {
      tissue.seed(SplitMix.at(mucus, droplet));
    }
    return tissue;
  }

  /**
   * Drops a droplet on the cell that the random bits select: on its free field, or on the field
   * that bit 0 names if it has two.
   */
  public void seed(long bits) {
    int field = 2 * SplitMix.below(bits, grid.cells()) + (int) (bits & 1);
    fields[field ^ (fields[field] >>> 31)]++;
  }

  /** The tissue's shape. */
  public Grid grid() {
    return grid;
  }

  /** The array itself: droplets or {@link #COVERED} at {@code 2 * cell + field}. */
  public int[] fields() {
    return fields;
  }

  /** Whether a cell has an actuator. */
  public boolean ciliated(int cell) {
    return (fields[2 * cell] | fields[2 * cell + 1]) < 0;
  }

  /** The field that a cell's actuator covers, psi. 0 for an unciliated cell. */
  public int state(int cell) {
    return fields[2 * cell + 1] >>> 31;
  }

  /** The droplets on both fields of a cell. */
  public int droplets(int cell) {
    return Math.max(fields[2 * cell], 0) + Math.max(fields[2 * cell + 1], 0);
  }

  /** Inverts a ciliated cell's actuator. Any droplets stay in the cell, on the field it frees. */
  public void invert(int cell) {
    int first = fields[2 * cell];
    fields[2 * cell] = fields[2 * cell + 1];
    fields[2 * cell + 1] = first;
  }

  /** An independent copy. */
  public Tissue copy() {
    return new Tissue(grid, fields.clone());
  }
}
