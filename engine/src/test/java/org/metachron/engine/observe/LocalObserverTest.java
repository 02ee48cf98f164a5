package org.metachron.engine.observe;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.metachron.engine.observe.Fixtures.AT_REST;
import static org.metachron.engine.observe.Fixtures.torus;

import java.util.function.IntBinaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.metachron.engine.kernel.Flow;
import org.metachron.engine.model.Boundary;
import org.metachron.engine.model.Grid;
import org.metachron.engine.model.Lattice;
import org.metachron.engine.model.UpdateScheme;
import org.metachron.engine.model.Velocity;

class LocalObserverTest {
  private static final Velocity RIGHT = new Velocity(0.5, 0);

  @Test
  void cosThetaAveragesOverTheCellsThatMove() {
    LocalObserver observer = new LocalObserver(torus(4, 4), new Timeline(20, 10), Recording.NONE);
    Flow flow = flowInto(observer);
    assertThat(observer.cosTheta(RIGHT)).isNull();
    flow.addLocal(0, 0, 1, 0, 2);
    flow.addLocal(0, 1, 3, 4, 5);
    flow.addLocal(0, 2, 0, -1, 1);
    // These cancel, but only up to rounding.
    for (int push = 0; push < 22; push++) {
      flow.addLocal(0, 3, 1, 0, 23);
    }
    flow.addLocal(0, 3, -22, 0, 23);
    assertThat(observer.cosTheta(RIGHT)).isCloseTo((1 + 0.6 + 0) / 3, within(1e-12));
    assertThat(observer.cosTheta(AT_REST)).isNull();
    assertThat(observer.field().vx()[1]).isCloseTo(0.06, within(1e-12));
    assertThat(observer.field().vy()[2]).isCloseTo(-0.1, within(1e-12));
  }

  @Test
  void frontGivesEachCellTheTimeAtWhichItPassed() {
    Grid grid = new Grid(4, 40, Lattice.USL, Boundary.HC);
    // A column starts to push at iteration 25 * column, on every fifth iteration only.
    LocalObserver observer = observe(grid, (t, column) -> t > 25 * column && t % 5 == 0 ? 1 : 0);
    int[] times = observer.transientTimes(RIGHT).iteration();
    for (int cell = 0; cell < times.length; cell++) {
      int passed = 25 * (cell % 40);
      // Smoothing looks two columns ahead, and an epoch spans up to 12% or about 40 iterations.
      assertThat(times[cell]).isBetween(passed, (int) (1.2 * (passed + 50)) + 40);
    }
    assertThat(observer.field().vx()[7]).isCloseTo(0.1, within(1e-12));
  }

  @Test
  void cellThatStaysSlowHasNoTime() {
    LocalObserver observer = observe(torus(4, 40), (t, column) -> column < 30 ? 1 : 0);
    int[] times = observer.transientTimes(RIGHT).iteration();
    assertThat(times[10]).isEqualTo(16);
    assertThat(times[35]).isEqualTo(LocalTransientTimes.NEVER);
    assertThat(observer.transientTimes(new Velocity(0.005, 0))).isNull();
  }

  @Test
  void speedPerPushDoesNotDependOnHowOftenACellHoldsMucus() {
    Grid grid = torus(4, 40);
    LocalObserver observer = new LocalObserver(grid, new Timeline(3000, 1000), Fixtures.PER_PUSH);
    Flow flow = flowInto(observer);
    flow.countPushes(new int[][] {observer.pushes()});
    for (int t = 1; t <= 3000; t++) {
      for (int cell = 0; cell < grid.cells(); cell++) {
        // Quarters of the grid: busy, seldom busy, failing every other push, and one stray push.
        int quarter = cell % 40 / 10;
        if (quarter % 2 == 0 || (quarter == 1 ? t % 16 == 0 : t == 1 && cell == 35)) {
          flow.addLocal(0, cell, quarter == 2 ? t % 2 : 1, 0, 2);
        }
      }
      observer.see(t);
    }
    int[] times = observer.transientTimes(RIGHT).iteration();
    assertThat(new int[] {times[5], times[15], times[25], times[35]})
        .containsExactly(16, 16, LocalTransientTimes.NEVER, LocalTransientTimes.NEVER);
  }

  @Test
  void timePerPushRisesAwayFromTheEdgeThatTheMucusLeavesBy() {
    Grid grid = new Grid(20, 150, Lattice.USL, Boundary.OP);
    int[] times =
        Fixtures.result(Fixtures.PER_PUSH, Fixtures.run(grid, UpdateScheme.DAU, 20, 0, 2000))
            .records()
            .localTransientTimes()
            .iteration();
    assertThat(meanTime(times, 100)).isGreaterThan(2 * meanTime(times, 0));
  }

  private static double meanTime(int[] times, int firstColumn) {
    return IntStream.range(0, times.length)
        .filter(cell -> cell % 150 / 25 == firstColumn / 25)
        .map(cell -> times[cell])
        .filter(time -> time != LocalTransientTimes.NEVER)
        .average()
        .orElseThrow();
  }

  private static LocalObserver observe(Grid grid, IntBinaryOperator movedRight) {
    LocalObserver observer = new LocalObserver(grid, new Timeline(3000, 1000), Fixtures.EVERYTHING);
    Flow flow = flowInto(observer);
    for (int t = 1; t <= 3000; t++) {
      for (int cell = 0; cell < grid.cells(); cell++) {
        flow.addLocal(0, cell, movedRight.applyAsInt(t, cell % grid.columns()), 0, 2);
      }
      observer.see(t);
    }
    return observer;
  }

  private static Flow flowInto(LocalObserver observer) {
    Flow flow = new Flow(1);
    flow.trackLocal(new long[][] {observer.sums()});
    return flow;
  }
}
