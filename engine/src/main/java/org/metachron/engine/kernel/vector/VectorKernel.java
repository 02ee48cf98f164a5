package org.metachron.engine.kernel.vector;

import static org.metachron.engine.kernel.vector.Lanes.WIDTH;

import java.util.Arrays;
import java.util.List;
import jdk.incubator.vector.ByteVector;
import org.metachron.engine.kernel.Chances;
import org.metachron.engine.kernel.Flow;
import org.metachron.engine.kernel.Kernel;
import org.metachron.engine.kernel.Wiring;
import org.metachron.engine.model.Grid;
import org.metachron.engine.model.RunSpec;
import org.metachron.engine.model.Tissue;
import org.metachron.engine.model.UpdateScheme;
import org.metachron.engine.model.VisitOrder;

/** The vector kernel: as many {@link LaneGroup}s as a batch needs, all in the same waves. */
public final class VectorKernel implements Kernel {
  /** About what a core has of second-level cache. */
  private static final int CACHE_BYTES = 512 << 10;

  private final Grid grid;
  private final VisitOrder order;
  private final boolean fixedOrder;
  private final Waves waves;
  private final LaneGroup[] groups;

  /** Whether one group fits the cache, but is pushed out of it by the others. */
  private final boolean evicted;

  private VectorKernel(List<RunSpec> batch) {
    grid = batch.get(0).setting().grid();
    order = VisitOrder.of(batch.get(0));
    fixedOrder = batch.get(0).setting().updateScheme() == UpdateScheme.DAU;
    Wiring wiring = new Wiring(grid, order);
    Links links = new Links(wiring);
    // A sweep's wave takes one cell from each line, so this many lines fill a pass.
    long line = order.byColumn() ? grid.units() / grid.columns() : grid.columns();
    waves =
        new Waves(wiring, links, (int) Math.min(grid.units(), Math.max(4096, Pushes.CELLS * line)));
    waves.sort(order.draw(0));
    Chances[] chances = Chances.of(batch);
    groups = new LaneGroup[(batch.size() + WIDTH - 1) / WIDTH];
    Arrays.setAll(groups, group -> new LaneGroup(wiring, links, batch, chances, group * WIDTH));
    long bytes = groups[0].fields.memory.length;
    evicted = bytes < CACHE_BYTES && bytes * groups.length > CACHE_BYTES;
  }

  /** A kernel for the runs of one family. */
  public static Kernel of(List<RunSpec> batch) {
    return new VectorKernel(batch);
  }

  /** The runs in one vector, or 0 if the JVM would emulate the narrowest shape. */
  public static int lanes() {
    return ByteVector.SPECIES_PREFERRED.length() >= WIDTH ? WIDTH : 0;
  }

  @Override
  public void load(int run, Tissue tissue) {
    groups[run / WIDTH].fields.load(run % WIDTH, tissue.fields());
  }

  @Override
  public void iterate(int iteration, Flow flow) {
    flow.clear();
    if (!fixedOrder) {
      waves.sort(order.draw(iteration));
    }
    for (LaneGroup group : groups) {
      if (evicted) {
        group.fields.prefetch();
      }
      group.iterate(iteration, waves, flow);
    }
  }

  @Override
  public Tissue tissue(int run) {
    int[] fields = new int[2 * grid.cells()];
    groups[run / WIDTH].fields.store(run % WIDTH, fields);
    return new Tissue(grid, fields);
  }

  @Override
  public void states(long[][] states) {
    for (LaneGroup group : groups) {
      group.states(states);
    }
  }
}
