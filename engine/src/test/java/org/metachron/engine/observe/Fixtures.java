package org.metachron.engine.observe;

import java.math.BigDecimal;
import java.util.List;
import java.util.function.IntBinaryOperator;
import java.util.stream.Stream;
import org.metachron.engine.kernel.KernelChoice;
import org.metachron.engine.model.Boundary;
import org.metachron.engine.model.EnergyRule;
import org.metachron.engine.model.Grid;
import org.metachron.engine.model.Lattice;
import org.metachron.engine.model.RunSpec;
import org.metachron.engine.model.Setting;
import org.metachron.engine.model.Tissue;
import org.metachron.engine.model.UpdateScheme;
import org.metachron.engine.model.Velocity;

/** Small runs and made-up tissues. */
final class Fixtures {
  static final Velocity AT_REST = new Velocity(0, 0);
  static final Recording EVERYTHING =
      new Recording(
          true, percents(5, 50), List.of(0, 7, 70, Recording.LAST), true, true, true, true, true);

  static final Recording PER_PUSH =
      new Recording(false, percents(5), List.of(), false, false, true, false, false, true);

  private Fixtures() {}

  static List<BigDecimal> percents(Integer... values) {
    return Stream.of(values).map(BigDecimal::new).toList();
  }

  static Grid torus(int rows, int columns) {
    return new Grid(rows, columns, Lattice.USL, Boundary.TO);
  }

  static RunSpec run(Grid grid, UpdateScheme scheme, int mucus, int unciliated, int iterations) {
    Setting setting =
        new Setting(
            grid,
            scheme,
            new BigDecimal(mucus),
            new BigDecimal("0.5"),
            new BigDecimal(unciliated),
            EnergyRule.ACTUAL,
            iterations);
    return new RunSpec(1, setting, 0);
  }

  static Simulation start(Recording recording, RunSpec... runs) {
    return Simulation.start(List.of(runs), 40, recording, KernelChoice.AUTO);
  }

  static RunResult finish(Simulation simulation, int run) {
    while (!simulation.finished()) {
      simulation.step();
    }
    return simulation.result(run, AT_REST);
  }

  static RunResult result(Recording recording, RunSpec run) {
    return finish(start(recording, run), 0);
  }

  /** A tissue without mucus, from psi by row and column; a negative psi is an unciliated cell. */
  static Tissue tissue(Grid grid, IntBinaryOperator psi) {
    int[] fields = new int[2 * grid.cells()];
    for (int cell = 0; cell < grid.cells(); cell++) {
      int state = psi.applyAsInt(cell / grid.columns(), cell % grid.columns());
      if (state >= 0) {
        fields[2 * cell + state] = Tissue.COVERED;
      }
    }
    return new Tissue(grid, fields);
  }
}
