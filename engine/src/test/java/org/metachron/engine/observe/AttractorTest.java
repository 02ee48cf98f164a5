package org.metachron.engine.observe;

import static org.assertj.core.api.Assertions.assertThat;
import static org.metachron.engine.observe.Fixtures.result;
import static org.metachron.engine.observe.Fixtures.run;
import static org.metachron.engine.observe.Fixtures.torus;

import java.util.function.IntUnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.metachron.engine.model.Boundary;
import org.metachron.engine.model.Grid;
import org.metachron.engine.model.Lattice;
import org.metachron.engine.model.RunSpec;
import org.metachron.engine.model.UpdateScheme;

class AttractorTest {
  private static final int ITERATIONS = 200;

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 4, 7, 16})
  void cycleHasOneIdWhateverPhaseItIsEnteredAt(int period) {
    AttractorObserver.Cycle cycle = cycle(ITERATIONS, t -> t % period);
    assertThat(cycle.period()).isEqualTo(period);
    assertThat(cycle.id()).matches("[0-9a-f]{16}");
    for (int phase = 1; phase < period; phase++) {
      int offset = phase;
      assertThat(cycle(ITERATIONS, t -> t < 50 ? 99 : (t + offset) % period)).isEqualTo(cycle);
    }
  }

  @Test
  void sameStatesInAnotherOrderAreAnotherCycle() {
    assertThat(cycle(ITERATIONS, t -> t % 3).id())
        .isNotEqualTo(cycle(ITERATIONS, t -> 2 - t % 3).id());
  }

  @Test
  void exactlyTheLast128StatesCount() {
    assertThat(cycle(ITERATIONS, t -> t == 72 ? 9 : t % 2).period()).isEqualTo(2);
    assertThat(cycle(ITERATIONS, t -> t == 73 ? 9 : t % 2)).isNull();
    assertThat(cycle(128, t -> t % 2).period()).isEqualTo(2);
    assertThat(cycle(127, t -> t % 2)).isNull();
  }

  @Test
  void periodAbove16IsNone() {
    assertThat(cycle(ITERATIONS, t -> t % 17)).isNull();
  }

  @ParameterizedTest
  @CsvSource({"USL,2", "BHL_L,4"})
  void dryTissueBeatsWithItsLatticesPeriod(Lattice lattice, int period) {
    RunSpec run = run(new Grid(6, 6, lattice, Boundary.OP), UpdateScheme.RAU1, 0, 0, 130);
    assertThat(result(Recording.NONE, run).attractorPeriod()).isEqualTo(period);
  }

  private static AttractorObserver.Cycle cycle(int iterations, IntUnaryOperator state) {
    AttractorObserver observer = new AttractorObserver(torus(10, 10), iterations);
    for (int t = 0; t <= iterations; t++) {
      if (observer.wants(t)) {
        observer.see(t, new long[][] {{5, state.applyAsInt(t)}}, 0);
      }
    }
    return observer.cycle();
  }
}
