package org.metachron.job.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.metachron.job.store.SmallStudy.PLAIN;
import static org.metachron.job.store.SmallStudy.RECORDED;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.metachron.engine.model.RunSpec;
import org.metachron.engine.model.Tissue;
import org.metachron.job.store.Checkpoints;
import org.metachron.job.store.Duck;
import org.metachron.job.store.Ids;
import org.metachron.job.store.Lock;
import org.metachron.job.store.SmallStudy;
import org.metachron.job.store.Table;

class RunCommandTest {
  @TempDir static Path shared;
  private static Path plain;
  private static Path recorded;
  private static Invocation first;

  @TempDir Path temp;

  @BeforeAll
  static void runUnbroken() throws IOException {
    plain = shared.resolve("plain");
    recorded = shared.resolve("recorded");
    first = Invocation.succeeding("run", PLAIN.in(shared), "--out", plain, "--kernel", "reference");
    Invocation.succeeding("run", RECORDED.in(shared), "--out", recorded, "--kernel", "packed");
  }

  private Invocation run(SmallStudy study, Path out) throws IOException {
    return Invocation.of("run", study.in(temp), "--out", out);
  }

  @Test
  void summaryCountsWhatDuckDbFinds() throws Exception {
    Object functioning = Duck.value(plain, "SELECT count(*) FROM runs WHERE functioning");
    Object ordered = Duck.value(plain, "SELECT count(*) FROM runs WHERE state_class = 'C4'");
    assertThat((Long) functioning).isPositive();
    assertThat(first.out())
        .startsWith(functioning + " of 6 runs function")
        .containsPattern("C4 +transporting, ordered +" + ordered)
        .containsPattern("USL +" + functioning + " of 6")
        .contains("Tables in " + plain, "Try: ");
    assertThat(first.err()).contains("Batches by kernel: reference 1");
  }

  @Test
  void duckDbReadsEveryTableWithItsColumns() throws Exception {
    assertThat(Duck.tables(recorded))
        .containsExactlyInAnyOrderElementsOf(
            Arrays.stream(Table.values()).map(Table::toString).toList());
    for (Table table : Table.values()) {
      assertThat(Duck.query(recorded, "SELECT column_name FROM (DESCRIBE " + table + ")"))
          .isEqualTo(table.columns().stream().map(column -> List.of(column.name())).toList());
      assertThat(
              (Long)
                  Duck.value(
                      recorded,
                      "SELECT count(*) FROM " + table + " JOIN settings s USING (setting_id)"))
          .as(table.toString())
          .isPositive();
      assertThat(recorded.resolve(table.toString()).toFile().list())
          .as("files of " + table)
          .hasSize(1);
    }
  }

  @Test
  void recordingChangesNoOtherNumber() throws Exception {
    for (String table : Duck.tables(plain)) {
      String all = "SELECT * FROM " + table + " ORDER BY ALL";
      assertThat(Duck.query(recorded, all)).isEqualTo(Duck.query(plain, all));
    }
  }

