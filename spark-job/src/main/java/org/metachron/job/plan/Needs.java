package org.metachron.job.plan;

import java.util.Collections;
import java.util.List;
import org.metachron.engine.kernel.Batching;
import org.metachron.engine.kernel.KernelChoice;
import org.metachron.engine.model.RunSpec;
import org.metachron.engine.model.Setting;
import org.metachron.engine.observe.Recording;
import org.metachron.engine.observe.Simulation;
import org.metachron.engine.observe.SpeedSeries;
import org.metachron.job.store.Conditions;
import org.metachron.job.store.Table;

/** The time, heap and disk that runs need. The constants are fitted to the studies in conf/. */
public record Needs(Conditions conditions, KernelChoice kernel) {
  /** Start, observables and attractor: a part for each run, and a part for each of its cells. */
  private static final double NANOS_PER_RUN = 1.5e6;

  private static final double NANOS_PER_CELL = 700;
  private static final double NANOS_PER_ROW = 700;
  private static final double NANOS_PER_CORRELATED_CELL = 120;

  private static final long WRITER_BYTES = 24L << 20;
  private static final int WAVE_LAGS = 5;

  private Recording recording() {
    return conditions.recording();
  }

  /** About how long a batch takes from an iteration to its end. */
  public long nanos(List<RunSpec> batch, int from) {
    Setting setting = batch.get(0).setting();
    int twins = Simulation.lanesPerRun(recording());
    List<RunSpec> lanes =
        batch.stream().flatMap(run -> Collections.nCopies(twins, run).stream()).toList();
    int left = setting.iterations() - from;
    int tracked =
        recording().localTransientTime()
            ? left
            : Math.min(left, Math.min(conditions.averageLast(), setting.iterations() / 2));
    double rows = 0;
    for (Table table : Table.of(recording())) {
      rows += table.derived() ? 0 : rows(table, setting);
    }
    int maps =
        (recording().correlationSeries() ? bins(setting) : 0) + (recording().waveField() ? 100 : 0);
    double perRun =
        NANOS_PER_RUN
            + NANOS_PER_ROW * rows
            + (NANOS_PER_CELL + NANOS_PER_CORRELATED_CELL * maps) * setting.grid().cells();
    return (long) (Batching.nanos(kernel, lanes, left, tracked) + perRun * batch.size());
  }

  /** About the most heap that a task takes for a batch of so many runs. */
  public long heapBytes(Setting setting, int runs) {
    long result = (recording().waveField() ? 250L : 90L) * setting.grid().cells();
    return Batching.bytes(setting.grid(), runs * Simulation.lanesPerRun(recording()))
        + runs * Simulation.bytesPerRun(setting, recording())
        + result
        + WRITER_BYTES * Table.of(recording()).stream().filter(table -> !table.derived()).count();
  }

  /** The most runs of a setting's kind that one batch can have in so much heap; 0 if none fits. */
  public int mostRuns(Setting setting, long heapBytes) {
    int runs = Batching.MOST_RUNS;
    while (runs > 0 && heapBytes(setting, runs) > heapBytes) {
      runs -= runs > Batching.LANES ? Batching.LANES : 1;
    }
    return runs;
  }

  /** About how much the tables grow by a setting's replicates. */
  public long diskBytes(Setting setting, int replicates) {
    double bytes = 0;
    for (Table table : Table.of(recording())) {
      boolean stored = table != Table.ENSEMBLE_SERIES || replicates > 1;
      int copies = table.derived() ? (stored ? 1 : 0) : replicates;
      bytes += copies * rows(table, setting) * bytesPerRow(table);
    }
    return (long) bytes;
  }

  private static int bins(Setting setting) {
    return SpeedSeries.lastIterations(setting.iterations()).length;
  }

  private double rows(Table table, Setting setting) {
    double cells = setting.grid().cells();
    return switch (table) {
      case RUNS, WAVES, SETTINGS -> 1;
      case SPEED_SERIES, CORRELATION_SERIES, ENSEMBLE_SERIES -> bins(setting);
      case DAMAGE -> (double) bins(setting) * recording().damagePercent().size();
      case SNAPSHOTS -> cells * recording().fieldsAt().size();
      case VELOCITY_FIELDS,
          AUTOCORRELOGRAMS,
          CELL_TRANSIENT_TIMES,
          TOPOLOGY,
          LOCAL_TRANSIENT_TIMES ->
          cells;
      case POWER_SPECTRA -> setting.grid().units();
      case SPACE_TIME_CORRELATIONS -> (double) setting.grid().units() * WAVE_LAGS;
    };
  }

  private static double bytesPerRow(Table table) {
    return switch (table) {
      case RUNS, WAVES -> 120;
      case SETTINGS -> 110;
      case SPEED_SERIES -> 22;
      case ENSEMBLE_SERIES -> 30;
      case CORRELATION_SERIES -> 15;
      case DAMAGE -> 4;
      case SNAPSHOTS, TOPOLOGY -> 0.5;
      case VELOCITY_FIELDS -> 10;
      case AUTOCORRELOGRAMS, SPACE_TIME_CORRELATIONS -> 3;
      case POWER_SPECTRA -> 7;
      case CELL_TRANSIENT_TIMES -> 1;
      case LOCAL_TRANSIENT_TIMES -> 4;
    };
  }
}
