package org.metachron.engine.observe;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.metachron.engine.kernel.Flow;
import org.metachron.engine.model.Grid;
import org.metachron.engine.model.RunSpec;
import org.metachron.engine.model.Setting;
import org.metachron.engine.model.Tissue;
import org.metachron.engine.model.Velocity;

/** All observers of one run, and the result that they make together. */
final class RunObserver {
  /** Stands in a checkpoint for the correlation length of a tissue without ciliated cells. */
  private static final double UNDEFINED = -1;

  private final RunSpec run;
  private final Grid grid;
  private final Recording recording;
  private final long[] ciliated;
  private final SpeedObserver speed;
  private final LocalObserver local;
  private final SnapshotObserver snapshots;
  private final AttractorObserver attractor;
  private final @Nullable CorrelationObserver correlation;
  private final @Nullable DamageObserver damage;
  private final @Nullable FrameObserver frames;
  private final Observer.OfStates[] ofStates;

  /** In the order of the checkpoint. */
  private final List<Observer> all = new ArrayList<>();

  private double initialCorrelationLength = UNDEFINED;

  /**
   * Observers that have seen nothing. The tissue, of any iteration, says which cells have cilia.
   */
  RunObserver(RunSpec run, Timeline timeline, Recording recording, Tissue tissue) {
    this.run = run;
    this.recording = recording;
    grid = tissue.grid();
    ciliated = Bits.ciliated(tissue);
    Bins bins = timeline.bins();
    speed = new SpeedObserver(timeline, grid.lattice().stepUnit());
    local = new LocalObserver(grid, timeline, recording);
    snapshots = new SnapshotObserver(grid, recording, timeline.iterations());
    attractor = new AttractorObserver(grid, timeline.iterations());
    correlation =
        recording.correlationSeries() ? new CorrelationObserver(grid, bins, ciliated) : null;
    damage =
        recording.damagePercent().isEmpty()
            ? null
            : new DamageObserver(recording.damagePercent(), bins, ciliated);
    frames = recording.waveField() ? new FrameObserver(grid, timeline.iterations()) : null;
    ofStates =
        Stream.of(attractor, correlation, damage, frames)
            .filter(Objects::nonNull)
            .toArray(Observer.OfStates[]::new);
    all.addAll(List.of(speed, local, snapshots));
    all.addAll(List.of(ofStates));
  }

  static long bytes(Setting setting, Recording recording) {
    long cells = setting.grid().cells();
    long state = (long) Long.BYTES * Bits.words(setting.grid().cells());
    long series = (long) Double.BYTES * (Bins.series(setting.iterations()).count() + 1);
    long localSums = 2 * Long.BYTES * cells;
    int twins = recording.damagePercent().size();
    long bytes = 4096 + localSums + (2 + twins) * state + (4 + 2L * twins) * series;
    if (twins > 0) {
      bytes += DamageObserver.SPAN * state;
    }
    if (recording.localTransientTime()) {
      bytes += localSums + Bins.epochs(setting.iterations()).count() * cells;
      bytes += recording.perPush() ? Integer.BYTES * cells : 0;
    }
    if (recording.waveField()) {
      bytes += FrameObserver.FRAMES * state;
    }
    // A cell needs a second byte if it is unciliated or holds 32 droplets, and rarely a third.
    long snapshot =
        cells + setting.unciliatedCells() + Math.min(2 * cells, setting.droplets() / 32);
    return bytes + SnapshotObserver.iterations(recording, setting.iterations()).size() * snapshot;
  }

  LocalObserver local() {
    return local;
  }

  SnapshotObserver snapshots() {
    return snapshots;
  }

  Velocity lastVelocity() {
    return speed.last();
  }

  void seeStart(Tissue tissue) {
    Autocorrelation start = Autocorrelation.of(grid, Bits.states(tissue), ciliated);
    if (start != null) {
      initialCorrelationLength = start.longestLine().length();
    }
    if (snapshots.wants(0)) {
      snapshots.see(0, tissue);
    }
  }

  void seeFlow(int iteration, Flow flow, int lane) {
    speed.see(iteration, flow.x(lane), flow.y(lane), flow.involved(lane));
    local.see(iteration);
  }

  boolean wantsStates(int iteration) {
    for (Observer.OfStates observer : ofStates) {
      if (observer.wants(iteration)) {
        return true;
      }
    }
    return false;
  }

  void seeStates(int iteration, long[][] states, int lane) {
    for (Observer.OfStates observer : ofStates) {
      if (observer.wants(iteration)) {
        observer.see(iteration, states, lane);
      }
    }
  }

  void save(int iteration, DataOutput out) throws IOException {
    out.writeDouble(initialCorrelationLength);
    for (Observer observer : all) {
      observer.save(iteration, out);
    }
  }

  void load(int iteration, DataInput in) throws IOException {
    initialCorrelationLength = in.readDouble();
    for (Observer observer : all) {
      observer.load(iteration, in);
    }
  }

  RunResult result(Tissue last, Velocity initial) {
    Velocity velocity = speed.mean();
    SpeedSeries series = speed.series();
    Autocorrelation order = Autocorrelation.of(grid, Bits.states(last), ciliated);
    Autocorrelation.Line line = order == null ? null : order.longestLine();
    AttractorObserver.Cycle cycle = attractor.cycle();
    Records records =
        new Records(
            correlation == null ? null : correlation.series(),
            damage == null ? List.of() : damage.series(),
            snapshots.taken(),
            recording.velocityField() ? local.field() : null,
            recording.autocorrelogram() && order != null ? order.centred() : null,
            local.transientTimes(velocity),
            frames == null ? null : frames.waveField(ciliated, velocity),
            recording.topology() ? Topology.of(last) : null);
    return new RunResult(
        run,
        velocity,
        initial,
        local.cosTheta(velocity),
        line == null ? null : line.length(),
        line == null ? null : line.direction(),
        initialCorrelationLength == UNDEFINED ? null : initialCorrelationLength,
        TransientFit.transientTime(series.lastIteration(), series.speed()),
        cycle == null ? null : cycle.period(),
        cycle == null ? null : cycle.id(),
        series,
        records);
  }
}
