package org.metachron.engine.observe;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.assertj.core.api.Assertions.within;
import static org.metachron.engine.observe.Fixtures.AT_REST;
import static org.metachron.engine.observe.Fixtures.EVERYTHING;
import static org.metachron.engine.observe.Fixtures.finish;
import static org.metachron.engine.observe.Fixtures.result;
import static org.metachron.engine.observe.Fixtures.run;
import static org.metachron.engine.observe.Fixtures.start;
import static org.metachron.engine.observe.Fixtures.torus;

import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.metachron.engine.kernel.Flow;
import org.metachron.engine.kernel.Kernel;
import org.metachron.engine.kernel.KernelChoice;
import org.metachron.engine.kernel.Kernels;
import org.metachron.engine.model.Boundary;
import org.metachron.engine.model.Grid;
import org.metachron.engine.model.Lattice;
import org.metachron.engine.model.RunSpec;
import org.metachron.engine.model.Tissue;
import org.metachron.engine.model.UpdateScheme;

class SimulationTest {
  private static final Grid GRID = new Grid(8, 9, Lattice.BHL, Boundary.VC);
  private static final RunSpec RUN = run(GRID, UpdateScheme.SRAU2, 64, 5, 150);

  @Test
  void velocitiesAreMeansOfTheKernelsIterations() {
    Kernel kernel = Kernels.create(KernelChoice.REFERENCE, List.of(RUN));
    kernel.load(0, Tissue.initial(RUN));
    Flow flow = new Flow(1);
    long[][] local = new long[1][2 * GRID.cells()];
    double[] x = new double[150];
    double[] y = new double[150];
    double[] speed = new double[150];
    Simulation simulation = start(EVERYTHING, RUN);
    for (int t = 0; t < 150; t++) {
      flow.trackLocal(t >= 110 ? local : null);
      kernel.iterate(t, flow);
      x[t] = (double) flow.x(0) / (double) flow.involved(0) / Math.sqrt(2);
      y[t] = (double) flow.y(0) / (double) flow.involved(0) / Math.sqrt(2);
      speed[t] = Math.hypot(x[t], y[t]);
      simulation.step();
      assertThat(simulation.lastVelocity(0).y()).isCloseTo(y[t], within(1e-12));
    }
    RunResult result = simulation.result(0, AT_REST);
    assertThat(result.vx()).isCloseTo(mean(x, 111, 150), within(1e-12));
    assertThat(result.vy()).isCloseTo(mean(y, 111, 150), within(1e-12));
    SpeedSeries series = result.speedSeries();
    for (int bin = 0; bin < series.bins(); bin++) {
      int first = series.firstIteration()[bin];
      int last = series.lastIteration()[bin];
      assertThat(series.vx()[bin]).isCloseTo(mean(x, first, last), within(1e-12));
      assertThat(series.vy()[bin]).isCloseTo(mean(y, first, last), within(1e-12));
      assertThat(series.speed()[bin]).isCloseTo(mean(speed, first, last), within(1e-12));
    }
    double[] localY = new double[GRID.cells()];
    Arrays.setAll(
        localY, cell -> (double) local[0][2 * cell + 1] / Math.sqrt(2) / Flow.LOCAL_ONE / 40);
    assertThat(result.records().velocityField().vy()).containsExactly(localY, within(1e-12));
  }

  @Test
  void recordingChangesNoOtherNumber() {
    RunResult plain = result(Recording.NONE, RUN);
    assertThat(result(EVERYTHING, RUN))
        .usingRecursiveComparison()
        .ignoringFields("records")
        .isEqualTo(plain);
    assertThat(plain.records())
        .isEqualTo(new Records(null, List.of(), List.of(), null, null, null, null, null));
  }

  @Test
  void companyChangesNoNumber() {
    RunSpec other = run(GRID, UpdateScheme.SRAU2, 200, 0, 150);
    assertThat(finish(start(EVERYTHING, other, RUN, other), 1))
        .usingRecursiveComparison()
        .isEqualTo(result(EVERYTHING, RUN));
  }

