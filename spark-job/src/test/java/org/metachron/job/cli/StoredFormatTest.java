package org.metachron.job.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import org.apache.commons.io.FileUtils;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.metachron.job.store.Duck;

/**
 * Folders that format version 1 wrote, with every record on. Every later release must open them as
 * they are: never write them anew. The unfinished one has merged files, a part and a checkpoint.
 */
class StoredFormatTest {
  private static final Path STORED = Path.of("src/test/stored/format-1").toAbsolutePath();

  @TempDir Path temp;

  @Test
  void finishedFolderAnswersQueries() {
    String query = "SELECT replicates, (SELECT count(*) FROM snapshots) AS cells FROM settings";
    Invocation answer =
        Invocation.succeeding("sql", STORED.resolve("finished"), query, "--format", "csv");
    assertThat(answer.out()).isEqualTo("replicates,cells\n4," + 4 * 3 * 6 * 8 + "\n");
    assertThat(answer.err()).isEmpty();
  }

  @Test
  void unfinishedFolderAnswersWithItsCommittedRunsAndSaysSo() {
    Invocation answer =
        Invocation.succeeding(
            "sql",
            STORED.resolve("unfinished"),
            "SELECT replicates FROM settings",
            "--format",
            "csv");
    assertThat(answer.out()).isEqualTo("replicates\n2\n");
    assertThat(answer.err()).contains("unfinished: 2 of 4 runs");
  }

  @Test
  void unfinishedFolderResumesToTheStoredResult() throws Exception {
    Path out = copyOfUnfinished();
    Invocation run =
        Invocation.succeeding("run", STORED.resolve("study.toml"), "--out", out, "--verbose");
    assertThat(run.err()).contains("2 runs like", "from iteration 180").doesNotContain("damaged");
    Duck.assertSameTables(out, STORED.resolve("finished"));
  }

  private Path copyOfUnfinished() throws IOException {
    FileUtils.copyDirectory(STORED.resolve("unfinished").toFile(), temp.resolve("out").toFile());
    return temp.resolve("out");
  }
}
