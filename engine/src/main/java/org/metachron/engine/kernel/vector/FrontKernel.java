package org.metachron.engine.kernel.vector;

import java.util.Arrays;
import java.util.List;
import org.metachron.engine.kernel.Chances;
import org.metachron.engine.kernel.Flow;
import org.metachron.engine.kernel.Front;
import org.metachron.engine.kernel.Kernel;
import org.metachron.engine.kernel.Wiring;
import org.metachron.engine.model.Grid;
import org.metachron.engine.model.RunSpec;
import org.metachron.engine.model.Tissue;
import org.metachron.engine.model.VisitOrder;

/** The vector kernel for runs that are too few to fill its lanes: a {@link FrontGroup} for each. */
public final class FrontKernel implements Kernel {
  private final Grid grid;
  private final FrontGroup[] groups;

  private FrontKernel(List<RunSpec> batch) {
    grid = batch.get(0).setting().grid();
    Wiring wiring = new Wiring(grid, VisitOrder.of(batch.get(0)));
    Front front = Front.of(grid, Lanes.WIDTH);
    Chances[] chances = Chances.of(batch);
    groups = new FrontGroup[batch.size()];
    Arrays.setAll(groups, run -> new FrontGroup(wiring, front, batch, chances, run));
  }

  /** A kernel for runs of one family, whose sweep can be a {@link Front}. */
  public static Kernel of(List<RunSpec> batch) {
    return new FrontKernel(batch);
  }

  @Override
  public void load(int run, Tissue tissue) {
    groups[run].fields.load(0, tissue.fields());
  }

  @Override
  public void iterate(int iteration, Flow flow) {
    flow.clear();
    for (FrontGroup group : groups) {
      group.iterate(iteration, flow);
    }
  }

  @Override
  public Tissue tissue(int run) {
    int[] fields = new int[2 * grid.cells()];
    groups[run].fields.store(0, fields);
    return new Tissue(grid, fields);
  }

  @Override
  public void states(long[][] states) {
    for (FrontGroup group : groups) {
      group.fields.states(states, group.runs);
    }
  }
}
