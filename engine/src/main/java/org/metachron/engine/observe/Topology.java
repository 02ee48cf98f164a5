package org.metachron.engine.observe;

import org.metachron.engine.model.Grid;
import org.metachron.engine.model.Tissue;

/**
 * Each cell's degrees in two directed graphs, row by row. A degree counts distinct cells.
 *
 * @param mucusIn the cells that can push droplets onto it
 * @param mucusOut the cells that it can push droplets onto
 * @param lockIn the cells that can take part in locking its actuator
 * @param lockOut the cells whose actuators it can take part in locking
 */
@SuppressWarnings("ArrayRecordComponent")
public record Topology(
    int rows, int columns, byte[] mucusIn, byte[] mucusOut, byte[] lockIn, byte[] lockOut) {
  private static final int NEIGHBOURS = 3;

  /** The graphs of a tissue, which depend on its grid and its unciliated cells alone. */
  static Topology of(Tissue tissue) {
    Grid grid = tissue.grid();
    int cells = grid.cells();
    byte[] mucusIn = new byte[cells];
    byte[] mucusOut = new byte[cells];
    byte[] lockIn = new byte[cells];
    byte[] lockOut = new byte[cells];
    int[] reached = new int[2 * NEIGHBOURS];
    int[] locking = new int[2 * NEIGHBOURS];
    for (int cell = 0; cell < cells; cell++) {
      for (int field = 0; field < 2; field++) {
        // A lock needs all three neighbours covered, so one that is always free rules it out.
        boolean lockable = tissue.ciliated(cell);
        int start = field * NEIGHBOURS;
        for (int k = 0; k < NEIGHBOURS; k++) {
          int neighbour = grid.neighbour(2 * cell + field, k);
          reached[start + k] = neighbour == Grid.OUTSIDE ? Grid.OUTSIDE : neighbour / 2;
          lockable &= neighbour != Grid.OUTSIDE && tissue.ciliated(neighbour / 2);
        }
        for (int k = start; k < start + NEIGHBOURS; k++) {
          locking[k] = lockable ? reached[k] : Grid.OUTSIDE;
        }
      }
      link(cell, reached, mucusOut, mucusIn);
      link(cell, locking, lockIn, lockOut);
    }
    return new Topology(grid.rows(), grid.columns(), mucusIn, mucusOut, lockIn, lockOut);
  }

  /** Counts an edge between a cell and each distinct one of the others, at both of its ends. */
  private static void link(int cell, int[] others, byte[] atCell, byte[] atOther) {
    for (int k = 0; k < others.length; k++) {
      boolean fresh = others[k] != Grid.OUTSIDE;
      for (int earlier = 0; earlier < k; earlier++) {
        fresh &= others[earlier] != others[k];
      }
      if (fresh) {
        atCell[cell]++;
        atOther[others[k]]++;
      }
    }
  }
}
