package org.metachron.engine.kernel;

import java.util.List;
import org.metachron.engine.model.EnergyRule;
import org.metachron.engine.model.RunSpec;
import org.metachron.engine.model.Setting;
import org.metachron.engine.model.UpdateScheme;

/**
 * What each kernel takes for one iteration of a batch, in nanoseconds per cell of the grid. The
 * constants are fitted to the JMH benchmarks on an AMD Zen 3 core with AVX2.
 */
final class Costs {
  /** A vector's fields must fit one byte array, with room for the offsets to their neighbours. */
  static final int MOST_VECTOR_CELLS = 1 << 24;

  /** The same for fields in bits, which must stay below 1 GB. */
  static final int MOST_BIT_CELLS = 1 << 22;

  /** Above this {@link #doubtInBits}, a run is cheaper in a full vector of bytes. */
  static final double MOST_DOUBT = 0.022;

  /** Above this {@link Front#room}, its fields would take more than {@link Batching#bytes} says. */
  private static final double MOST_ROOM = 4;

  private static final double SCALAR_PUSH = 50;
  private static final double SCALAR_DICE = 10;
  private static final double BIT_PASSES = 120;
  private static final double BIT_WAY_OUT = 90;
  private static final double LOCAL_SUM = 10;
  private static final double LOCAL_SUM_FROM_LANE = 40;

  private Costs() {}

  /** The share of visits that push. */
  private static double activity(RunSpec run) {
    return 0.85 * (1 - Math.exp(-0.016 * run.setting().mucusPercent().doubleValue()));
  }

  private static boolean shuffles(Setting setting) {
    return setting.updateScheme() != UpdateScheme.DAU;
  }

  /** What local sums add. They are scalar work for each push, however many runs share a vector. */
  static double tracking(List<RunSpec> batch, boolean inLanes) {
    return (inLanes ? LOCAL_SUM_FROM_LANE : LOCAL_SUM)
        * batch.stream().mapToDouble(Costs::activity).sum();
  }

  static double reference(List<RunSpec> batch) {
    return batch.stream().mapToDouble(run -> 15 + 180 * activity(run)).sum();
  }

  static double packed(List<RunSpec> batch) {
    Setting setting = batch.get(0).setting();
    double idle = setting.updateScheme() == UpdateScheme.RAU2 ? 5 : 0.5;
    return (shuffles(setting) ? 6 : 0)
        + batch.stream().mapToDouble(run -> idle + SCALAR_PUSH * activity(run)).sum();
  }

  /** The vector kernel in its cheaper form; infinite if it has none for the batch. */
  static double vector(List<RunSpec> batch, int lanes) {
    return Math.min(sideBySide(batch, lanes), inFronts(batch, lanes));
  }

  static double sideBySide(List<RunSpec> batch, int lanes) {
    return batch.get(0).setting().grid().cells() > MOST_VECTOR_CELLS
        ? Double.POSITIVE_INFINITY
        : vector(batch, Seating.of(batch, lanes));
  }

  static double inFronts(List<RunSpec> batch, int lanes) {
    Setting setting = batch.get(0).setting();
    double room = Front.of(setting.grid(), lanes).room();
    if (!Front.suits(setting) || room > MOST_ROOM) {
      return Double.POSITIVE_INFINITY;
    }
    double sum = 0;
    for (RunSpec run : batch) {
      // One line in so many is at the edge of its band.
      double wayOut = Math.min(1.5, 2.0 / lanes + scalarShare(run.setting()));
      sum += room / lanes * bytePasses(Math.pow(1 - activity(run), lanes));
      sum += activity(run) * (SCALAR_DICE + SCALAR_PUSH * wayOut);
    }
    return sum;
  }

  /** A vector of bytes, given the chance that none of its lanes pushes. */
  private static double bytePasses(double allIdle) {
    return 12 + 65 * (1 - allIdle);
  }

  static double vector(List<RunSpec> batch, Seating seating) {
    Setting setting = batch.get(0).setting();
    double passes = BIT_PASSES * seating.inBits().size();
    double scalar = 0;
    for (int[] group : seating.inBytes()) {
      double allIdle = 1;
      for (int run : group) {
        allIdle *= 1 - activity(batch.get(run));
        scalar += SCALAR_PUSH * activity(batch.get(run)) * scalarShare(batch.get(run).setting());
      }
      passes += bytePasses(allIdle);
    }
    for (int[] group : seating.inBits()) {
      for (int run : group) {
        scalar += BIT_WAY_OUT * doubtInBits(batch.get(run).setting());
      }
    }
    boolean serial = !shuffles(setting) && !Front.suits(setting);
    return (shuffles(setting) ? 20 : 0) + passes * (serial ? 1.6 : 1) + scalar;
  }

  /** The share of visits that bits cannot settle. Epsilon 1 lets piles grow. */
  static double doubtInBits(Setting setting) {
    double droplets = setting.mucusPercent().doubleValue() / 100;
    double share =
        setting.epsilon().doubleValue() == 1
            ? 0.25 * droplets * droplets
            : 0.25 * droplets * droplets * droplets;
    return 0.001 * droplets + share / (1 + 1.2 * share);
  }

  /** The share of a run's pushes that bytes cannot settle. */
  private static double scalarShare(Setting setting) {
    boolean relaxed = setting.energyRule() == EnergyRule.RELAXED;
    double droplets = setting.mucusPercent().doubleValue() / 100;
    return relaxed ? 1.5 : Math.min(1.5, 0.005 + 0.003 * droplets * droplets * droplets);
  }
}
