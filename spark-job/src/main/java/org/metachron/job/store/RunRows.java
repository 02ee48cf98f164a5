package org.metachron.job.store;

import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.metachron.engine.model.RunSpec;
import org.metachron.engine.model.Setting;
import org.metachron.engine.model.Velocity;
import org.metachron.engine.observe.CentredMap;
import org.metachron.engine.observe.CorrelationSeries;
import org.metachron.engine.observe.DamageSeries;
import org.metachron.engine.observe.LocalTransientTimes;
import org.metachron.engine.observe.Records;
import org.metachron.engine.observe.RunResult;
import org.metachron.engine.observe.Snapshot;
import org.metachron.engine.observe.SpeedSeries;
import org.metachron.engine.observe.Topology;
import org.metachron.engine.observe.VelocityField;
import org.metachron.engine.observe.WaveField;

/** Turns a run's result into rows, in the column order of {@link Table}. */
public final class RunRows {
  /** Takes a row without its first three columns, which identify the run. */
  interface Sink {
    void row(Table table, @Nullable Object... values) throws IOException;
  }

  private RunRows() {}

  /** The run's row of the runs table, by column name. */
  public static Map<String, @Nullable Object> named(RunResult result) {
    RunSpec run = result.run();
    @Nullable Object[] row = identified(run.id(), run.setting().id(), run.replicate(), run(result));
    Map<String, @Nullable Object> values = new LinkedHashMap<>();
    for (Table.Column column : Table.RUNS.columns()) {
      values.put(column.name(), row[values.size()]);
    }
    return values;
  }

  static @Nullable Object[] identified(
      String runId, String settingId, Integer replicate, @Nullable Object[] values) {
    @Nullable Object[] row = new Object[3 + values.length];
    row[0] = runId;
    row[1] = settingId;
    row[2] = replicate;
    System.arraycopy(values, 0, row, 3, values.length);
    return row;
  }

  private static @Nullable Object[] run(RunResult result) {
    Setting setting = result.run().setting();
    return new @Nullable Object[] {
      result.run().seed(),
      RunSpec.MODEL_VERSION,
      setting.grid().rows(),
      setting.grid().columns(),
      setting.grid().lattice().toString(),
      setting.updateScheme().name(),
      setting.grid().boundary().name(),
      Double.parseDouble(setting.mucusPercent().toString()),
      Double.parseDouble(setting.epsilon().toString()),
      Double.parseDouble(setting.unciliatedPercent().toString()),
      setting.energyRule().toString(),
      setting.iterations(),
      result.vx(),
      result.vy(),
      result.speed(),
      result.transportRate(),
      result.cosTheta(),
      result.initialVelocity().x(),
      result.initialVelocity().y(),
      result.initialVelocity().speed(),
      result.deltaV(),
      result.correlationLength(),
      result.correlationDirection(),
      result.initialCorrelationLength(),
      result.transientTime(),
      result.attractorPeriod(),
      result.attractorId(),
      result.stateClass().toString(),
      result.functioning()
    };
  }

  static void write(RunResult result, Sink sink) throws IOException {
    sink.row(Table.RUNS, run(result));
    series(result.speedSeries(), result.records(), sink);
    fields(result.records(), sink);
    WaveField waves = result.records().waveField();
    if (waves != null) {
      waves(waves, sink);
    }
  }

  private static void series(SpeedSeries speeds, Records records, Sink sink) throws IOException {
    for (int bin = 0; bin < speeds.bins(); bin++) {
      sink.row(
          Table.SPEED_SERIES,
          speeds.firstIteration()[bin],
          speeds.lastIteration()[bin],
          speeds.vx()[bin],
          speeds.vy()[bin],
          speeds.speed()[bin]);
    }
    CorrelationSeries order = records.correlationSeries();
    for (int point = 0; order != null && point < order.length().length; point++) {
      sink.row(
          Table.CORRELATION_SERIES,
          order.iteration()[point],
          order.length()[point],
          point == 0 ? null : speeds.speed()[point - 1]);
    }
    for (DamageSeries twin : records.damage()) {
      double percent = Double.parseDouble(twin.percent().toString());
      for (int point = 0; point < twin.damage().length; point++) {
        sink.row(
            Table.DAMAGE,
            percent,
            twin.inverted(),
            twin.iteration()[point],
            twin.damage()[point],
            twin.shiftedDamage()[point]);
      }
    }
  }

  private static void fields(Records records, Sink sink) throws IOException {
    for (Snapshot snapshot : records.snapshots()) {
      byte[] states = snapshot.states();
      int[] droplets = snapshot.droplets();
      for (int cell = 0; cell < states.length; cell++) {
        sink.row(
            Table.SNAPSHOTS,
            snapshot.iteration(),
            cell / snapshot.columns(),
            cell % snapshot.columns(),
            states[cell] == Snapshot.UNCILIATED ? null : (int) states[cell],
            droplets[cell]);
      }
    }
    VelocityField flow = records.velocityField();
    for (int cell = 0; flow != null && cell < flow.vx().length; cell++) {
      sink.row(
          Table.VELOCITY_FIELDS,
          cell / flow.columns(),
          cell % flow.columns(),
          flow.vx()[cell],
          flow.vy()[cell]);
    }
    CentredMap map = records.autocorrelogram();
    for (int at = 0; map != null && at < map.values().length; at++) {
      sink.row(
          Table.AUTOCORRELOGRAMS,
          map.x(at % map.columns()),
          map.y(at / map.columns()),
          map.values()[at]);
    }
    LocalTransientTimes times = records.localTransientTimes();
    for (int cell = 0; times != null && cell < times.iteration().length; cell++) {
      int time = times.iteration()[cell];
      sink.row(
          Table.CELL_TRANSIENT_TIMES,
          cell / times.columns(),
          cell % times.columns(),
          time == LocalTransientTimes.NEVER ? null : time);
    }
    Topology graph = records.topology();
    for (int cell = 0; graph != null && cell < graph.mucusIn().length; cell++) {
      sink.row(
          Table.TOPOLOGY,
          cell / graph.columns(),
          cell % graph.columns(),
          (int) graph.mucusIn()[cell],
          (int) graph.mucusOut()[cell],
          (int) graph.lockIn()[cell],
          (int) graph.lockOut()[cell]);
    }
  }

  private static void waves(WaveField waves, Sink sink) throws IOException {
    WaveField.WaveVector mean = waves.mean();
    WaveField.WaveVector peak = waves.peak();
    Velocity drift = waves.drift();
    sink.row(
        Table.WAVES,
        waves.directed(),
        waves.directionality(),
        waves.wavelength(),
        mean == null ? null : mean.x(),
        mean == null ? null : mean.y(),
        peak == null ? null : peak.x(),
        peak == null ? null : peak.y(),
        drift == null ? null : drift.x(),
        drift == null ? null : drift.y(),
        waves.angleToTransport());
    CentredMap power = waves.power();
    for (int at = 0; at < power.values().length; at++) {
      sink.row(
          Table.POWER_SPECTRA,
          waves.kx(at % power.columns()),
          waves.ky(at / power.columns()),
          power.values()[at]);
    }
    for (WaveField.Correlation correlation : waves.correlations()) {
      CentredMap map = correlation.map();
      for (int at = 0; at < map.values().length; at++) {
        sink.row(
            Table.SPACE_TIME_CORRELATIONS,
            correlation.lag(),
            map.x(at % map.columns()),
            map.y(at / map.columns()) * waves.cellsPerRow(),
            map.values()[at]);
      }
    }
  }
}
