package org.metachron.job.run;

import java.io.IOException;
import java.nio.file.FileSystemException;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import org.apache.hadoop.security.AccessControlException;
import org.apache.hadoop.util.ShutdownHookManager;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.sql.SparkSession;
import org.metachron.engine.kernel.KernelChoice;
import org.metachron.job.plan.Amounts;
import org.metachron.job.plan.Continuation;
import org.metachron.job.plan.Estimate;
import org.metachron.job.plan.Planner;
import org.metachron.job.plan.Resources;
import org.metachron.job.store.Checkpoints;
import org.metachron.job.store.Conditions;
import org.metachron.job.store.Folder;
import org.metachron.job.store.Lock;
import org.metachron.job.store.Manifest;
import org.metachron.job.store.Results;
import org.metachron.job.store.Tables;
import org.metachron.job.store.Workspace;
import org.metachron.job.study.InputException;
import org.metachron.job.study.Study;

/** Brings a folder up to date with a study, from wherever an earlier job left off. */
public record Job(
    Study study,
    String studyName,
    String studyText,
    Folder folder,
    KernelChoice kernel,
    Progress progress) {
  /** Above the priority of Spark's own hook, which ends the tasks. */
  private static final int BEFORE_SPARK = 1000;

  /** Within the 30 seconds that Slurm leaves between SIGTERM and SIGKILL. */
  private static final int GRACE_SECONDS = 25;

  /** Runs what is missing. Spark is not asked for until the study and the folder have passed. */
  public Results run(Supplier<SparkSession> sessions) throws IOException {
    // Before the lock is written into it.
    Continuation.refuseForeign(folder);
    CountDownLatch ended = new CountDownLatch(1);
    try (Lock lock = lock()) {
      Runnable hook = () -> stop(lock.workspace(), ended);
      ShutdownHookManager.get()
          .addShutdownHook(hook, BEFORE_SPARK, GRACE_SECONDS + 2L, TimeUnit.SECONDS);
      return run(sessions, lock);
    } finally {
      ended.countDown();
    }
  }

  private Lock lock() throws IOException {
    try {
      return Lock.acquire(folder);
    } catch (FileSystemException | AccessControlException e) {
      String cause = JobFailure.explain(e);
      if (JobFailure.diskFull(cause)) {
        throw e;
      }
      throw new InputException(
          "Cannot create "
              + folder
              + " ("
              + e.getMessage()
              + "). Give --out a folder that you may write.",
          e);
    }
  }

  private Results run(Supplier<SparkSession> sessions, Lock lock) throws IOException {
    Workspace workspace = lock.workspace();
    Tables.recover(workspace);
    new Checkpoints(folder).dropSuperseded();
    Planner planner = Continuation.plan(study, folder, kernel);
    long left = study.runCount() - planner.done().count();
    boolean finished = left == 0 && Results.open(folder).manifest().finished();
    Manifest manifest =
        new Manifest(Conditions.of(study), studyName, studyText, study.runCount(), finished);
    manifest.write(workspace);
    if (finished) {
      progress.say("All " + Amounts.count(study.runCount()) + " runs are done already.");
      return new Results(folder, manifest);
    }
    Tables.dropDerived(workspace);
    progress.say(
        studyName
            + ": "
            + Amounts.count(left)
            + " of "
            + Amounts.count(study.runCount())
            + " runs to do"
            + (planner.saved().isEmpty() ? "." : ", resuming from checkpoints.")
            + (left > 0 && left < study.runCount() ? " The percentage counts only these." : ""));
    SparkSession spark = sessions.get();
    try {
      JavaSparkContext context = JavaSparkContext.fromSparkContext(spark.sparkContext());
      Address address = Address.of(context, workspace);
      Resources resources = Survey.of(context, address, folder.toString());
      if (left > 0) {
        simulate(context, lock, address, planner, resources);
      }
      progress.say("Merging the files and summing up the settings.");
      lock.announce("all runs done, merging the files");
      return Finisher.finish(
          spark, workspace, address, manifest, study.runCount() > study.settingCount());
    } catch (InputException e) {
      throw e;
    } catch (Exception e) {
      throw new JobFailure(
          JobFailure.explain(e).replaceFirst("\\.?$", ".")
              + "\nFinished runs are kept in "
              + folder
              + ", and the same command goes on from there.",
          e);
    }
  }

  private void simulate(
      JavaSparkContext spark, Lock lock, Address address, Planner planner, Resources resources) {
    Estimate estimate = planner.estimate(resources.heapBytesPerCore());
    Survey.checkMemory(spark, resources, estimate);
    if (estimate.fullHeapBytes() > resources.heapBytesPerCore()) {
      progress.say(
          "Batches are smaller than they could be, which costs time. "
              + Amounts.bytes((double) Resources.heapFor(estimate.fullHeapBytes()))
              + " of memory for each core would fill them.");
    }
    Worker worker =
        new Worker(
            address,
            Conditions.of(study).toJson().toString(),
            kernel,
            planner.brief(estimate, resources.heapBytesPerCore()),
            study.checkpointSeconds(),
            Tally.of(spark.sc()));
    long committed =
        new Dispatcher(spark, lock, worker, planner, estimate, progress).run(resources);
    if (committed < estimate.runs()) {
      throw new JobFailure(
          "Stopped as asked, with checkpoints, and with "
              + Amounts.count(estimate.runs() - committed)
              + " runs to go");
    }
    progress.end(committed);
  }

  /** On SIGTERM or Ctrl-C, gives the tasks time to write checkpoints. */
  private void stop(Workspace workspace, CountDownLatch ended) {
    try {
      if (ended.getCount() > 0) {
        progress.say("Stopping: writing checkpoints.");
        workspace.requestStop();
        if (!ended.await(GRACE_SECONDS, TimeUnit.SECONDS)) {
          progress.say("Time is up. The next job goes on from the last checkpoints.");
        }
      }
    } catch (IOException e) {
      progress.say("Cannot ask the tasks to stop: " + JobFailure.explain(e));
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }
}
