package org.metachron.engine.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class EnergyTest {
  private static Energy energy(String epsilon, EnergyRule rule) {
    return new Energy(new BigDecimal(epsilon), rule);
  }

  /** The last column is the ratio of the products of factorials, after over before. */
  @ParameterizedTest
  @CsvSource({
    "ACTUAL, 1, 1, 0, 0, 1, 2",
    "ACTUAL, 7, 7, 0, 0, 1, 3432",
    "ACTUAL, 3, 0, 0, 0, 2, 0.3333333333",
    "ACTUAL, 1, 1999, 0, 0, 1, 2000",
    "RELAXED, 3, 0, 0, 0, 2, 2",
    "RELAXED, 4, 0, 0, 0, 1, 6"
  })
  void workIsTheLogarithmOfARatioOfFactorials(
      EnergyRule rule, int own, int a, int b, int c, int n, double ratio) {
    assertThat((double) energy("0.5", rule).work(own, a, b, c, n) / Energy.ONE)
        .isCloseTo(Math.log(ratio), within(1e-8));
  }

  /** Products of factorials in whole numbers give the true sign. */
  @Test
  void equalProductsTieExactly() {
    Energy energy = energy("0", EnergyRule.ACTUAL);
    int ties = 0;
    for (int digits = 0; digits < 9 * 9 * 9 * 9; digits++) {
      int[] piles = {1 + digits % 9, digits / 9 % 9, digits / 81 % 9, digits / 729};
      int all = Arrays.stream(piles).sum();
      int sign = product(all / 3, (all + 1) / 3, (all + 2) / 3).compareTo(product(piles));
      assertThat(Long.signum(energy.work(piles[0], piles[1], piles[2], piles[3], 3)))
          .as(Arrays.toString(piles))
          .isEqualTo(sign);
      ties += sign == 0 ? 1 : 0;
    }
    assertThat(ties).isGreaterThan(20);
  }

  private static BigDecimal product(int... piles) {
    return Arrays.stream(piles)
        .flatMap(pile -> IntStream.rangeClosed(1, pile))
        .mapToObj(BigDecimal::valueOf)
        .reduce(BigDecimal.ONE, BigDecimal::multiply);
  }
}
