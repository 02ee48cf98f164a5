package org.metachron.engine.observe;

import org.apache.commons.math3.stat.descriptive.moment.Variance;
import org.metachron.engine.kernel.FirstIterations;
import org.metachron.engine.model.Boundary;
import org.metachron.engine.model.Grid;
import org.metachron.engine.model.RunSpec;
import org.metachron.engine.model.Setting;
import org.metachron.engine.model.Velocity;

/** The expected velocity of the first iteration on a large grid. */
public final class InitialVelocity {
  /** The largest standard error of the sampled recipe, over both components together. */
  public static final double STANDARD_ERROR = 0.002;

  private static final int PAPER_SIDE = 1500;
  private static final int PAPER_SAMPLES = 100;
  private static final long PAPER_CELLS = (long) PAPER_SAMPLES * PAPER_SIDE * PAPER_SIDE;

  private static final int SIDE = 160;

  /** Fewer would not show their own spread. */
  private static final int LEAST_SAMPLES = 8;

  /** A sample takes as many starts as give about this many droplets. */
  private static final int DROPLETS_PER_SAMPLE = 12_000;

  private InitialVelocity() {}

  /**
   * The setting that is sampled in place of a run's own. Runs with the same one, and the same seed,
   * have the same initial velocity, whatever their grid size, boundary, length and replicate.
   */
  public static Setting probe(Setting setting, InitialVelocityRecipe recipe) {
    int side = recipe == InitialVelocityRecipe.PAPER ? PAPER_SIDE : SIDE;
    return new Setting(
        new Grid(side, side, setting.grid().lattice(), Boundary.TO),
        setting.updateScheme(),
        setting.mucusPercent(),
        setting.epsilon(),
        setting.unciliatedPercent(),
        setting.energyRule(),
        1);
  }

  /** The initial velocity of a setting under a study's seed. */
  public static Velocity of(long seed, Setting setting, InitialVelocityRecipe recipe) {
    Setting probe = probe(setting, recipe);
    if (probe.mucusPercent().signum() == 0) {
      return new Velocity(0, 0);
    }
    // A grid large enough holds a droplet however little mucus there is.
    int droplets = Math.max(1, probe.droplets());
    FirstIterations samples =
        new FirstIterations(probe, droplets, new RunSpec(seed, probe, 0).key("initial velocity"));
    boolean paper = recipe == InitialVelocityRecipe.PAPER;
    int starts = paper ? 1 : starts(probe);
    long most = PAPER_CELLS / probe.grid().cells() / starts;
    Variance spreadX = new Variance();
    Variance spreadY = new Variance();
    double x = 0;
    double y = 0;
    int count = 0;
    boolean precise = false;
    while (count < most && !precise) {
      Velocity sample = samples.next(starts);
      x += sample.x();
      y += sample.y();
      spreadX.increment(sample.x());
      spreadY.increment(sample.y());
      count++;
      precise =
          !paper
              && count >= LEAST_SAMPLES
              && spreadX.getResult() + spreadY.getResult()
                  <= count * STANDARD_ERROR * STANDARD_ERROR;
    }
    return new Velocity(x / count, y / count);
  }

  private static int starts(Setting probe) {
    int most = (int) (PAPER_CELLS / probe.grid().cells() / LEAST_SAMPLES);
    return Math.max(1, Math.min(most, DROPLETS_PER_SAMPLE / Math.max(1, probe.droplets())));
  }

  /** About how long {@link #of} takes on one core, in nanoseconds. */
  public static double nanos(Setting setting, InitialVelocityRecipe recipe) {
    double perCell = Math.min(setting.mucusPercent().doubleValue() / 100, 1000);
    double cost = 10 + 50 * Math.min(perCell, 1) + 8 * perCell;
    return recipe == InitialVelocityRecipe.PAPER
        ? PAPER_CELLS * cost
        : 20e6 + LEAST_SAMPLES * SIDE * SIDE * cost;
  }
}
