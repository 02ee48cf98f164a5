package org.metachron.engine.observe;

import java.util.function.IntToDoubleFunction;

/**
 * A periodic function of a shift or a wave vector, row by row from the top, with the origin at row
 * {@code rows / 2} and column {@code columns / 2}.
 */
@SuppressWarnings("ArrayRecordComponent")
public record CentredMap(int rows, int columns, double[] values) {
  /** From the order of a Fourier transform, which has the origin at index 0. */
  static CentredMap of(int rows, int columns, IntToDoubleFunction uncentred) {
    double[] values = new double[rows * columns];
    for (int row = 0; row < rows; row++) {
      int start = (row + rows / 2) % rows * columns;
      for (int column = 0; column < columns; column++) {
        values[start + (column + columns / 2) % columns] =
            uncentred.applyAsDouble(row * columns + column);
      }
    }
    return new CentredMap(rows, columns, values);
  }

  /** How many steps a column lies to the right of the origin. */
  public int x(int column) {
    return column - columns / 2;
  }

  /** How many steps a row lies above the origin. */
  public int y(int row) {
    return rows / 2 - row;
  }

  /**
   * The value {@code x} steps to the right of the origin and {@code y} above it, wrapping round.
   */
  public double at(int x, int y) {
    int row = Math.floorMod(rows / 2 - y, rows);
    return values[row * columns + Math.floorMod(columns / 2 + x, columns)];
  }
}
