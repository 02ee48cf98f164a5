package org.metachron.job.plan;

import java.util.List;
import org.metachron.engine.model.RunSpec;
import org.metachron.job.store.Checkpoints;
import org.metachron.job.store.Ids;

/** What one core does and commits at a time: an element of the job's RDD. */
public record Task(List<Batch> batches) {
  /**
   * Runs that advance in one kernel.
   *
   * @param from for each run the checkpoint to resume from, all of one iteration; empty at the
   *     start
   * @param nanos about how long what is left of them takes
   */
  public record Batch(List<RunSpec> runs, List<Checkpoints.Saved> from, long nanos) {
    /** A name that depends on the runs alone. */
    public String id() {
      return Ids.ofSet(runs.stream().map(RunSpec::id));
    }
  }

  /** A name that depends on the batches alone. */
  public String id() {
    return Ids.ofSet(batches.stream().map(Batch::id));
  }

  /** About how long the task takes. */
  public long nanos() {
    return batches.stream().mapToLong(Batch::nanos).sum();
  }

  /** How many runs it has. */
  public int runs() {
    return batches.stream().mapToInt(batch -> batch.runs().size()).sum();
  }
}
