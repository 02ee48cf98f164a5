package org.metachron.engine.kernel;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.metachron.engine.model.EnergyRule;
import org.metachron.engine.model.Grid;
import org.metachron.engine.model.RunSpec;
import org.metachron.engine.model.Setting;
import org.metachron.engine.model.UpdateScheme;

/** Groups runs so that vector lanes fill, and says what a group costs. */
public final class Batching {
  /** The runs in a full vector. */
  public static final int LANES = 32;

  /** The runs in the largest batch. So many share the cost of a random order well enough. */
  public static final int MOST_RUNS = 10 * LANES;

  /** A run may have an epsilon of its own, and so a table of {@link Chances}. */
  private static final long TABLE_BYTES = 128 << 10;

  private static final double CROWDED_PERCENT = 6;

  private Batching() {}

  /**
   * What runs must share to advance in one kernel.
   *
   * @param order the key of the visiting order; 0 under DAU, where replicates mix freely
   */
  public record Family(
      Grid grid, UpdateScheme updateScheme, EnergyRule energyRule, int iterations, long order) {
    /** The family of a run. */
    public static Family of(RunSpec run) {
      Setting setting = run.setting();
      return new Family(
          setting.grid(),
          setting.updateScheme(),
          setting.energyRule(),
          setting.iterations(),
          setting.updateScheme() == UpdateScheme.DAU ? 0 : run.orderKey());
    }
  }

  /** Splits runs of one family into the batches that run fastest, of at most {@code most} each. */
  public static List<List<RunSpec>> split(List<RunSpec> family, int most) {
    if (family.isEmpty() || most < 1) {
      throw new IllegalArgumentException(
          "cannot split " + family.size() + " runs into batches of " + most);
    }
    List<RunSpec> sorted = laneOrder(family);
    boolean shuffled = family.get(0).setting().updateScheme() != UpdateScheme.DAU;
    int limit = Math.min(most, shuffled ? MOST_RUNS : LANES);
    int step = limit >= LANES ? LANES : 1;
    int steps = (sorted.size() + step - 1) / step;
    int count = (steps + limit / step - 1) / (limit / step);
    List<List<RunSpec>> batches = new ArrayList<>();
    for (int batch = 0; batch < count; batch++) {
      int from = step * (int) ((long) steps * batch / count);
      int to = step * (int) ((long) steps * (batch + 1) / count);
      batches.add(List.copyOf(sorted.subList(from, Math.min(to, sorted.size()))));
    }
    return batches;
  }

  /**
   * Crowded runs go by their unciliated map, since one unciliated lane costs the whole vector a
   * second push. Sparse runs go by mucus, since a vector skips a cell only if no lane pushes there.
   */
  private static List<RunSpec> laneOrder(List<RunSpec> family) {
    Comparator<RunSpec> byMucus = Comparator.comparing(run -> run.setting().mucusPercent());
    List<RunSpec> sparse = new ArrayList<>();
    Map<Long, List<RunSpec>> crowded = new LinkedHashMap<>();
    for (RunSpec run : family.stream().sorted(byMucus.reversed()).toList()) {
      if (run.setting().mucusPercent().doubleValue() < CROWDED_PERCENT) {
        sparse.add(run);
      } else {
        long map = run.setting().unciliatedCells() == 0 ? 0 : run.mapKey();
        crowded.computeIfAbsent(map, key -> new ArrayList<>()).add(run);
      }
    }
    List<RunSpec> sorted = new ArrayList<>();
    int taken = 0;
    for (List<RunSpec> runs : crowded.values()) {
      sorted.addAll(runs);
      // Sparse runs top up a vector that is nearly full, so that the next map starts its own.
      while (sorted.size() % LANES >= LANES * 3 / 4 && taken < sparse.size()) {
        sorted.add(sparse.get(taken++));
      }
    }
    sorted.addAll(sparse.subList(taken, sparse.size()));
    return sorted;
  }

  /**
   * About how long one iteration of a batch takes on one core, in nanoseconds. It assumes full
   * vectors whatever this JVM has, so that a plan does not depend on where it is made.
   */
  public static double nanosPerIteration(KernelChoice choice, List<RunSpec> batch) {
    int cells = batch.get(0).setting().grid().cells();
    double vector =
        cells > Costs.MOST_VECTOR_CELLS ? Costs.packed(batch) : Costs.vector(batch, LANES);
    return cells
        * switch (choice) {
          case REFERENCE -> Costs.reference(batch);
          case PACKED -> Costs.packed(batch);
          case VECTOR -> vector;
          case AUTO -> Math.min(vector, Costs.packed(batch));
        };
  }

  /** The most heap that a kernel for so many runs holds, without local sums and copied tissues. */
  public static long bytes(Grid grid, int runs) {
    // Order, wiring and waves; then an int per field and run, which a vector needs for large piles.
    long vectors = runs > 1 ? (runs + LANES - 1) / LANES : 0;
    return ((runs > 1 ? 64 : 20) + 2 * LANES * vectors + 9L * runs) * grid.cells()
        + TABLE_BYTES * runs;
  }
}
