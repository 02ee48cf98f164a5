package org.metachron.engine.kernel.vector;

import static org.metachron.engine.kernel.vector.Lanes.WIDTH;

import java.util.List;
import java.util.stream.Stream;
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

/** The vector kernel: as many {@link Group}s as a batch needs, all in the same waves. */
public final class VectorKernel implements Kernel {
  /** About what a core has of second-level cache. */
  private static final int CACHE_BYTES = 512 << 10;

  private final Grid grid;
  private final VisitOrder order;
  private final boolean fixedOrder;
  private final Waves waves;
  private final Group[] groups;

  // Where each run of the batch is.
  private final Fields[] fieldsOf;
  private final int[] laneOf;

  /** Whether one group fits the cache, but is pushed out of it by the others. */
  private final boolean evicted;

  private VectorKernel(List<RunSpec> batch, List<int[]> inBytes, List<int[]> inBits) {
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
    groups =
        Stream.concat(
                inBytes.stream()
                    .map(runs -> new LaneGroup(wiring, links, waves, batch, chances, runs)),
                inBits.stream()
                    .map(runs -> new BitGroup(wiring, links, waves, batch, chances, runs)))
            .toArray(Group[]::new);
    fieldsOf = new Fields[batch.size()];
    laneOf = new int[batch.size()];
    long bytes = 0;
    for (Group group : groups) {
      bytes += group.fields.memory.length;
      for (int lane = 0; lane < group.runs.length; lane++) {
        fieldsOf[group.runs[lane]] = group.fields;
        laneOf[group.runs[lane]] = lane;
      }
    }
    evicted = 2L * WIDTH * grid.cells() < CACHE_BYTES && bytes > CACHE_BYTES;
  }

  /**
   * A kernel for the runs of one family, which are given by their place in the batch.
   *
   * @param inBytes groups of at most {@link #lanes} runs
   * @param inBits groups of at most eight times as many
   */
  public static Kernel of(List<RunSpec> batch, List<int[]> inBytes, List<int[]> inBits) {
    return new VectorKernel(batch, inBytes, inBits);
  }

  /** The bytes in one vector, or 0 if the JVM would emulate the narrowest shape. */
  public static int lanes() {
    return ByteVector.SPECIES_PREFERRED.length() >= WIDTH ? WIDTH : 0;
  }

  @Override
  public void load(int run, Tissue tissue) {
    fieldsOf[run].load(laneOf[run], tissue.fields());
  }

  @Override
  public void iterate(int iteration, Flow flow) {
    flow.clear();
    if (!fixedOrder) {
      waves.sort(order.draw(iteration));
    }
    waves.turnTo(iteration);
    for (Group group : groups) {
      if (evicted) {
        group.fields.prefetch();
      }
      group.iterate(iteration, flow);
    }
  }

  @Override
  public Tissue tissue(int run) {
    int[] fields = new int[2 * grid.cells()];
    fieldsOf[run].store(laneOf[run], fields);
    return new Tissue(grid, fields);
  }

  @Override
  public void states(long[][] states) {
    for (Group group : groups) {
      group.fields.states(states, group.runs);
    }
  }
}
