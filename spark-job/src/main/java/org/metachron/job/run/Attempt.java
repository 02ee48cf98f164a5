package org.metachron.job.run;

import java.io.IOException;
import java.util.concurrent.TimeUnit;
import org.apache.hadoop.fs.FSError;
import org.apache.spark.TaskContext;
import org.apache.spark.TaskKilledException;
import org.metachron.engine.kernel.KernelChoice;
import org.metachron.engine.kernel.Kernels;
import org.metachron.engine.model.RunSpec;
import org.metachron.engine.observe.Simulation;
import org.metachron.job.plan.Task;
import org.metachron.job.store.Checkpoints;
import org.metachron.job.store.Conditions;
import org.metachron.job.store.Part;
import org.metachron.job.store.Workspace;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** One attempt at a task, on an executor: simulates its batches, and commits them together. */
final class Attempt {
  private static final Logger LOG = LoggerFactory.getLogger(Attempt.class);
  private static final long POLL_NANOS = TimeUnit.SECONDS.toNanos(1);

  private final Worker worker;
  private final Workspace workspace;
  private final Conditions conditions;
  private final Task task;
  private final String id;
  private final Checkpoints checkpoints;

  /** The run to name if something fails. */
  private RunSpec current;

  private long nextPoll = System.nanoTime() + POLL_NANOS;
  private long nextCheckpoint;
  private long nanosDone;

  Attempt(Worker worker, Workspace workspace, Conditions conditions, Task task) {
    this.worker = worker;
    this.workspace = workspace;
    this.conditions = conditions;
    this.task = task;
    id = task.id();
    checkpoints = new Checkpoints(workspace.folder());
    current = task.batches().get(0).runs().get(0);
  }

  void run() {
    try (Part part = new Part(workspace, id, conditions.recording())) {
      workspace.checkOwned();
      if (part.committed() || complete(part)) {
        worker.tally().runs().add(task.runs());
        worker.tally().nanos().add(task.nanos());
      }
      workspace.clearProgress(id);
    } catch (TaskKilledException killed) {
      throw killed;
    } catch (IOException | RuntimeException | FSError | OutOfMemoryError e) {
      throw new JobFailure(
          "Replicate "
              + current.replicate()
              + " of ("
              + current.setting().notation()
              + ") failed: "
              + JobFailure.explain(e),
          e);
    }
  }

  /** Whether the task is committed, rather than stopped. */
  private boolean complete(Part part) throws IOException {
    if (worker.kernel() == KernelChoice.AUTO || worker.kernel() == KernelChoice.VECTOR) {
      Kernels.vectorAdvice().ifPresent(worker.tally().warnings()::add);
    }
    if (workspace.stopRequested()) {
      return false;
    }
    for (Task.Batch batch : task.batches()) {
      if (!simulate(batch, part)) {
        return false;
      }
      nanosDone += batch.nanos();
    }
    part.commit();
    for (Checkpoints.Saved saved : checkpoints.all()) {
      if (task.batches().stream().anyMatch(batch -> batch.id().equals(saved.batch()))) {
        checkpoints.drop(saved.batch(), Integer.MAX_VALUE);
      }
    }
    return true;
  }

  private boolean simulate(Task.Batch batch, Part part) throws IOException {
    current = batch.runs().get(0);
    Simulation simulation =
        new Resumption(workspace, conditions, worker.choice(), worker.tally().warnings()::add)
            .open(batch);
    String line =
        simulation.kernel()
            + " kernel for "
            + batch.runs().size()
            + " runs like ("
            + current.setting().notation()
            + ") from iteration "
            + simulation.iteration();
    LOG.info(line);
    worker.tally().kernels().add(line);
    if (!advance(batch, simulation)) {
      return false;
    }
    for (int run = 0; run < batch.runs().size(); run++) {
      current = batch.runs().get(run);
      if (System.nanoTime() - nextPoll >= 0 && stopsAtPoll(batch, simulation, batch.nanos())) {
        return false;
      }
      part.add(simulation.result(run, InitialVelocities.of(current, conditions.initialVelocity())));
    }
    return true;
  }

  private boolean advance(Task.Batch batch, Simulation simulation) throws IOException {
    nextCheckpoint = System.nanoTime() + checkpointNanos();
    int first = simulation.iteration();
    double nanosPerIteration =
        (double) batch.nanos() / Math.max(1, current.setting().iterations() - first);
    while (!simulation.finished()) {
      simulation.step();
      long nanos = (long) (nanosPerIteration * (simulation.iteration() - first));
      if (System.nanoTime() - nextPoll >= 0 && stopsAtPoll(batch, simulation, nanos)) {
        return false;
      }
    }
    return true;
  }

  private long checkpointNanos() {
    return TimeUnit.SECONDS.toNanos(worker.checkpointSeconds());
  }

  /** Writes a checkpoint if one is due or the job is to stop, and else reports the nanos done. */
  private boolean stopsAtPoll(Task.Batch batch, Simulation simulation, long nanos)
      throws IOException {
    long now = System.nanoTime();
    if (TaskContext.get().isInterrupted()) {
      throw new TaskKilledException("Spark cancelled the task");
    }
    workspace.checkOwned();
    boolean stop = workspace.stopRequested();
    if (stop || now - nextCheckpoint >= 0) {
      checkpoints.save(workspace, batch.id(), batch.runs(), simulation);
      nextCheckpoint = System.nanoTime() + checkpointNanos();
    }
    if (stop) {
      return true;
    }
    workspace.reportProgress(id, nanosDone + nanos);
    // A slow file system is asked less often, so that polling takes at most 1% of the time.
    long after = System.nanoTime();
    long most = Math.min(checkpointNanos(), 10 * POLL_NANOS);
    nextPoll = after + Math.min(Math.max(POLL_NANOS, 100 * (after - now)), most);
    return false;
  }
}
