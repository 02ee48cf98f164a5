package org.metachron.job.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.metachron.job.store.SmallStudy.PLAIN;
import static org.metachron.job.store.SmallStudy.RECORDED;

import java.io.File;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.metachron.engine.model.RunSpec;
import org.metachron.job.store.Checkpoints;
import org.metachron.job.store.Duck;
import org.metachron.job.store.Ids;
import org.metachron.job.store.Lock;
import org.metachron.job.store.SmallStudy;

/** Stops and pauses, where the iterations are over or Spark could take offence. */
class StopTest {
  @TempDir Path temp;

  /** The paper's initial velocities of 30 settings take a minute or more, after the iterations. */
  @Test
  void stopDuringTheFinalAnalysisKeepsTheIterations() throws Exception {
    Path out = temp.resolve("out");
    Path study =
        PLAIN
            .with("replicates = 3", "initial_velocity = \"paper\"")
            .with("iterations = 300", "iterations = 2")
            .with("[16, 32]", "{ from = 1, to = 30, step = 1 }")
            .in(temp);
    CompletableFuture<Invocation> job =
        CompletableFuture.supplyAsync(
            () -> Invocation.of("run", study, "--out", out, "--kernel", "packed"));
    while (!job.isDone() && !reportsProgress(out)) {
      Thread.sleep(50);
    }
    Invocation.succeeding("stop", out);
    assertThat(job.get().err()).contains("Stopped as asked", "30 runs to go");
    assertThat(new Checkpoints(SmallStudy.folder(out)).byRun().values())
        .hasSize(30)
        .allMatch(saved -> saved.iteration() == 2);
  }

  private static boolean reportsProgress(Path out) {
    File[] jobs =
        out.resolve("_work").toFile().listFiles((folder, name) -> name.startsWith("job-"));
    return jobs != null && Stream.of(jobs).anyMatch(job -> new File(job, "progress").exists());
  }

  @Test
  void checkpointAfterTheLastIterationGivesTheSameTables() throws Exception {
    Path out = temp.resolve("out");
    List<RunSpec> runs = RECORDED.runs();
    Checkpoints checkpoints = new Checkpoints(SmallStudy.folder(out));
    try (Lock lock = Lock.acquire(checkpoints.folder())) {
      RECORDED.manifest().write(lock.workspace());
      String batch = Ids.ofSet(runs.stream().map(RunSpec::id));
      checkpoints.save(lock.workspace(), batch, runs, RECORDED.advanced(runs, 300));
    }
    Path study = RECORDED.in(temp);
    assertThat(Invocation.succeeding("run", study, "--out", out, "--verbose").err())
        .contains("from iteration 300");
    Invocation.succeeding("run", study, "--out", temp.resolve("unbroken"));
    Duck.assertSameTables(out, temp.resolve("unbroken"));
  }

  @Test
  void localJobOutlastsAPauseOfWeeks() {
    assertThat(Sessions.forJob().sparkContext().getConf().getTimeAsSeconds("spark.network.timeout"))
        .isGreaterThan(Duration.ofDays(14).toSeconds());
  }
}
