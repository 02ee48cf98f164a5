package org.metachron.job.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.function.Predicate;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.metachron.job.store.Duck;
import org.metachron.job.store.Results;
import org.metachron.job.store.SmallStudy;

/**
 * Kills a job at seeded random moments and runs it again until it is done, over and over. {@code
 * -Dmetachron.test.kills=100} asks for more kills, and {@code -Dmetachron.test.seed} for others.
 */
class KillIT {
  private static final int KILLS = Integer.getInteger("metachron.test.kills", 4);
  private static final long SEED = Long.getLong("metachron.test.seed", 1);

  /** A job here lives for seconds, most of which the optimising compiler would take. */
  private static final String QUICK_START = "-XX:TieredStopAtLevel=1 -XX:-UsePerfData";

  /** Short runs that make many parts, and long ones that outlast several checkpoints. */
  private static final SmallStudy STUDY =
      new SmallStudy(
          """
          iterations = 600
          replicates = 4
          checkpoint_minutes = 0.017

          [[sweep]]
          size = 20
          lattice = ["USL", "BHL+L"]
          update_scheme = ["DAU", "RAU1"]
          boundary = "OP"
          mucus_percent = [8, 32]
          epsilon = 0.5

          [[sweep]]
          size = 24
          lattice = "USL"
          update_scheme = "DAU"
          boundary = "HC"
          mucus_percent = 32
          epsilon = 0.75
          iterations = 20_000
          replicates = 3
          """
              + SmallStudy.ALL_RECORDS);

  /** When to strike: once a file whose path matches has appeared, and up to so many ms later. */
  private enum Moment {
    CHECKPOINT(".*/staging-[^/]*/[^/]*\\.gz", 3),
    RUNNING(".*/job-[^/]*/progress/.*", 1500),
    COMMIT(".*/staging-[^/]*/runs", 300),
    MERGE(".*/_work/merge", 20),
    START(".*/job-[^/]*/owner", 4000),
    MERGE_STAGING(".*/staging-[^/]*/joined\\.parquet", 200),
    DERIVED_TABLES(".*/staging-[^/]*/table-.*", 500);

    final String path;
    final int delay;

    Moment(String path, int delay) {
      this.path = path;
      this.delay = delay;
    }
  }

  @TempDir Path temp;
  private final SplittableRandom random = new SplittableRandom(SEED);
  private final Map<String, Integer> struck = new TreeMap<>();
  private int kills;

  @Test
  void noRowIsLostDoubledOrChanged() throws Exception {
    Path unbroken = temp.resolve("unbroken");
    Invocation.succeeding("run", STUDY.in(temp), "--out", unbroken, "--kernel", "packed");
    for (int round = 0; kills < KILLS; round++) {
      Path out = temp.resolve("round-" + round);
      List<Object> committed = List.of();
      // The moments come in the order in which a job meets them, so that each can still be met.
      List<Moment> moments = new ArrayList<>(List.of(Moment.values()));
      if (round > 0) {
        moments.add(random.nextInt(3), Moment.CHECKPOINT);
        moments.add(moments.size() - 1, Moment.MERGE);
      }
      for (Moment moment : moments) {
        if (kills == KILLS || !strike(out, moment)) {
          break;
        }
        List<Object> now = committed(out);
        assertThat(now).doesNotHaveDuplicates().containsAll(committed);
        committed = now;
        if (Duck.tables(out).contains("runs")) {
          assertThat(Duck.query(out, "SELECT run_id FROM runs")).doesNotHaveDuplicates();
        }
      }
      Invocation.succeeding("run", temp.resolve("study.toml"), "--out", out);
      Duck.assertSameTables(out, unbroken);
      assertThat(out.resolve("_work")).isEmptyDirectory();
    }
    System.out.println(kills + " kills: " + struck);
    assertThat(struck.keySet()).anyMatch(name -> name.startsWith("CHECKPOINT"));
  }

  /** Starts a job and kills it at a moment; false if it finished first. */
  private boolean strike(Path out, Moment moment) throws IOException, InterruptedException {
    boolean gently = random.nextInt(4) == 0;
    int delay = random.nextInt(moment.delay);
    List<String> stale = paths(out.resolve("_work").toFile());
    Predicate<String> due = path -> path.matches(moment.path) && !stale.contains(path);
    Launch job =
        Launch.in(
            temp,
            "run",
            "study.toml",
            "--out",
            out,
            "--kernel",
            "packed",
            "--master",
            "local[2]",
            "--driver-java-options",
            QUICK_START);
    while (job.process().isAlive()
        && paths(out.resolve("_work").toFile()).stream().noneMatch(due)) {
      Thread.sleep(3);
    }
    Thread.sleep(delay);
    if (gently) {
      job.process().destroy();
    } else {
      job.process().destroyForcibly();
    }
    Invocation ended = job.finish();
    assertThat(ended.code()).as(ended.err()).isIn(0, gently ? 143 : 137);
    assertThat(ended.err()).doesNotContain("\tat ", "damaged");
    if (ended.code() != 0) {
      kills++;
      struck.merge(moment + (gently ? " by SIGTERM" : " by SIGKILL"), 1, Integer::sum);
    }
    return ended.code() != 0;
  }

  /** Unlike Files.walk, this does not mind files that vanish under it. */
  private static List<String> paths(File folder) {
    List<String> paths = new ArrayList<>();
    Arrays.stream(Optional.ofNullable(folder.listFiles()).orElse(new File[0]))
        .forEach(
            file -> {
              paths.add(file.getPath());
              paths.addAll(paths(file));
            });
    return paths;
  }

  private static List<Object> committed(Path out) throws IOException {
    List<Object> ids = new ArrayList<>();
    if (Files.exists(out.resolve("manifest.json"))) {
      Results.open(SmallStudy.folder(out))
          .forEachRun(List.of("run_id"), row -> ids.add(row.get("run_id")));
    }
    return ids;
  }
}
