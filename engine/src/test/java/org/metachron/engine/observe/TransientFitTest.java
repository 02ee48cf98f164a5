package org.metachron.engine.observe;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Random;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.metachron.engine.model.Velocity;

class TransientFitTest {
  private static final int ITERATIONS = 20_000;

  @ParameterizedTest
  @CsvSource({"1.5,0.1,0.7", "40,0.1,0.7", "3000,0.1,0.7", "300,0.4,0"})
  void exponentialGivesThreeTimeConstants(double tau, double from, double to) {
    assertThat(fit(t -> to + (from - to) * Math.exp(-t / tau)))
        .isCloseTo(3 * tau, withinPercentage(0.1));
  }

  @Property(tries = 30, seed = "3")
  void noiseHardlyMovesTheFit(@ForAll long seed, @ForAll @IntRange(min = 100, max = 3000) int tau) {
    Random random = new Random(seed);
    assertThat(fit(t -> 0.6 - 0.5 * Math.exp(-1.0 * t / tau) + 0.05 * random.nextGaussian()))
        .isCloseTo(3.0 * tau, withinPercentage(10));
  }

  @Property(tries = 150, seed = "4")
  void noiseAloneHasNoTransient(@ForAll long seed, @ForAll boolean transporting) {
    Random random = new Random(seed);
    double drift = transporting ? 0.5 : 0;
    assertThat(
            fit(
                t ->
                    new Velocity(drift + 0.1 * random.nextGaussian(), 0.1 * random.nextGaussian())
                        .speed()))
        .isNull();
  }

  @Test
  void steadyOrBeatingSpeedHasNoTransient() {
    assertThat(fit(t -> 0)).isNull();
    assertThat(fit(t -> 0.1)).isNull();
    assertThat(fit(t -> 0.2 + 0.1 * (t % 2))).isNull();
    assertThat(fit(t -> 0.2 + 0.1 * (t % 4))).isNull();
  }

  @ParameterizedTest
  @ValueSource(ints = {50, 500, 2000})
  void sigmoidSettlesWithinAFewTimesItsMidpoint(int midpoint) {
    Random random = new Random(5);
    IntToDoubleFunction sigmoid = t -> 0.1 + 0.4 / (1 + Math.exp(5 - 5.0 * t / midpoint));
    assertThat(fit(t -> sigmoid.applyAsDouble(t) + 0.02 * random.nextGaussian()))
        .isBetween(1.5 * midpoint, 4.0 * midpoint);
  }

  @Test
  void quickRiseIsNotOutweighedByALongWander() {
    Random random = new Random(6);
    double[] levels = random.doubles(ITERATIONS / 500 + 1, -0.04, 0.04).toArray();
    assertThat(
            fit(
                t ->
                    0.5
                        - 0.4 * Math.exp(-t / 10.0)
                        + levels[t / 500]
                        + random.nextGaussian() / 100))
        .isBetween(20.0, 45.0);
  }

  @ParameterizedTest
  @ValueSource(ints = {5000, 12_000, 17_000})
  void lateJumpCountsThoughItFitsBadly(int jump) {
    Random random = new Random(7);
    assertThat(fit(t -> (t < jump ? 0.13 : 0.39) + 0.01 * random.nextGaussian()))
        .isBetween(1.0 * jump, 3.0 * ITERATIONS);
  }

  @Test
  void speedStillRisingAtTheEndGivesThreeTimesTheRun() {
    assertThat(fit(t -> 0.1 + 0.3 * t / ITERATIONS)).isEqualTo(3.0 * ITERATIONS);
  }

  @Test
  void runOfAFewIterationsHasNoTransient() {
    assertThat(Ensemble.transientTime(4, new double[] {0, 0.5, 0.75, 0.875})).isNull();
  }

  private static Double fit(IntToDoubleFunction speed) {
    int[] last = SpeedSeries.lastIterations(ITERATIONS);
    double[] means = new double[last.length];
    for (int bin = 0; bin < last.length; bin++) {
      int first = bin == 0 ? 1 : last[bin - 1] + 1;
      means[bin] = IntStream.rangeClosed(first, last[bin]).mapToDouble(speed).average().orElse(0);
    }
    return Ensemble.transientTime(ITERATIONS, means);
  }
}
