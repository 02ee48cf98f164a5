package org.metachron.engine.model;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.function.IntUnaryOperator;
import org.apache.commons.math3.stat.inference.ChiSquareTest;

/** Chi-squared checks on counts, each at a level of one in a million. */
final class Counts {
  private static final double LEVEL = 1e-6;

  private Counts() {}

  static void assertUniform(long[] counts) {
    double[] expected = new double[counts.length];
    Arrays.fill(expected, 1);
    assertThat(new ChiSquareTest().chiSquareTest(expected, counts))
        .as("p of uniform counts")
        .isGreaterThan(LEVEL);
  }

  /** Checks that so many draws fall evenly on the values below {@code values}. */
  static void assertUniform(int values, int draws, IntUnaryOperator draw) {
    long[] counts = new long[values];
    for (int k = 0; k < draws; k++) {
      counts[draw.applyAsInt(k)]++;
    }
    assertUniform(counts);
  }
}
