package org.metachron.job.plan;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.metachron.engine.kernel.Batching;
import org.metachron.engine.kernel.KernelChoice;
import org.metachron.engine.model.RunSpec;
import org.metachron.job.store.Conditions;
import org.metachron.job.store.Results;
import org.metachron.job.store.SmallStudy;
import org.metachron.job.study.Study;

class PlannerTest {
  private static final long GIB = 1L << 30;
  private static final SmallStudy ENSEMBLE =
      SmallStudy.PLAIN.with("\"12x14\"", "1000").with("replicates = 3", "replicates = 32");

  private static List<Task> tasks(SmallStudy file, Resources resources) {
    Study study = file.parsed();
    Planner planner =
        new Planner(
            study, new Needs(Conditions.of(study), KernelChoice.AUTO), Results.Done.NONE, Map.of());
    List<Task> tasks = new ArrayList<>();
    planner.forEachTask(resources, planner.estimate(resources.heapBytesPerCore()), tasks::add);
    return tasks;
  }

  private static List<List<RunSpec>> batches(List<Task> tasks) {
    return tasks.stream().flatMap(task -> task.batches().stream()).map(Task.Batch::runs).toList();
  }

  @Property(tries = 25, seed = "1")
  void everyRunIsPlannedOnceInABatchOfItsFamily(
      @ForAll @IntRange(min = 1, max = 40) int replicates,
      @ForAll @IntRange(min = 1, max = 60) int amounts,
      @ForAll @IntRange(min = 1, max = 64) int cores) {
    SmallStudy study =
        SmallStudy.PLAIN
            .with("replicates = 3", "replicates = " + replicates)
            .with("[16, 32]", "{ from = 1, to = " + amounts + ", step = 1 }")
            .with("\"DAU\"", "[\"DAU\", \"SRAU1\"]");
    List<List<RunSpec>> batches = batches(tasks(study, new Resources(cores, GIB)));
    assertThat(batches.stream().flatMap(List::stream).map(RunSpec::id).sorted().toList())
        .isEqualTo(study.runs().stream().map(RunSpec::id).sorted().toList());
    assertThat(batches)
        .allMatch(batch -> batch.stream().map(Batching.Family::of).distinct().count() == 1);
  }

  @Test
  void twoGigabytesForEachCoreFillTheLanesOfALargeGrid() {
    assertThat(batches(tasks(ENSEMBLE, Resources.of(1, 2 * GIB, 1))))
        .extracting(List::size)
        .containsExactly(32, 32);
  }

  @Test
  void papersInitialVelocityIsCommittedAVectorAtATime() {
    SmallStudy sweep =
        SmallStudy.PLAIN
            .with("replicates = 3", "initial_velocity = \"paper\"")
            .with("[16, 32]", "{ from = 1, to = 96, step = 1 }")
            .with("\"DAU\"", "\"RAU1\"");
    assertThat(tasks(sweep, new Resources(1, GIB)))
        .extracting(Task::runs)
        .containsExactly(32, 32, 32);
  }

  @Test
  void localSumsArePlannedForEachRunHoweverManyShareAVector() {
    assertThat(nanosForLocalSums(256) / nanosForLocalSums(64)).isBetween(3.99, 4.01);
  }

  private static double nanosForLocalSums(int replicates) {
    double[] nanos = new double[2];
    for (int k = 0; k < nanos.length; k++) {
      SmallStudy study =
          SmallStudy.PLAIN
              .with("[16, 32]", "4")
              .with("replicates = 3", "replicates = " + replicates)
              .with("seed = 7", "average_last = " + (50 + 100 * k));
      Needs needs = new Needs(Conditions.of(study.parsed()), KernelChoice.AUTO);
      nanos[k] = (double) needs.nanos(study.runs(), 0);
    }
    return nanos[1] - nanos[0];
  }

  @Test
  void batchesShrinkWhereMemoryIsSmaller() {
    assertThat(batches(tasks(ENSEMBLE, Resources.of(1, GIB, 1))))
        .extracting(List::size)
        .allMatch(size -> size > 4 && size < 20);
  }

  @Test
  void tasksShrinkTowardsTheEndSoThatNoCoreIdlesLong() {
    SmallStudy sweep =
        SmallStudy.PLAIN
            .with("\"12x14\"", "50")
            .with("iterations = 300", "iterations = 100_000")
            .with("[16, 32]", "{ from = 1, to = 300, step = 1 }")
            .with("\"DAU\"", "\"RAU1\"");
    List<Task> tasks = tasks(sweep, new Resources(2, GIB));
    long[] cores = new long[2];
    tasks.stream()
        .map(Task::nanos)
        .sorted((a, b) -> Long.compare(b, a))
        .forEach(nanos -> cores[cores[0] <= cores[1] ? 0 : 1] += nanos);
    assertThat(Math.abs(cores[0] - cores[1])).isLessThan((cores[0] + cores[1]) / 20);
    assertThat(tasks.get(0).runs()).isGreaterThan(2 * tasks.get(tasks.size() - 1).runs());
  }
}
