package org.metachron.engine.kernel;

import java.util.Arrays;
import java.util.List;
import org.metachron.engine.model.Dice;
import org.metachron.engine.model.Grid;
import org.metachron.engine.model.RunSpec;
import org.metachron.engine.model.Tissue;
import org.metachron.engine.model.VisitOrder;

/** The bit-packed kernel: a {@link PackedRun} per run, all on one schedule. */
final class PackedKernel implements Kernel {
  private final Grid grid;
  private final Schedule schedule;
  private final PackedRun[] runs;

  PackedKernel(List<RunSpec> batch) {
    RunSpec first = batch.get(0);
    grid = first.setting().grid();
    VisitOrder order = VisitOrder.of(first);
    Wiring wiring = new Wiring(grid, order);
    Chances[] chances = Chances.of(batch);
    schedule = new Schedule(order, wiring, first.setting().updateScheme());
    runs = new PackedRun[batch.size()];
    Arrays.setAll(
        runs, run -> new PackedRun(run, wiring, schedule, chances[run], Dice.of(batch.get(run))));
  }

  @Override
  public void load(int run, Tissue tissue) {
    runs[run].load(tissue);
  }

  @Override
  public void iterate(int iteration, Flow flow) {
    flow.clear();
    schedule.draw(iteration);
    for (PackedRun run : runs) {
      run.iterate(iteration, flow);
    }
  }

  @Override
  public Tissue tissue(int run) {
    int[] fields = new int[2 * grid.cells()];
    runs[run].store(fields);
    return new Tissue(grid, fields);
  }

  @Override
  public void states(long[][] states) {
    for (int run = 0; run < runs.length; run++) {
      runs[run].states(states[run]);
    }
  }
}
