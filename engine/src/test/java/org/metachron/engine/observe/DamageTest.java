package org.metachron.engine.observe;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.metachron.engine.observe.Fixtures.percents;
import static org.metachron.engine.observe.Fixtures.result;
import static org.metachron.engine.observe.Fixtures.run;
import static org.metachron.engine.observe.Fixtures.start;
import static org.metachron.engine.observe.Fixtures.torus;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.metachron.engine.kernel.Flow;
import org.metachron.engine.kernel.Kernel;
import org.metachron.engine.kernel.KernelChoice;
import org.metachron.engine.kernel.Kernels;
import org.metachron.engine.model.RunSpec;
import org.metachron.engine.model.Tissue;
import org.metachron.engine.model.UpdateScheme;

class DamageTest {
  private static final RunSpec RUN = run(torus(10, 10), UpdateScheme.RAU1, 64, 10, 120);

  @ParameterizedTest
  @CsvSource({"5,5", "1,1", "0.5,0", "50,45", "100,90"})
  void twinInvertsItsShareOfTheNinetyActuators(BigDecimal percent, int inverted) {
    Tissue start = Tissue.initial(RUN);
    Tissue twin = DamageObserver.twin(RUN, start, percent);
    assertThat(differing(start, twin)).isEqualTo(inverted);
    assertThat(IntStream.range(0, 100))
        .allMatch(cell -> twin.droplets(cell) == start.droplets(cell))
        .allMatch(cell -> twin.ciliated(cell) == start.ciliated(cell));
  }

  @Test
  void twinDoesNotDependOnTheOtherTwins() {
    assertThat(damage(RUN, 2, 5, 20).get(1))
        .usingRecursiveComparison()
        .isEqualTo(damage(RUN, 5).get(0));
  }

  @Test
  void damageIsTheLeastDistanceOfFourIterations() {
    Kernel kernel = Kernels.create(KernelChoice.REFERENCE, List.of(RUN, RUN));
    kernel.load(0, Tissue.initial(RUN));
    kernel.load(1, DamageObserver.twin(RUN, Tissue.initial(RUN), BigDecimal.TEN));
    List<Tissue> run = new ArrayList<>();
    List<Tissue> twin = new ArrayList<>();
    for (int t = 0; t <= 120; t++) {
      run.add(kernel.tissue(0));
      twin.add(kernel.tissue(1));
      kernel.iterate(t, new Flow(2));
    }
    DamageSeries series = damage(RUN, 10).get(0);
    assertThat(series.iteration()).startsWith(0, 1, 2).endsWith(120);
    for (int k = 0; k < series.iteration().length; k++) {
      int at = series.iteration()[k];
      int least = 90;
      int leastShifted = 90;
      for (int t = Math.max(0, at - 3); t <= at; t++) {
        least = Math.min(least, differing(run.get(t), twin.get(t)));
        leastShifted = Math.min(leastShifted, differing(run.get(t), twin.get(at)));
      }
      assertThat(series.damage()[k]).isEqualTo(least / 90.0);
      assertThat(series.shiftedDamage()[k]).isEqualTo(leastShifted / 90.0);
    }
  }

  @Test
  void onlyTheShiftedDamageHidesAnOppositePhase() {
    DamageSeries series = damage(run(torus(6, 6), UpdateScheme.DAU, 0, 0, 60), 100).get(0);
    assertThat(series.damage()).containsOnly(1);
    assertThat(Arrays.stream(series.shiftedDamage()).skip(1).toArray()).containsOnly(0);
  }

  @Test
  void shareOutOfRangeIsRefused() {
    assertThatIllegalArgumentException().isThrownBy(() -> damage(RUN, 101));
    assertThatIllegalArgumentException().isThrownBy(() -> damage(RUN, 0));
  }

  private static int differing(Tissue a, Tissue b) {
    return IntStream.range(0, a.grid().cells()).map(cell -> a.state(cell) ^ b.state(cell)).sum();
  }

  private static List<DamageSeries> damage(RunSpec run, Integer... shares) {
    Recording recording =
        new Recording(false, percents(shares), List.of(), false, false, false, false, false);
    return result(recording, run).records().damage();
  }
}
