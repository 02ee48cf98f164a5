package org.metachron.engine.observe;

import java.util.List;
import org.metachron.engine.model.Grid;

/**
 * Consecutive states as a complex signal z = exp(-i phase) on the sites: cells with two phases, or
 * Ls with four. A site with an unciliated cell is 0. The sign makes a wave exp(i (k r - omega t))
 * with positive omega, so that k points where the crests go.
 */
final class Phases {
  private static final int[] REAL = {1, 0, -1, 0};
  private static final int[] IMAGINARY = {0, -1, 0, 1};

  private final Grid grid;
  private final long[] ciliated;
  private final List<long[]> frames;

  Phases(Grid grid, long[] ciliated, List<long[]> frames) {
    this.grid = grid;
    this.ciliated = ciliated;
    this.frames = frames;
  }

  int frames() {
    return frames.size();
  }

  int cellsPerRow() {
    return grid.lattice().cellsPerUnit();
  }

  int rows() {
    return grid.rows() / cellsPerRow();
  }

  int columns() {
    return grid.columns();
  }

  int sites() {
    return grid.units();
  }

  /** The iterations in which a free site goes through all of its phases. */
  int beat() {
    return 2 * cellsPerRow();
  }

  /** The number of sites that have a phase. */
  int beating() {
    int count = 0;
    for (int site = 0; site < sites(); site++) {
      int upper = site / columns() * cellsPerRow() * columns() + site % columns();
      count += Bits.get(ciliated, upper) & Bits.get(ciliated, lower(upper));
    }
    return count;
  }

  /** Adds a frame's signal, times a complex factor, to real and imaginary parts held in turn. */
  void addTo(double[] sum, int frame, double real, double imaginary) {
    long[] states = frames.get(frame);
    int next = 0;
    for (int row = 0; row < grid.rows(); row += cellsPerRow()) {
      for (int upper = row * columns(); upper < (row + 1) * columns(); upper++, next += 2) {
        int lower = lower(upper);
        if ((Bits.get(ciliated, upper) & Bits.get(ciliated, lower)) != 0) {
          // An L goes through (upper, lower) = 00, 01, 11, 10. A lone cell has only 00 and 11.
          int psi = Bits.get(states, upper);
          int quarter = 2 * psi + (psi ^ Bits.get(states, lower));
          sum[next] += REAL[quarter] * real - IMAGINARY[quarter] * imaginary;
          sum[next + 1] += REAL[quarter] * imaginary + IMAGINARY[quarter] * real;
        }
      }
    }
  }

  private int lower(int upper) {
    return upper + (cellsPerRow() - 1) * columns();
  }
}
