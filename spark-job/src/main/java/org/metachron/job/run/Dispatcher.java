package org.metachron.job.run;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.apache.spark.api.java.JavaSparkContext;
import org.metachron.job.plan.Estimate;
import org.metachron.job.plan.Planner;
import org.metachron.job.plan.Resources;
import org.metachron.job.plan.Task;
import org.metachron.job.store.Lock;

/**
 * Hands a plan's tasks to Spark as RDDs with one task to a partition. A large study goes in rounds,
 * which keeps the driver's heap flat. The next round is queued before one ends, so no core waits.
 */
final class Dispatcher {
  private static final int ROUND_RUNS = 30_000;

  private final JavaSparkContext spark;
  private final Lock lock;
  private final Worker worker;
  private final Planner planner;
  private final Estimate estimate;
  private final Progress progress;
  private final List<Task> round = new ArrayList<>();
  private final Deque<Future<Void>> submitted = new ArrayDeque<>();
  private long roundRuns;
  private double plannedNanos;
  private long plannedRuns;

  Dispatcher(
      JavaSparkContext spark,
      Lock lock,
      Worker worker,
      Planner planner,
      Estimate estimate,
      Progress progress) {
    this.spark = spark;
    this.lock = lock;
    this.worker = worker;
    this.planner = planner;
    this.estimate = estimate;
    this.progress = progress;
  }

  /** Runs all tasks, and returns how many runs they committed. A stopped job leaves some out. */
  long run(Resources resources) {
    progress.begin();
    planner.forEachTask(
        resources,
        estimate,
        task -> {
          round.add(task);
          roundRuns += task.runs();
          plannedRuns += task.runs();
          plannedNanos += task.nanos();
          if (roundRuns >= ROUND_RUNS && round.size() >= resources.cores()) {
            submit();
            await(1);
          }
        });
    submit();
    await(0);
    return worker.tally().runs().sum();
  }

  private void submit() {
    if (!round.isEmpty()) {
      // The longest go first, so that short ones fill the gaps at the end.
      List<Task> tasks =
          round.stream().sorted(Comparator.comparingLong(Task::nanos).reversed()).toList();
      submitted.add(spark.parallelize(tasks, tasks.size()).foreachAsync(worker));
    }
    round.clear();
    roundRuns = 0;
  }

  private void await(int rounds) {
    while (submitted.size() > rounds) {
      try {
        submitted.element().get(1, TimeUnit.SECONDS);
        submitted.removeFirst();
      } catch (TimeoutException running) {
        show();
      } catch (ExecutionException e) {
        throw new JobFailure(JobFailure.explain(e), e);
      } catch (InterruptedException e) {
        Thread.currentThread().interrupt();
        throw new JobFailure("The job was interrupted", e);
      } finally {
        progress.hear(worker.tally());
      }
    }
  }

  private void show() {
    try {
      double done = (double) worker.tally().nanos().sum() + lock.workspace().progress();
      double total = plannedRuns == estimate.runs() ? plannedNanos : estimate.nanos();
      long before = planner.done().count();
      lock.announce(
          progress.show(
              before + worker.tally().runs().sum(), before + estimate.runs(), done / total));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