  @Test
  void firstSnapshotIsTheStartCellByCell() throws Exception {
    RunSpec run = RECORDED.runs().get(4);
    Tissue start = Tissue.initial(run);
    List<List<Object>> cells =
        Duck.query(
            recorded,
            "SELECT state, droplets FROM snapshots WHERE iteration = 0 AND run_id = '"
                + run.id()
                + "' ORDER BY cell_row, cell_column");
    assertThat(cells).hasSize(12 * 14);
    for (int cell = 0; cell < cells.size(); cell++) {
      assertThat(cells.get(cell)).containsExactly(start.state(cell), start.droplets(cell));
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          SELECT max(abs(a - speed_mean) + abs(b - speed_sd) + abs(speed_ci_high - a - 4.302652729749 * b / sqrt(3))) FROM settings JOIN (SELECT setting_id, avg(speed) a, stddev(speed) b FROM runs GROUP BY 1) USING (setting_id)
          SELECT max(abs(a - functioning_share) + abs(b - distinct_attractors) + abs(c - c4_runs)) FROM settings JOIN (SELECT setting_id, avg(functioning::INT) a, count(DISTINCT attractor_id) b, count_if(state_class = 'C4') c FROM runs GROUP BY 1) USING (setting_id)
          SELECT max(abs(a - speed_mean) + abs(b - speed_sd) + abs(c - vx_mean)) FROM ensemble_series JOIN (SELECT setting_id, iteration, avg(speed) a, stddev(speed) b, avg(vx) c FROM speed_series GROUP BY 1, 2) USING (setting_id, iteration)
          SELECT max(abs(a - transient_time)) FROM local_transient_times JOIN (SELECT setting_id, cell_row, cell_column, avg(transient_time) a FROM cell_transient_times GROUP BY ALL) USING (setting_id, cell_row, cell_column)
          SELECT max(abs(a - cos_theta)) FROM runs JOIN (SELECT run_id, avg((f.vx * r.vx + f.vy * r.vy) / sqrt(f.vx ^ 2 + f.vy ^ 2) / r.speed) a FROM velocity_fields f JOIN runs r USING (run_id) WHERE f.vx ^ 2 + f.vy ^ 2 > 1e-18 GROUP BY 1) USING (run_id)
          SELECT max(abs(c.correlation_length - if(c.iteration = 0, r.initial_correlation_length, r.correlation_length))) FROM correlation_series c JOIN runs r USING (run_id) WHERE c.iteration IN (0, 300)
          SELECT max(abs(transport_rate - speed * round(mucus_percent * 1.68)) + abs(delta_v - sqrt((vx - initial_vx) ^ 2 + (vy - initial_vy) ^ 2))) FROM runs
          SELECT max(abs(damage - inverted / 168)) FROM damage WHERE iteration = 0
          SELECT max(abs(correlation - 1)) FROM autocorrelograms WHERE shift_x = 0 AND shift_y = 0
          """)
  void tablesAgreeWithWhatDuckDbComputesFromTheOthers(String difference) throws Exception {
    assertThat((Double) Duck.value(recorded, difference)).isCloseTo(0, within(1e-6));
  }

  @Test
  void addedValuesAndReplicatesRunOnlyWhatIsNew() throws Exception {
    Path out = temp.resolve("out");
    assertThat(
            run(PLAIN.with("[16, 32]", "16").with("replicates = 3", "replicates = 2"), out).code())
        .isZero();
    assertThat(Invocation.succeeding("plan", PLAIN.in(temp), "--out", out).out())
        .contains("4 runs left");
    assertThat(run(PLAIN, out).err())
        .contains("4 of 6 runs to do. The percentage counts only these.");
    Duck.assertSameTables(out, plain);
    assertThat(run(PLAIN, out).err()).contains("All 6 runs are done already");
    assertThat(Invocation.succeeding("status", out).out()).contains("6 of 6 runs", "finished");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          seed = 7         | seed = 8                              | seed is 7 there and 8 now
          seed = 7         | seed = 7\\naverage_last = 10          | average_last is 1000 there and 10 now
          iterations = 300 | iterations = 400                      | iterations is 300 there and 400 now
          [16, 32]         | [16, 64]                              | mucus_percent is 16, 32 there and 16, 64 now
          replicates = 3   | replicates = 2                        | 2 of its runs are no longer in the study
          epsilon = 0.5    | epsilon = 0.5\\n[record]\\ntopology = true | topology is false there and true now
          """)
  void changeThatWouldMixResultsIsRefusedWithWhatDiffers(
      String before, String after, String message) throws Exception {
    String manifest = Files.readString(plain.resolve("manifest.json"));
    Invocation refused = run(PLAIN.with(before, after.replace("\\n", "\n")), plain);
    assertThat(refused.code()).isEqualTo(2);
    assertThat(refused.err()).contains(message, "--out");
    assertThat(plain.resolve("manifest.json")).hasContent(manifest);
    assertThat(Duck.value(plain, "SELECT count(*) FROM settings")).isEqualTo(2L);
  }

  @Test
  void wrongStudyWritesNothing() throws IOException {
    Invocation refused = run(PLAIN.with("epsilon", "epsilom"), temp.resolve("out"));
    assertThat(refused.code()).isEqualTo(2);
    assertThat(refused.err()).contains("11", "epsilom", "epsilon").doesNotContain("\tat ");
    assertThat(temp.resolve("out")).doesNotExist();
  }

  @Test
  void somebodyElsesFolderOrFileIsLeftAlone() throws IOException {
    Path thesis =
        Files.writeString(Files.createDirectory(temp.resolve("mine")).resolve("thesis.tex"), "x");
    assertThat(run(PLAIN, thesis.getParent()).code()).isEqualTo(2);
    assertThat(run(PLAIN, thesis).code()).isEqualTo(2);
    assertThat(run(PLAIN, thesis.resolve("below")).code()).isEqualTo(2);
    assertThat(thesis.getParent().toFile().list()).containsExactly("thesis.tex");
  }

  @Test
  void runThatCannotFitIsRefusedWithTheMemoryItNeeds() throws IOException {
    Invocation refused = run(PLAIN.with("\"12x14\"", "10000"), temp.resolve("out"));
    assertThat(refused.code()).isEqualTo(2);
    assertThat(refused.err()).containsPattern("needs about \\d+ GB").contains("--driver-memory");
  }

  @ParameterizedTest
  @CsvSource({"0, 100", "1, 100", "6, 0"})
  void checkpointResumesAndSoManyDamagedRunsAreRedone(int damaged, int resumedAt) throws Exception {
    Path out = temp.resolve("out");
    List<RunSpec> runs = RECORDED.runs();
    Checkpoints checkpoints = new Checkpoints(SmallStudy.folder(out));
    String batch = Ids.ofSet(runs.stream().map(RunSpec::id));
    try (Lock lock = Lock.acquire(checkpoints.folder())) {
      RECORDED.manifest().write(lock.workspace());
      checkpoints.save(lock.workspace(), batch, runs, RECORDED.advanced(runs, 100));
    }
    for (RunSpec run : runs.subList(0, damaged)) {
      Path file = Path.of(checkpoints.file(new Checkpoints.Saved(batch, 100), run).toUri());
      byte[] bytes = Files.readAllBytes(file);
      bytes[bytes.length / 2] ^= 4;
      Files.write(file, bytes);
    }
    Invocation status = Invocation.succeeding("status", out);
    assertThat(status.out()).contains("0 of 6 runs", "6 runs in checkpoints", "not running");
    assertThat(status.err()).contains("unfinished");

    Invocation resumed =
        Invocation.succeeding(
            "run", RECORDED.in(temp), "--out", out, "--kernel", "vector", "--verbose");
    assertThat(resumed.err()).contains("vector kernel for 6 runs", "from iteration " + resumedAt);
    assertThat(resumed.err().lines().filter(line -> line.contains("is damaged"))).hasSize(damaged);
    Duck.assertSameTables(out, recorded);
    assertThat(checkpoints.all()).isEmpty();
  }
}
