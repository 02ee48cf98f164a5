package org.metachron.job.plan;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.metachron.engine.kernel.Batching;
import org.metachron.engine.kernel.KernelChoice;
import org.metachron.engine.model.RunSpec;
import org.metachron.engine.model.Setting;
import org.metachron.engine.observe.InitialVelocity;
import org.metachron.engine.observe.InitialVelocityRecipe;
import org.metachron.job.store.Checkpoints;
import org.metachron.job.store.Results;
import org.metachron.job.study.Study;

/**
 * Plans the runs of a study that are not done. It streams, so its heap does not grow with the
 * study.
 *
 * @param saved the checkpoint to resume from, by {@code run_id}
 */
public record Planner(
    Study study, Needs needs, Results.Done done, Map<String, Checkpoints.Saved> saved) {
  /** Short batches join up to this, which is all that a kill costs them. */
  private static final double TASK_NANOS = 30e9;

  /** Below this, Spark's and Parquet's cost for each task would show. */
  private static final double LEAST_TASK_NANOS = 0.5e9;

  /** Until the JIT has compiled it, the vector kernel all but stands still. */
  private static final double WARM_UP_NANOS = 8e9;

  private static final int MOST_TASK_RUNS = 5000;
  private static final int MOST_PROBES = 100_000;

  private interface Pending {
    void accept(List<RunSpec> family, int iteration);
  }

  private void forEachPending(Pending pending) {
    Families.forEach(
        study,
        family -> {
          Map<Integer, List<RunSpec>> byIteration = new TreeMap<>();
          for (RunSpec run : family) {
            if (!done.has(run)) {
              Checkpoints.Saved from = saved.isEmpty() ? null : saved.get(run.id());
              byIteration
                  .computeIfAbsent(from == null ? 0 : from.iteration(), key -> new ArrayList<>())
                  .add(run);
            }
          }
          byIteration.forEach((iteration, runs) -> pending.accept(runs, iteration));
        });
  }

  /** What is left to do, in the largest batches that fit the heap. */
  public Estimate estimate(long heapBytesPerCore) {
    Estimate[] sum = {Estimate.NOTHING};
    forEachPending(
        (family, iteration) -> {
          Setting setting = family.get(0).setting();
          int most = Math.max(1, needs.mostRuns(setting, heapBytesPerCore));
          int lanes = Math.min(family.size(), Batching.LANES);
          for (List<RunSpec> batch : Batching.split(family, most)) {
            long nanos = needs.nanos(batch, iteration);
            sum[0] =
                sum[0].plus(
                    new Estimate(
                        batch.size(),
                        (double) nanos,
                        longest(batch, iteration, nanos),
                        needs.heapBytes(setting, lanes),
                        needs.heapBytes(setting, 1)));
          }
        });
    return sum[0];
  }

  /** The time of a batch's first vector of bytes, which is the least that a core gets of it. */
  private double longest(List<RunSpec> batch, int iteration, long nanos) {
    return batch.size() <= Batching.LANES
        ? (double) nanos
        : (double) needs.nanos(batch.subList(0, Batching.LANES), iteration);
  }

  /** Whether the packed kernel would be done before the vector kernel had paid for its warm-up. */
  public boolean brief(Estimate estimate, long heapBytesPerCore) {
    Needs packed = new Needs(needs.conditions(), KernelChoice.PACKED);
    return estimate.nanos() < WARM_UP_NANOS
        && new Planner(study, packed, done, saved).estimate(heapBytesPerCore).nanos()
            < estimate.nanos() + WARM_UP_NANOS;
  }

  /** About how long the initial velocities of the runs that are left take, each computed once. */
  public double initialVelocityNanos() {
    Set<Setting> probes = new HashSet<>();
    double[] nanos = {0};
    forEachPending(
        (family, iteration) -> {
          if (probes.size() > MOST_PROBES) {
            probes.clear();
          }
          for (RunSpec run : family) {
            if (probes.add(InitialVelocity.probe(run.setting(), study.initialVelocity()))) {
              nanos[0] += InitialVelocity.nanos(run.setting(), study.initialVelocity());
            }
          }
        });
    return nanos[0];
  }

  /**
   * Passes on tasks that cover what is left. They shrink towards the end, so that all cores finish
   * together. Cutting a vector costs core-hours, so one of bytes stays whole, and one of bits
   * unless it is more than a core's share of the job.
   */
  public void forEachTask(Resources resources, Estimate estimate, Consumer<Task> tasks) {
    // The paper's initial velocity takes seconds for each setting, and no checkpoint holds it.
    boolean dear = study.initialVelocity() == InitialVelocityRecipe.PAPER;
    Packer packer = new Packer(resources.cores(), estimate.nanos(), dear ? 0 : TASK_NANOS, tasks);
    forEachPending(
        (family, iteration) -> {
          double nanos = needs.nanos(family, iteration);
          int fair = runs(family, dear ? 0 : packer.fairNanos() / nanos);
          int most =
              Math.min(
                  runs(family, dear ? 0 : estimate.nanos() / resources.cores() / nanos),
                  needs.mostRuns(family.get(0).setting(), resources.heapBytesPerCore()));
          for (List<RunSpec> batch : Batching.split(family, most, fair)) {
            List<Checkpoints.Saved> from =
                iteration == 0
                    ? List.of()
                    : batch.stream()
                        .map(run -> Objects.requireNonNull(saved.get(run.id())))
                        .toList();
            packer.add(new Task.Batch(batch, from, needs.nanos(batch, iteration)));
          }
        });
    packer.flush();
  }

  /** A share of a family's runs, rounded up to whole vectors of bytes. */
  private static int runs(List<RunSpec> family, double share) {
    double vectors = Math.ceil(Math.min(share, 1) * family.size() / Batching.LANES);
    return Batching.LANES * Math.max(1, (int) vectors);
  }

  /** Joins short batches into tasks. */
  private static final class Packer {
    private final int cores;
    private final double taskNanos;
    private final Consumer<Task> tasks;
    private final List<Task.Batch> batches = new ArrayList<>();
    private double left;
    private double nanos;
    private int runs;

    Packer(int cores, double total, double taskNanos, Consumer<Task> tasks) {
      this.taskNanos = taskNanos;
      this.cores = cores;
      this.tasks = tasks;
      left = total;
    }

    /** A third of each core's share of what is left. */
    double fairNanos() {
      return Math.max(LEAST_TASK_NANOS, left / (3.0 * cores));
    }

    void add(Task.Batch batch) {
      if (nanos + batch.nanos() > Math.min(taskNanos, fairNanos()) || runs >= MOST_TASK_RUNS) {
        flush();
      }
      batches.add(batch);
      nanos += batch.nanos();
      runs += batch.runs().size();
    }

    void flush() {
      if (!batches.isEmpty()) {
        tasks.accept(new Task(List.copyOf(batches)));
      }
      batches.clear();
      left -= nanos;
      nanos = 0;
      runs = 0;
    }
  }
}
