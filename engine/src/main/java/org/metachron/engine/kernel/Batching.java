package org.metachron.engine.kernel;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.metachron.engine.model.EnergyRule;
import org.metachron.engine.model.Grid;
import org.metachron.engine.model.RunSpec;
import org.metachron.engine.model.Setting;
import org.metachron.engine.model.UpdateScheme;

/** Groups runs so that vector lanes fill, and says what a group costs. */
public final class Batching {
  /** The runs in a full batch. */
  public static final int LANES = 32;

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
    List<RunSpec> sorted = new ArrayList<>(family);
    sorted.sort(Comparator.comparing(run -> run.setting().unciliatedPercent()));
    int size = Math.min(most, LANES);
    List<List<RunSpec>> batches = new ArrayList<>();
    for (int from = 0; from < sorted.size(); from += size) {
      batches.add(List.copyOf(sorted.subList(from, Math.min(from + size, sorted.size()))));
    }
    return batches;
  }

  /** About how long one iteration of a batch takes on one core, in nanoseconds. */
  public static double nanosPerIteration(KernelChoice choice, List<RunSpec> batch) {
    return 40.0 * batch.size() * batch.get(0).setting().grid().cells();
  }

  /** The most heap that a kernel for so many runs holds, without local sums and copied tissues. */
  public static long bytes(Grid grid, int runs) {
    return (16L + 12L * runs) * grid.cells();
  }
}
