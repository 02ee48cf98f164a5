package org.metachron.engine.kernel;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.metachron.engine.model.EnergyRule;
import org.metachron.engine.model.Grid;
import org.metachron.engine.model.RunSpec;
import org.metachron.engine.model.Setting;
import org.metachron.engine.model.UpdateScheme;

/** Groups runs so that vector lanes fill, and says what a group costs. */
public final class Batching {
  /** The runs in a full vector of bytes. A vector of bits has eight times as many. */
  public static final int LANES = 32;

  /** The runs in the largest batch. So many share the cost of a random order well enough. */
  public static final int MOST_RUNS = 10 * LANES;

  /** A run may have an epsilon of its own, and so a table of {@link Chances}. */
  private static final long TABLE_BYTES = 16 << 10;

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
    return split(family, most, most);
  }

  /** The same, but into batches of at most {@code wanted} wherever that cuts no vector. */
  public static List<List<RunSpec>> split(List<RunSpec> family, int most, int wanted) {
    if (family.isEmpty() || most < 1) {
      throw new IllegalArgumentException(
          "cannot split " + family.size() + " runs into batches of " + most);
    }
    int limit = Math.min(Math.min(most, wanted), MOST_RUNS);
    int fewest = (family.size() + most - 1) / most;
    // Where no full vector fits, equal parts take least long.
    int inBytes = most < LANES ? (family.size() + fewest - 1) / fewest : LANES;
    Seating seating = Seating.of(family, inBytes, Math.min(Byte.SIZE * LANES, most));
    List<List<RunSpec>> batches = new ArrayList<>();
    for (int[] vector : seating.vectors()) {
      if (batches.isEmpty() || batches.get(batches.size() - 1).size() + vector.length > limit) {
        batches.add(new ArrayList<>());
      }
      Arrays.stream(vector).mapToObj(family::get).forEach(batches.get(batches.size() - 1)::add);
    }
    return batches.stream().map(List::copyOf).toList();
  }

  /**
   * About how long one iteration of a batch takes on one core, in nanoseconds. It assumes full
   * vectors whatever this JVM has, so that a plan does not depend on where it is made.
   */
  public static double nanosPerIteration(KernelChoice choice, List<RunSpec> batch) {
    return nanos(choice, batch, 1, 0);
  }

  /** The same for so many iterations, of which so many are under {@link Flow#trackLocal}. */
  public static double nanos(
      KernelChoice choice, List<RunSpec> batch, int iterations, int tracked) {
    double vector = Costs.vector(batch, LANES);
    double scalar = choice == KernelChoice.REFERENCE ? Costs.reference(batch) : Costs.packed(batch);
    boolean inLanes =
        switch (choice) {
          case REFERENCE, PACKED -> false;
          case VECTOR -> Double.isFinite(vector);
          case AUTO -> vector < scalar;
        };
    int cells = batch.get(0).setting().grid().cells();
    return cells * (inLanes ? vector : scalar) * iterations
        + cells * Costs.tracking(batch, inLanes) * tracked;
  }

  /** The most heap that a kernel for so many runs holds, without local sums and copied tissues. */
  public static long bytes(Grid grid, int runs) {
    // Order, wiring and waves; then an int per field and run, which a vector needs for large piles.
    long vectors = runs > 1 ? (runs + LANES - 1) / LANES : 0;
    // A vector of bits takes as much as three of bytes, and may stand in for only one.
    vectors += runs > 1 && grid.cells() <= Costs.MOST_BIT_CELLS ? 2 : 0;
    return ((runs > 1 ? 76 : 20) + 2 * LANES * vectors + 9L * runs) * grid.cells()
        + TABLE_BYTES * runs;
  }
}
