package org.metachron.engine.observe;

import java.io.BufferedInputStream;
import java.io.DataInputStream;
import java.io.DataOutput;
import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import org.metachron.engine.kernel.Batching;
import org.metachron.engine.kernel.Flow;
import org.metachron.engine.kernel.Kernel;
import org.metachron.engine.kernel.KernelChoice;
import org.metachron.engine.kernel.Kernels;
import org.metachron.engine.model.Grid;
import org.metachron.engine.model.RunSpec;
import org.metachron.engine.model.Setting;
import org.metachron.engine.model.Tissue;
import org.metachron.engine.model.Velocity;

/**
 * Drives a batch of runs through one kernel and observes them. Runs are addressed by their place in
 * the batch, and no result depends on the batch or the kernel. Not thread-safe.
 *
 * <pre>{@code
 * Simulation simulation = Simulation.start(runs, 1000, Recording.NONE, KernelChoice.AUTO);
 * while (!simulation.finished()) {
 *   simulation.step();
 * }
 * RunResult first = simulation.result(0, initialVelocity);
 * }</pre>
 */
public final class Simulation {
  /** Where {@link #resume} finds what {@link #save} wrote. */
  @FunctionalInterface
  public interface Source {
    /** One run's saved bytes. They are read to their end and closed before the next are opened. */
    InputStream open(int run) throws IOException;
  }

  private final List<RunSpec> runs;
  private final Grid grid;
  private final Timeline timeline;
  private final Recording recording;
  private final KernelChoice choice;
  private final Kernel kernel;
  private final Flow flow;
  private final RunObserver[] observers;

  /** Each run has so many entries in the kernel: itself, then its damage twins. */
  private final int lanesPerRun;

  private final long[][] states;
  private int iteration;

  private Simulation(
      List<RunSpec> runs, int averageLast, Recording recording, KernelChoice choice) {
    if (runs.stream().map(Batching.Family::of).distinct().count() != 1) {
      throw new IllegalArgumentException("a batch needs at least one run, all of one family");
    }
    this.runs = List.copyOf(runs);
    this.recording = recording;
    grid = runs.get(0).setting().grid();
    timeline = new Timeline(runs.get(0).setting().iterations(), averageLast);
    lanesPerRun = lanesPerRun(recording);
    List<RunSpec> lanes =
        runs.stream().flatMap(run -> Collections.nCopies(lanesPerRun, run).stream()).toList();
    this.choice = Kernels.resolve(choice, lanes);
    kernel = Kernels.create(this.choice, lanes);
    flow = new Flow(lanes.size());
    states = new long[lanes.size()][Bits.words(grid.cells())];
    observers = new RunObserver[runs.size()];
  }

  /**
   * A batch before its first iteration.
   *
   * @param runs of one {@link Batching.Family}
   * @param averageLast how many of the last iterations give the final velocity; at most half of the
   *     run is used
   */
  public static Simulation start(
      List<RunSpec> runs, int averageLast, Recording recording, KernelChoice choice) {
    Simulation simulation = new Simulation(runs, averageLast, recording, choice);
    for (int run = 0; run < runs.size(); run++) {
      simulation.begin(run);
    }
    simulation.showStates();
    return simulation;
  }

  /**
   * A batch of runs that were all saved at {@code iteration}, in whatever batches and kernels.
   *
   * @throws IOException if the bytes cannot be read, or were saved for another run, iteration,
   *     window, recording or model version
   */
  public static Simulation resume(
      List<RunSpec> runs,
      int averageLast,
      Recording recording,
      KernelChoice choice,
      int iteration,
      Source source)
      throws IOException {
    Simulation simulation = new Simulation(runs, averageLast, recording, choice);
    simulation.iteration = iteration;
    for (int run = 0; run < runs.size(); run++) {
      try (DataInputStream in = new DataInputStream(new BufferedInputStream(source.open(run)))) {
        simulation.restore(run, in);
      }
    }
    return simulation;
  }

  /** The kernel entries that one run takes: itself and its damage twins. */
  public static int lanesPerRun(Recording recording) {
    return 1 + recording.damagePercent().size();
  }

  /**
   * About the most heap that observers hold for each run. The kernel comes on top, and so does the
   * one {@link #result} being computed: 70 bytes per cell, or 250 with a wave field.
   */
  public static long bytesPerRun(Setting setting, Recording recording) {
    return RunObserver.bytes(setting, recording);
  }

