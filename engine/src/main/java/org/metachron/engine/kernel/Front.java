package org.metachron.engine.kernel;

import org.metachron.engine.model.Grid;
import org.metachron.engine.model.Lattice;
import org.metachron.engine.model.Setting;
import org.metachron.engine.model.UpdateScheme;

/**
 * A DAU sweep as a slanted front. Each line of units runs {@link #LAG} visits behind the one before
 * it, so the visits of one step touch no common cell, and any two that do keep their order. A
 * <em>band</em> of lines fills two vectors, one with its even lines and one with its odd ones.
 *
 * @param length the units in a line
 * @param lanes the bytes in a vector
 */
public record Front(int lines, int length, int lanes) {
  /** A visit reaches one unit to either side. */
  public static final int LAG = 3;

  /** The front of a grid. */
  public static Front of(Grid grid, int lanes) {
    int length = grid.lattice() == Lattice.UHL ? grid.rows() : grid.columns();
    return new Front(grid.units() / length, length, lanes);
  }

  /** Whether a setting's sweep can be slanted. If its lines join up, each waits for the last. */
  static boolean suits(Setting setting) {
    Grid grid = setting.grid();
    return setting.updateScheme() == UpdateScheme.DAU
        && !(grid.lattice() == Lattice.UHL
            ? grid.boundary().wrapsRows()
            : grid.boundary().wrapsColumns());
  }

  /** The lines in a band. */
  public int bandLines() {
    return 2 * lanes;
  }

  /** The number of bands. The last may have spare lanes. */
  public int bands() {
    return (lines + bandLines() - 1) / bandLines();
  }

  /** The steps in which the front crosses a band. */
  public int steps() {
    return length + LAG * (bandLines() - 1);
  }

  /** The lanes that a sweep passes for each unit. All beyond one are empty. */
  double room() {
    return (double) bands() * bandLines() * steps() / lines / length;
  }
}
