package org.metachron.engine.observe;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.metachron.engine.observe.Fixtures.tissue;
import static org.metachron.engine.observe.Fixtures.torus;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.metachron.engine.model.Grid;
import org.metachron.engine.model.Tissue;

class AutocorrelationTest {
  @Property(tries = 60, seed = "1")
  void transformEqualsTheDirectSum(
      @ForAll @IntRange(min = 4, max = 17) int rows,
      @ForAll @IntRange(min = 4, max = 17) int columns,
      @ForAll boolean gaps,
      @ForAll long seed) {
    Random random = new Random(seed);
    Tissue tissue =
        tissue(
            torus(rows, columns),
            (i, j) -> i == 0 && j < 2 ? j : gaps ? random.nextInt(3) - 1 : random.nextInt(2));
    int[] ciliated = IntStream.range(0, rows * columns).filter(tissue::ciliated).toArray();
    long ones = Arrays.stream(ciliated).map(tissue::state).sum();
    long[] deviation = new long[rows * columns];
    for (int cell : ciliated) {
      deviation[cell] = (long) ciliated.length * tissue.state(cell) - ones;
    }
    double variance = (double) Arrays.stream(deviation).map(d -> d * d).sum();
    CentredMap map = of(tissue).centred();
    for (int down = 0; down < rows; down++) {
      for (int right = 0; right < columns; right++) {
        long sum = 0;
        for (int cell = 0; cell < deviation.length; cell++) {
          int other = (cell / columns + down) % rows * columns + (cell + right) % columns;
          sum += deviation[cell] * deviation[other];
        }
        // Whole numbers on both sides, so the quotients agree to the bit.
        assertThat(map.at(right, -down)).isEqualTo((double) sum / variance);
      }
    }
    assertThat(map.values()[rows / 2 * columns + columns / 2]).isEqualTo(1);
  }

  @Test
  void uniformStateReachesAlongHalfTheDiagonalAndHasNoDirection() {
    Autocorrelation.Line line = of(tissue(torus(50, 50), (i, j) -> 1)).longestLine();
    assertThat(line.length()).isCloseTo(25 * Math.sqrt(2), within(1e-12));
    assertThat(line.direction()).isNull();
  }

  @Test
  void lineEndsWhereItPassesHalfTheShortSide() {
    // At 6 degrees, 42 cells along is 4.41 across and 43 is 4.52: 85 samples. At 5 all 100 fit.
    double expected = 50 / Math.cos(Math.toRadians(5));
    assertThat(of(tissue(torus(8, 100), (i, j) -> 0)).longestLine().length())
        .isCloseTo(expected, within(1e-12));
    assertThat(of(tissue(torus(100, 8), (i, j) -> 0)).longestLine().length())
        .isCloseTo(expected, within(1e-12));
  }

  @Test
  void singleCellGivesTheClosedForm() {
    // C is 1 at the origin and -1 / (N - 1) elsewhere, so the diagonal's stride wins.
    Tissue tissue = tissue(torus(9, 9), (i, j) -> i == 2 && j == 5 ? 1 : 0);
    assertThat(of(tissue).longestLine().length())
        .isCloseTo((1 + 8.0 / 80) * Math.sqrt(2) / 2, within(1e-12));
  }

  @Test
  void directionCountsAnticlockwiseWithYUp() {
    Grid grid = torus(40, 40);
    Autocorrelation.Line rising = of(tissue(grid, (i, j) -> i + j == 39 ? 1 : 0)).longestLine();
    assertThat(rising.direction()).isEqualTo(45);
    assertThat(rising.length()).isCloseTo(20 * Math.sqrt(2), within(1e-12));
    assertThat(of(tissue(grid, (i, j) -> i == j ? 1 : 0)).longestLine().direction()).isEqualTo(135);
    // One degree off an axis takes the same samples with a longer stride.
    assertThat(of(tissue(grid, (i, j) -> i == 3 ? 1 : 0)).longestLine().direction()).isEqualTo(1);
    assertThat(of(tissue(grid, (i, j) -> j == 3 ? 1 : 0)).longestLine().direction()).isEqualTo(89);
  }

  @Test
  void tissueWithoutCiliaHasNoCorrelation() {
    assertThat(of(tissue(torus(4, 4), (i, j) -> -1))).isNull();
  }

  @Test
  void largeTransformStartsNoThreadThatOutlivesTheProgram() {
    List<Thread> before = List.copyOf(Thread.getAllStackTraces().keySet());
    of(tissue(torus(256, 256), (i, j) -> i * j % 3 % 2));
    assertThat(Thread.getAllStackTraces().keySet())
        .allMatch(thread -> thread.isDaemon() || before.contains(thread));
  }

  private static Autocorrelation of(Tissue tissue) {
    return Autocorrelation.of(tissue.grid(), Bits.states(tissue), Bits.ciliated(tissue));
  }
}
