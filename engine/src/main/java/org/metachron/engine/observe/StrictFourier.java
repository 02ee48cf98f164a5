package org.metachron.engine.observe;

import java.util.Arrays;
import org.apache.commons.math3.transform.DftNormalization;
import org.apache.commons.math3.transform.FastFourierTransformer;
import org.apache.commons.math3.transform.TransformType;

/**
 * A Fourier transform of any length that gives the same bits on every JDK and CPU, for results that
 * cannot be rounded to whole numbers. Commons Math's transform uses tabulated roots of unity but
 * takes only powers of two; Bluestein's chirp turns any length into a convolution of such a one.
 */
final class StrictFourier {
  private final int length;

  // Real parts, then imaginary parts.
  private final double[][] chirp;
  private final double[][] filter;
  private final double[][] work;

  private StrictFourier(int length) {
    this.length = length;
    int padded = Integer.highestOneBit(2 * length - 1) * 2;
    chirp = new double[2][length];
    filter = new double[2][padded];
    work = new double[2][padded];
    for (int k = 0; k < length; k++) {
      double angle = Math.PI * (double) ((long) k * k % (2L * length)) / length;
      chirp[0][k] = StrictMath.cos(angle);
      chirp[1][k] = -StrictMath.sin(angle);
      filter[0][k] = filter[0][(padded - k) % padded] = chirp[0][k];
      filter[1][k] = filter[1][(padded - k) % padded] = -chirp[1][k];
    }
    FastFourierTransformer.transformInPlace(
        filter, DftNormalization.STANDARD, TransformType.FORWARD);
  }

  /** Transforms a row-major grid of real and imaginary parts in turn, in place. */
  static void forward(double[] values, int rows, int columns) {
    StrictFourier alongRows = new StrictFourier(columns);
    for (int row = 0; row < rows; row++) {
      alongRows.transform(values, 2 * row * columns, 2);
    }
    StrictFourier alongColumns = new StrictFourier(rows);
    for (int column = 0; column < columns; column++) {
      alongColumns.transform(values, 2 * column, 2 * columns);
    }
  }

  private void transform(double[] values, int start, int stride) {
    Arrays.fill(work[0], 0);
    Arrays.fill(work[1], 0);
    for (int k = 0; k < length; k++) {
      work[0][k] = values[start + k * stride];
      work[1][k] = values[start + k * stride + 1];
    }
    multiplyBy(chirp);
    FastFourierTransformer.transformInPlace(work, DftNormalization.STANDARD, TransformType.FORWARD);
    multiplyBy(filter);
    FastFourierTransformer.transformInPlace(work, DftNormalization.STANDARD, TransformType.INVERSE);
    multiplyBy(chirp);
    for (int k = 0; k < length; k++) {
      values[start + k * stride] = work[0][k];
      values[start + k * stride + 1] = work[1][k];
    }
  }

  private void multiplyBy(double[][] factors) {
    for (int k = 0; k < factors[0].length; k++) {
      double real = work[0][k] * factors[0][k] - work[1][k] * factors[1][k];
      work[1][k] = work[0][k] * factors[1][k] + work[1][k] * factors[0][k];
      work[0][k] = real;
    }
  }
}