  /** The number of iterations made. */
  public int iteration() {
    return iteration;
  }

  /** Whether all iterations are made. */
  public boolean finished() {
    return iteration == timeline.iterations();
  }

  /** The kernel in use; never {@code AUTO}. */
  public KernelChoice kernel() {
    return choice;
  }

  /** Makes one iteration of every run. */
  public void step() {
    if (finished()) {
      throw new IllegalStateException("all " + iteration + " iterations are made");
    }
    if (!flow.tracksLocal() && observers[0].local().tracks(iteration + 1)) {
      trackLocal();
    }
    kernel.iterate(iteration++, flow);
    for (int run = 0; run < observers.length; run++) {
      observers[run].seeFlow(iteration, flow, run * lanesPerRun);
    }
    // All runs of a batch keep one schedule, so the first speaks for them.
    if (observers[0].wantsStates(iteration)) {
      showStates();
    }
    if (observers[0].snapshots().wants(iteration)) {
      for (int run = 0; run < observers.length; run++) {
        observers[run].snapshots().see(iteration, tissue(run));
      }
    }
  }

  /** A copy of a run's present state. */
  public Tissue tissue(int run) {
    return kernel.tissue(firstLane(run));
  }

  /** The velocity of a run's latest iteration; zero before the first. */
  public Velocity lastVelocity(int run) {
    return observers[run].lastVelocity();
  }

  /**
   * Computes a finished run's result. Nothing of it is kept, so take and store one at a time.
   *
   * @param initial the setting's expected velocity in the first iteration
   */
  public RunResult result(int run, Velocity initial) {
    if (!finished()) {
      throw new IllegalStateException(
          "only " + iteration + " of " + timeline.iterations() + " iterations are made");
    }
    return observers[run].result(tissue(run), initial);
  }

  /** Writes all that {@link #resume} needs of one run, in the format of {@link Checkpoint}. */
  public void save(int run, DataOutput out) throws IOException {
    Checkpoint.writeHeader(out, runs.get(run), iteration, timeline, recording);
    for (int lane = 0; lane < lanesPerRun; lane++) {
      PackedTissue.of(kernel.tissue(firstLane(run) + lane)).write(out);
    }
    observers[run].save(iteration, out);
  }

  private void restore(int run, DataInputStream in) throws IOException {
    Checkpoint.checkHeader(in, runs.get(run), iteration, timeline, recording);
    Tissue tissue = PackedTissue.read(in, grid).unpack();
    kernel.load(firstLane(run), tissue);
    for (int lane = 1; lane < lanesPerRun; lane++) {
      kernel.load(firstLane(run) + lane, PackedTissue.read(in, grid).unpack());
    }
    observers[run] = new RunObserver(runs.get(run), timeline, recording, tissue);
    observers[run].load(iteration, in);
    if (in.read() >= 0) {
      throw new IOException("the checkpoint of run " + runs.get(run).id() + " is too long");
    }
  }

  private void begin(int run) {
    RunSpec spec = runs.get(run);
    Tissue tissue = Tissue.initial(spec);
    int lane = firstLane(run);
    kernel.load(lane, tissue);
    for (var percent : recording.damagePercent()) {
      kernel.load(++lane, DamageObserver.twin(spec, tissue, percent));
    }
    observers[run] = new RunObserver(spec, timeline, recording, tissue);
    observers[run].seeStart(tissue);
  }

  private void showStates() {
    kernel.states(states);
    for (int run = 0; run < observers.length; run++) {
      observers[run].seeStates(iteration, states, firstLane(run));
    }
  }

  private void trackLocal() {
    long[][] sums = new long[states.length][];
    if (lanesPerRun > 1) {
      // Nobody reads the twins' sums, so they all go to one array.
      Arrays.fill(sums, new long[2 * grid.cells()]);
    }
    for (int run = 0; run < observers.length; run++) {
      sums[firstLane(run)] = observers[run].local().sums();
    }
    flow.trackLocal(sums);
    if (recording.perPush()) {
      int[][] counts = new int[states.length][];
      Arrays.fill(counts, new int[grid.cells()]);
      for (int run = 0; run < observers.length; run++) {
        counts[firstLane(run)] = Objects.requireNonNull(observers[run].local().pushes());
      }
      flow.countPushes(counts);
    }
  }

  private int firstLane(int run) {
    return Objects.checkIndex(run, observers.length) * lanesPerRun;
  }
}
