package org.metachron.engine.model;

import java.util.Arrays;

/**
 * The units that each iteration visits. Units are numbered as DAU, SRAU1 or SRAU2 sweep the grid:
 * along its columns under SRAU1 and under DAU on UHL, else along its rows.
 */
public final class VisitOrder {
  private final Grid grid;
  private final UpdateScheme scheme;
  private final long key;
  private final int[] visits;

  /** The order drawn from the stream {@code key}. */
  public VisitOrder(Grid grid, UpdateScheme scheme, long key) {
    this.grid = grid;
    this.scheme = scheme;
    this.key = key;
    this.visits = new int[grid.units()];
    if (scheme == UpdateScheme.DAU) {
      Arrays.setAll(visits, unit -> unit);
    }
  }

  /** The order of a run. */
  public static VisitOrder of(RunSpec run) {
    return new VisitOrder(run.setting().grid(), run.setting().updateScheme(), run.orderKey());
  }

  /** Whether units are numbered along columns. */
  public boolean byColumn() {
    return scheme == UpdateScheme.SRAU1
        || (scheme == UpdateScheme.DAU && grid.lattice() == Lattice.UHL);
  }

  /** A unit's cell; for an L, the upper one. */
  public int cell(int unit) {
    int height = grid.lattice().cellsPerUnit();
    int unitRows = grid.rows() / height;
    int row = byColumn() ? unit % unitRows : unit / grid.columns();
    int column = byColumn() ? unit / unitRows : unit % grid.columns();
    return row * height * grid.columns() + column;
  }

  /** The units that an iteration visits, in turn. The next call overwrites the array. */
  public int[] draw(int iteration) {
    long stream = SplitMix.at(key, iteration);
    switch (scheme) {
      case DAU -> {}
      case RAU1 -> shuffle(stream, visits.length);
      case SRAU1 -> shuffle(stream, visits.length / grid.columns());
      case SRAU2 -> shuffle(stream, grid.columns());
      case RAU2 -> {
        for (int visit = 0; visit < visits.length; visit++) {
          visits[visit] = SplitMix.below(SplitMix.at(stream, visit), visits.length);
        }
      }
    }
    return visits;
  }

  /** Fisher-Yates inside out, which needs nothing of the last iteration's order. */
  private void shuffle(long stream, int strip) {
    int[] order = visits;
    for (int start = 0; start < order.length; start += strip) {
      for (int unit = start; unit < start + strip; unit++) {
        int place = start + SplitMix.below(SplitMix.at(stream, unit), unit - start + 1);
        order[unit] = order[place];
        order[place] = unit;
      }
    }
  }
}
