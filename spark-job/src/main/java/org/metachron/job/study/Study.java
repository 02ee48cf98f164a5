package org.metachron.job.study;

import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.Map;
import java.util.Spliterator;
import java.util.Spliterators;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.jspecify.annotations.Nullable;
import org.metachron.engine.model.Grid;
import org.metachron.engine.model.Setting;
import org.metachron.engine.observe.InitialVelocityRecipe;
import org.metachron.engine.observe.Recording;

/** What a study file asks for. Every setting in it is valid. */
public final class Study {
  private final long seed;
  private final int averageLast;
  private final InitialVelocityRecipe initialVelocity;
  private final Recording recording;
  private final int checkpointSeconds;
  private final List<Sweep> sweeps;

  /** Counted on first use, since only a pass over all settings finds the overlaps. */
  private @Nullable LongSummaryStatistics replicates;

  /** A setting and how often it runs: replicates 0 to {@code replicates - 1}. */
  public record Ensemble(Setting setting, int replicates) {
    /** Its value for each key of a sweep. */
    public List<Map.Entry<String, String>> values() {
      Grid grid = setting.grid();
      return List.of(
          Map.entry(Parameter.SIZE.key(), grid.rows() + "x" + grid.columns()),
          Map.entry(Parameter.LATTICE.key(), grid.lattice().toString()),
          Map.entry(Parameter.UPDATE_SCHEME.key(), setting.updateScheme().toString()),
          Map.entry(Parameter.BOUNDARY.key(), grid.boundary().toString()),
          Map.entry(Parameter.MUCUS.key(), setting.mucusPercent().toPlainString()),
          Map.entry(Parameter.EPSILON.key(), setting.epsilon().toPlainString()),
          Map.entry(Parameter.UNCILIATED.key(), setting.unciliatedPercent().toPlainString()),
          Map.entry(Parameter.ENERGY_RULE.key(), setting.energyRule().toString()),
          Map.entry("iterations", Integer.toString(setting.iterations())),
          Map.entry("replicates", Integer.toString(replicates)));
    }
  }

  Study(
      long seed,
      int averageLast,
      InitialVelocityRecipe initialVelocity,
      Recording recording,
      int checkpointSeconds,
      List<Sweep> sweeps) {
    this.seed = seed;
    this.averageLast = averageLast;
    this.initialVelocity = initialVelocity;
    this.recording = recording;
    this.checkpointSeconds = checkpointSeconds;
    this.sweeps = List.copyOf(sweeps);
  }

  /** The seed from which every run's random numbers derive. */
  public long seed() {
    return seed;
  }

  /** The iterations to average over, as asked; a run uses at most half of its own. */
  public int averageLast() {
    return averageLast;
  }

  /** How the initial velocity is estimated. */
  public InitialVelocityRecipe initialVelocity() {
    return initialVelocity;
  }

  /** The costly records that every run keeps. */
  public Recording recording() {
    return recording;
  }

  /** The time between checkpoints, at least 1. */
  public int checkpointSeconds() {
    return checkpointSeconds;
  }

  /** The number of distinct runs. */
  public long runCount() {
    return replicates().getSum();
  }

  /** The number of distinct settings. */
  public long settingCount() {
    return replicates().getCount();
  }

  /**
   * Every distinct setting once, with the most replicates that any block asks for. The stream is
   * lazy, and sorted by rows, columns, lattice, boundary, update scheme, energy rule, iterations,
   * unciliated share, mucus and epsilon, however the file was written.
   */
  public Stream<Ensemble> ensembles() {
    return StreamSupport.stream(
        Spliterators.spliteratorUnknownSize(new Union(sweeps), Spliterator.ORDERED), false);
  }

  private synchronized LongSummaryStatistics replicates() {
    if (replicates == null) {
      replicates = ensembles().mapToLong(Ensemble::replicates).summaryStatistics();
    }
    return replicates;
  }
}
