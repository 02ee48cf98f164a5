package org.metachron.engine.observe;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.metachron.engine.observe.Fixtures.AT_REST;
import static org.metachron.engine.observe.Fixtures.tissue;
import static org.metachron.engine.observe.Fixtures.torus;

import java.util.Arrays;
import java.util.Random;
import java.util.function.IntBinaryOperator;
import java.util.function.IntFunction;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.metachron.engine.model.Boundary;
import org.metachron.engine.model.Grid;
import org.metachron.engine.model.Lattice;
import org.metachron.engine.model.Velocity;

class WaveFieldTest {
  private static final Velocity LEFT = new Velocity(-0.5, 0);
  private static final Grid LS = new Grid(16, 24, Lattice.BHL_L, Boundary.TO);

  @Test
  void planeWaveHasItsWaveVectorAndDrift() {
    // Crests 16 cells apart along each axis, which move up and to the right. Rows count down.
    WaveField wave = of(torus(32, 48), t -> (i, j) -> Math.floorMod(j - i - t, 16) / 8);
    assertThat(wave.directed()).isTrue();
    assertThat(wave.peak()).isEqualTo(new WaveField.WaveVector(1.0 / 16, 1.0 / 16));
    assertThat(wave.wavelength()).isCloseTo(16 / Math.sqrt(2), within(1e-12));
    assertThat(wave.drift()).isEqualTo(new Velocity(0.5, 0.5));
    assertThat(wave.angleToTransport()).isCloseTo(135, within(1e-9));
    assertThat(Arrays.stream(wave.power().values()).sum()).isCloseTo(1, within(1e-12));
    // The fundamental's share of a square wave of 16 samples.
    assertThat(wave.power().at(3, 2))
        .isCloseTo(2 / Math.pow(8 * Math.sin(Math.PI / 16), 2), within(1e-12));
    assertThat(wave.kx(24 + 3)).isEqualTo(1.0 / 16);
    assertThat(wave.ky(16 - 2)).isEqualTo(1.0 / 16);
  }

  @Test
  void patternDriftsUnderTheBeat() {
    int[] pattern = new Random(1).ints(21 * 40, 0, 2).toArray();
    WaveField wave = of(torus(21, 40), t -> (i, j) -> pattern[i * 40 + (j + t / 2) % 40] ^ (t % 2));
    assertThat(wave.drift()).isEqualTo(new Velocity(-0.5, 0));
    assertThat(wave.correlations())
        .extracting(WaveField.Correlation::lag)
        .containsExactly(0, 2, 4, 8, 16);
    assertThat(wave.correlations())
        .allSatisfy(lag -> assertThat(lag.map().at(-lag.lag() / 2, 0)).isEqualTo(1));
  }

  @Test
  void fourPhasesGiveADirectionToAWaveAtTheFreeBeat() {
    // Each L is a quarter beat behind the one on its left and the one above it.
    WaveField wave = of(LS, t -> (i, j) -> psiOfL(i, t - j - i / 2));
    assertThat(wave.peak()).isEqualTo(new WaveField.WaveVector(0.25, -0.125));
    assertThat(wave.mean().x()).isCloseTo(0.25, within(1e-12));
    assertThat(wave.mean().y()).isCloseTo(-0.125, within(1e-12));
    assertThat(wave.directionality()).isCloseTo(1, within(1e-12));
    assertThat(wave.power().rows()).isEqualTo(8);
    assertThat(wave.drift()).isEqualTo(AT_REST);
  }

  @Test
  void binaryWaveHasAWavelengthButNoDirection() {
    WaveField wave = of(torus(12, 24), t -> (i, j) -> (j / 3 + t) % 2);
    assertThat(wave.wavelength()).isCloseTo(6, within(1e-12));
    assertUndirected(wave);
  }

  @Test
  void lsHalfABeatApartHaveNoDirection() {
    assertUndirected(of(LS, t -> (i, j) -> psiOfL(i, t + 2 * j)));
    assertUndirected(of(LS, t -> (i, j) -> psiOfL(i, t + 2 * j - i / 2)));
  }

  @ParameterizedTest
  @ValueSource(ints = {2, 3, 4, 8})
  void standingWaveHasNoDirection(int halfPeriod) {
    assertUndirected(of(torus(12, 24), t -> (i, j) -> (j / 4 + t / halfPeriod) % 2));
  }

  @Test
  void unisonHasNeitherWavelengthNorDirection() {
    WaveField wave = of(LS, t -> (i, j) -> psiOfL(i, t));
    assertThat(wave.wavelength()).isNull();
    assertUndirected(wave);
  }

  @Test
  void noiseHasNoDirection() {
    Random random = new Random(2);
    assertUndirected(of(torus(20, 20), t -> (i, j) -> random.nextInt(2)));
  }

  @Property(tries = 15, seed = "7")
  void strictTransformEqualsTheDirectSum(
      @ForAll @IntRange(min = 2, max = 13) int rows,
      @ForAll @IntRange(min = 4, max = 13) int columns) {
    double[] values = new Random(3).doubles(2L * rows * columns).toArray();
    double[] expected = new double[values.length];
    for (int k = 0; k < rows * columns; k++) {
      for (int r = 0; r < rows * columns; r++) {
        int down = (k / columns) * (r / columns);
        int right = (k % columns) * (r % columns);
        double angle = -2 * Math.PI * ((double) down / rows + (double) right / columns);
        expected[2 * k] += values[2 * r] * Math.cos(angle) - values[2 * r + 1] * Math.sin(angle);
        expected[2 * k + 1] +=
            values[2 * r] * Math.sin(angle) + values[2 * r + 1] * Math.cos(angle);
      }
    }
    StrictFourier.forward(values, rows, columns);
    assertThat(values).containsExactly(expected, within(1e-10));
  }

  private static void assertUndirected(WaveField wave) {
    assertThat(wave.directed()).isFalse();
    assertThat(Arrays.asList(wave.mean(), wave.peak(), wave.drift(), wave.angleToTransport()))
        .containsOnlyNulls();
  }

  /** The lower cell flips first, then the upper. */
  private static int psiOfL(int row, int phase) {
    int[] cycle = row % 2 == 0 ? new int[] {0, 0, 1, 1} : new int[] {0, 1, 1, 0};
    return cycle[Math.floorMod(phase, 4)];
  }

  private static WaveField of(Grid grid, IntFunction<IntBinaryOperator> psi) {
    FrameObserver observer = new FrameObserver(grid, FrameObserver.FRAMES);
    for (int t = 1; t <= FrameObserver.FRAMES; t++) {
      observer.see(t, new long[][] {Bits.states(tissue(grid, psi.apply(t)))}, 0);
    }
    return observer.waveField(Bits.ciliated(tissue(grid, psi.apply(0))), LEFT);
  }
}