  @Test
  void snapshotsAndCorrelationsAreThoseOfShorterRuns() {
    RunResult result = result(EVERYTHING, RUN);
    List<Snapshot> snapshots = result.records().snapshots();
    assertThat(snapshots).extracting(Snapshot::iteration).containsExactly(0, 7, 70, 150);
    assertThat(snapshots.get(0).tissue().fields()).isEqualTo(Tissue.initial(RUN).fields());
    Simulation shorter = start(EVERYTHING, run(GRID, UpdateScheme.SRAU2, 64, 5, 7));
    RunResult early = finish(shorter, 0);
    assertThat(early.records().snapshots()).extracting(Snapshot::iteration).containsExactly(0, 7);
    assertThat(snapshots.get(1).tissue().fields()).isEqualTo(shorter.tissue(0).fields());
    assertThat(Arrays.stream(snapshots.get(2).droplets()).sum()).isEqualTo(46);
    assertThat(snapshots.get(2).states()).containsOnly(-1, 0, 1);

    CorrelationSeries series = result.records().correlationSeries();
    assertThat(series.iteration()).startsWith(0).endsWith(result.speedSeries().lastIteration());
    assertThat(series.length())
        .startsWith(result.initialCorrelationLength())
        .endsWith(result.correlationLength());
    assertThat(series.length()[7]).isEqualTo(early.correlationLength());
  }

  @Test
  void dryTissueHasNoDirectionAndNoTransient() {
    RunResult result = result(EVERYTHING, run(GRID, UpdateScheme.DAU, 0, 0, 50));
    assertThat(result.velocity()).isEqualTo(AT_REST);
    assertThat(result.cosTheta()).isNull();
    assertThat(result.transientTime()).isNull();
    assertThat(result.records().localTransientTimes()).isNull();
    assertThat(result.correlationLength()).isEqualTo(result.initialCorrelationLength());
  }

  @Test
  void tissueWithoutCiliaHasNoOrder() {
    RunResult result = result(EVERYTHING, run(GRID, UpdateScheme.DAU, 50, 100, 50));
    assertThat(result.correlationLength()).isNull();
    assertThat(result.initialCorrelationLength()).isNull();
    assertThat(result.stateClass()).isEqualTo(StateClass.UNCLASSIFIED);
    assertThat(result.records().correlationSeries()).isNull();
    assertThat(result.records().autocorrelogram()).isNull();
    assertThat(result.records().waveField()).isNull();
    assertThat(result.records().damage()).isEmpty();
  }

  @Test
  void runOfOneIterationAveragesThatIteration() {
    Simulation simulation = start(EVERYTHING, run(GRID, UpdateScheme.DAU, 64, 0, 1));
    RunResult result = finish(simulation, 0);
    assertThat(result.velocity()).isEqualTo(simulation.lastVelocity(0));
    assertThat(result.attractorId()).isNull();
    assertThat(result.records().waveField()).isNull();
  }

  @Test
  void misuseIsRefused() {
    Simulation simulation = start(Recording.NONE, RUN);
    assertThatIllegalStateException().isThrownBy(() -> simulation.result(0, AT_REST));
    finish(simulation, 0);
    assertThatIllegalStateException().isThrownBy(simulation::step);
    assertThatIllegalArgumentException().isThrownBy(() -> start(Recording.NONE));
    assertThatIllegalArgumentException()
        .isThrownBy(() -> start(Recording.NONE, RUN, run(GRID, UpdateScheme.DAU, 64, 5, 150)));
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Simulation.start(List.of(RUN), 0, Recording.NONE, KernelChoice.AUTO));
  }

  @Test
  void heapEstimateIsMostlyTheLocalSums() {
    RunSpec large = run(torus(1000, 1000), UpdateScheme.DAU, 64, 0, 100_000);
    assertThat(Simulation.bytesPerRun(large.setting(), Recording.NONE))
        .isBetween(16_000_000L, 17_000_000L);
    assertThat(Simulation.lanesPerRun(EVERYTHING)).isEqualTo(3);
  }

  private static double mean(double[] byIteration, int first, int last) {
    return Arrays.stream(byIteration, first - 1, last).average().orElseThrow();
  }
}
