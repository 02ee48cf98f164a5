package org.metachron.job.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import org.apache.commons.io.FileUtils;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.metachron.job.store.Duck;

/**
 * Folders that format version 1 wrote, with every record on. Every later release must open them as
 * they are: never write them anew. An unfinished one has merged files, a part and a checkpoint.
 */
class StoredFormatTest {
  private static final Path STORED = Path.of("src/test/stored").toAbsolutePath();
  private static final Path STUDY = STORED.resolve("format-1/study.toml");

  @TempDir Path temp;

  @ParameterizedTest
  @ValueSource(strings = {"format-1", "format-1-model-2"})
  void finishedFolderAnswersQueries(String version) {
    String query = "SELECT replicates, (SELECT count(*) FROM snapshots) AS cells FROM settings";
    Path folder = STORED.resolve(version).resolve("finished");
    Invocation answer = Invocation.succeeding("sql", folder, query, "--format", "csv");
    assertThat(answer.out()).isEqualTo("replicates,cells\n4," + 4 * 3 * 6 * 8 + "\n");
    assertThat(answer.err()).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(strings = {"format-1", "format-1-model-2"})
  void unfinishedFolderAnswersWithItsCommittedRunsAndSaysSo(String version) {
    Path folder = STORED.resolve(version).resolve("unfinished");
    Invocation answer =
        Invocation.succeeding("sql", folder, "SELECT replicates FROM settings", "--format", "csv");
    assertThat(answer.out()).isEqualTo("replicates\n2\n");
    assertThat(answer.err()).contains("unfinished: 2 of 4 runs");
  }

  @Test
  void unfinishedFolderResumesToTheStoredResult() throws Exception {
    Path out = copyOfUnfinished("format-1-model-2");
    Invocation run = Invocation.succeeding("run", STUDY, "--out", out, "--verbose");
    assertThat(run.err()).contains("2 runs like", "from iteration 180").doesNotContain("damaged");
    Duck.assertSameTables(out, STORED.resolve("format-1-model-2/finished"));
  }

  @Test
  void folderOfAnotherModelVersionGetsNoNewRowsAndLosesNothing() throws Exception {
    Path out = copyOfUnfinished("format-1");
    Invocation refused = Invocation.of("run", STUDY, "--out", out);
    assertThat(refused.code()).isEqualTo(2);
    assertThat(refused.err()).contains("model_version is 1 there", "--out");
    assertThat(Invocation.succeeding("status", out).out())
        .contains("2 of 4 runs", "2 runs in checkpoints");
  }

  private Path copyOfUnfinished(String version) throws IOException {
    Path stored = STORED.resolve(version).resolve("unfinished");
    FileUtils.copyDirectory(stored.toFile(), temp.resolve("out").toFile());
    return temp.resolve("out");
  }
}
