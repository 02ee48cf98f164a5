package org.metachron.engine.observe;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.metachron.engine.model.Grid;

/** The circular autocorrelation C of one state, and the correlation length that follows from it. */
final class Autocorrelation {
  /**
   * The line through the origin along which C reaches farthest.
   *
   * @param length in cells
   * @param direction in degrees anticlockwise from the x axis; null for a uniform state
   */
  record Line(double length, @Nullable Double direction) {}

  // By the whole degrees between a line and its dominant axis, so that mirror images tie exactly.
  private static final double[] SLOPES = new double[46];
  private static final double[] STRIDES = new double[46];

  static {
    Arrays.setAll(SLOPES, k -> k == 45 ? 1 : StrictMath.tan(k * Math.PI / 180));
    Arrays.setAll(STRIDES, k -> Math.sqrt(1 + SLOPES[k] * SLOPES[k]));
  }

  private final int rows;
  private final int columns;
  private final boolean uniform;

  /** A multiple of C in whole numbers, by shift down and right. */
  private final double[] values;

  private Autocorrelation(Grid grid, boolean uniform, double[] values) {
    this.rows = grid.rows();
    this.columns = grid.columns();
    this.uniform = uniform;
    this.values = values;
  }

  /** Null if no cell is ciliated. */
  static @Nullable Autocorrelation of(Grid grid, long[] states, long[] ciliated) {
    int actuators = Bits.count(ciliated);
    int ones = Bits.count(states);
    if (actuators == 0) {
      return null;
    }
    if (ones == 0 || ones == actuators) {
      double[] values = new double[grid.cells()];
      Arrays.fill(values, 1);
      return new Autocorrelation(grid, true, values);
    }
    return new Autocorrelation(grid, false, covariances(grid, states, ciliated));
  }

  /**
   * With n actuators of which k have psi = 1, n^2 times the sum of products at a shift is n (n - k)
   * A1 + n k A0 - k (n - k) A. Here A1, A0 and A count the pairs at that shift in which both cells
   * have psi = 1, both have psi = 0, and both are ciliated.
   */
  private static double[] covariances(Grid grid, long[] states, long[] ciliated) {
    int cells = grid.cells();
    CountingFourier fourier = new CountingFourier(grid.rows(), grid.columns());
    // Ones as real and zeros as imaginary parts: one transform serves both, there and back.
    double[] pairs = new double[2 * cells];
    for (int cell = 0; cell < cells; cell++) {
      pairs[2 * cell + 1 - Bits.get(states, cell)] = Bits.get(ciliated, cell);
    }
    fourier.forward(pairs);
    double[] ciliatedPairs = Bits.count(ciliated) == cells ? null : new double[2 * cells];
    toPowers(grid, pairs, ciliatedPairs);
    fourier.toCounts(pairs);
    if (ciliatedPairs != null) {
      fourier.toCounts(ciliatedPairs);
    }
    double n = Bits.count(ciliated);
    double k = Bits.count(states);
    double[] values = new double[cells];
    for (int shift = 0; shift < cells; shift++) {
      double both = ciliatedPairs == null ? cells : ciliatedPairs[2 * shift];
      values[shift] =
          n * (n - k) * pairs[2 * shift] + n * k * pairs[2 * shift + 1] - k * (n - k) * both;
    }
    return values;
  }

  /** Turns the transform of p + iq into |P|^2 + i |Q|^2, and puts |P + Q|^2 into {@code ofSum}. */
  private static void toPowers(Grid grid, double[] spectrum, double @Nullable [] ofSum) {
    for (int row = 0; row < grid.rows(); row++) {
      int mirrorRow = row == 0 ? 0 : grid.rows() - row;
      for (int column = 0; column < grid.columns(); column++) {
        int here = 2 * (row * grid.columns() + column);
        int mirror = 2 * (mirrorRow * grid.columns() + (column == 0 ? 0 : grid.columns() - column));
        if (mirror < here) {
          continue;
        }
        double realP = (spectrum[here] + spectrum[mirror]) / 2;
        double imaginaryP = (spectrum[here + 1] - spectrum[mirror + 1]) / 2;
        double realQ = (spectrum[here + 1] + spectrum[mirror + 1]) / 2;
        double imaginaryQ = (spectrum[mirror] - spectrum[here]) / 2;
        spectrum[here] = spectrum[mirror] = power(realP, imaginaryP);
        spectrum[here + 1] = spectrum[mirror + 1] = power(realQ, imaginaryQ);
        if (ofSum != null) {
          ofSum[here] = ofSum[mirror] = power(realP + realQ, imaginaryP + imaginaryQ);
        }
      }
    }
  }

  private static double power(double real, double imaginary) {
    return real * real + imaginary * imaginary;
  }

  /** C with the zero shift in the middle. */
  CentredMap centred() {
    return CentredMap.of(rows, columns, shift -> values[shift] / values[0]);
  }

  /** Of lines that tie, the one at the smallest angle. */
  Line longestLine() {
    double longest = 0;
    int direction = 0;
    for (int degrees = 0; degrees < 180; degrees++) {
      double length = lengthAlong(degrees);
      if (length > longest) {
        longest = length;
        direction = degrees;
      }
    }
    return new Line(longest, uniform ? null : Double.valueOf(direction));
  }

  private double lengthAlong(int degrees) {
    int fromHorizontal = Math.min(degrees, 180 - degrees);
    // A diagonal has no dominant axis. The shorter one makes a transposed grid give the same.
    boolean horizontal = fromHorizontal == 45 ? columns <= rows : fromHorizontal < 45;
    int tilt = horizontal ? fromHorizontal : 90 - fromHorizontal;
    // Rows count downwards, so a line that rises to the right has a negative slope.
    double slope = degrees < 90 ? -SLOPES[tilt] : SLOPES[tilt];
    int length = horizontal ? columns : rows;
    int breadth = horizontal ? rows : columns;
    double sum = 0;
    for (int along = -(length / 2); along < length - length / 2; along++) {
      int across = (int) Math.rint(along * slope);
      if (2 * Math.abs(across) <= breadth) {
        int a = along < 0 ? along + length : along;
        int b = across < 0 ? across + breadth : across;
        sum += Math.abs(values[horizontal ? b * columns + a : a * columns + b]);
      }
    }
    return sum / values[0] * STRIDES[tilt] / 2;
  }
}
