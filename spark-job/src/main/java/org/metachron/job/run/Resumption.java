package org.metachron.job.run;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.apache.hadoop.fs.Path;
import org.metachron.engine.kernel.KernelChoice;
import org.metachron.engine.model.RunSpec;
import org.metachron.engine.observe.Simulation;
import org.metachron.job.plan.Task;
import org.metachron.job.store.Checkpoints;
import org.metachron.job.store.Conditions;
import org.metachron.job.store.Workspace;

/** Brings a batch to the furthest point that its checkpoints allow. */
record Resumption(
    Workspace workspace, Conditions conditions, KernelChoice kernel, Consumer<String> warnings) {
  Simulation open(Task.Batch batch) throws IOException {
    Checkpoints checkpoints = new Checkpoints(workspace.folder());
    List<RunSpec> runs = batch.runs();
    // An earlier attempt at this very task may have come further than the plan knows.
    Optional<Checkpoints.Saved> own = checkpoints.latest(batch.id());
    int planned = batch.from().isEmpty() ? 0 : batch.from().get(0).iteration();
    int iteration = Math.max(planned, own.map(Checkpoints.Saved::iteration).orElse(0));
    if (iteration == 0) {
      return start(runs);
    }
    List<Path> files = new ArrayList<>();
    List<Integer> damaged = new ArrayList<>();
    for (int run = 0; run < runs.size(); run++) {
      Checkpoints.Saved saved = iteration > planned ? own.orElseThrow() : batch.from().get(run);
      files.add(checkpoints.file(saved, runs.get(run)));
      if (!checkpoints.intact(files.get(run))) {
        damaged.add(run);
        warnings.accept(
            "The checkpoint of run "
                + runs.get(run).id()
                + " is damaged, so that run starts again.");
      }
    }
    if (2 * damaged.size() > runs.size()) {
      return restart(batch, checkpoints);
    }
    Path staging = workspace.newStaging();
    try {
      if (!damaged.isEmpty()) {
        catchUp(runs, damaged, iteration, files, staging);
      }
      try {
        return Simulation.resume(
            runs,
            conditions.averageLast(),
            conditions.recording(),
            kernel,
            iteration,
            run -> checkpoints.open(files.get(run)));
      } catch (IOException unfit) {
        warnings.accept(
            "A checkpoint is damaged (" + unfit.getMessage() + "), so its runs start again.");
        return restart(batch, checkpoints);
      }
    } finally {
      workspace.folder().delete(staging);
    }
  }

  private Simulation start(List<RunSpec> runs) {
    return Simulation.start(runs, conditions.averageLast(), conditions.recording(), kernel);
  }

  /** The damaged checkpoints must go, or they would hide the new ones until those overtake them. */
  private Simulation restart(Task.Batch batch, Checkpoints checkpoints) throws IOException {
    checkpoints.drop(batch.id(), Integer.MAX_VALUE);
    for (int run = 0; run < batch.from().size(); run++) {
      workspace.folder().delete(checkpoints.file(batch.from().get(run), batch.runs().get(run)));
    }
    return start(batch.runs());
  }

  /** Redoes the damaged runs alone, and saves them where the batch will look for them. */
  private void catchUp(
      List<RunSpec> runs, List<Integer> damaged, int iteration, List<Path> files, Path staging)
      throws IOException {
    Simulation redone = start(damaged.stream().map(runs::get).toList());
    while (redone.iteration() < iteration) {
      redone.step();
    }
    for (int k = 0; k < damaged.size(); k++) {
      Path file = new Path(staging, Integer.toString(k));
      new Checkpoints(workspace.folder()).write(redone, k, file);
      files.set(damaged.get(k), file);
    }
  }
}
