package org.metachron.job.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.apache.commons.io.FileUtils;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.metachron.job.store.SmallStudy;

class SqlCommandTest {
  private static final String AWKWARD =
      "SELECT 0.1d + 0.2d AS x, NULL AS x, '' AS `a,b`, 'say \"é\"\\n' AS text, array(1, 2) AS list, true AS flag";

  @TempDir static Path temp;
  private static Path out;

  @BeforeAll
  static void runInAnAwkwardFolder() throws IOException {
    out = temp.resolve("it's 50% [a*b] {x} #1: why?").resolve("_out");
    Invocation run =
        Invocation.succeeding("run", SmallStudy.PLAIN.in(temp), "--out", out, "--kernel", "packed");
    assertThat(run.out()).contains("it'\\''s 50%");
  }

  @Test
  void tableIsAlignedAndRounded() {
    assertThat(
            Invocation.succeeding(
                    "sql",
                    out,
                    "SELECT lattice, count(*) AS runs, 2 / 3 AS share, 1e5 AS big FROM runs GROUP BY 1;")
                .out())
        .isEqualTo(
            """
            lattice  runs    share     big
            -------  ----  -------  ------
            USL         6  0.66667  100000
            """);
  }

  @ParameterizedTest
  @CsvSource({"runs, false", "settings, false", "SPEED_series, true", "ensemble_series, true"})
  void copyOfTheRunsAloneSaysWhichTableItLacks(String table, boolean lacking, @TempDir Path copy)
      throws IOException {
    Files.copy(out.resolve("manifest.json"), copy.resolve("manifest.json"));
    FileUtils.copyDirectory(out.resolve("runs").toFile(), copy.resolve("runs").toFile());
    String query = "SELECT count(*) = 0 AS empty FROM " + table;
    Invocation answer = Invocation.succeeding("sql", copy, query, "--format", "csv");
    assertThat(answer.out()).isEqualTo("empty\n" + lacking + "\n");
    assertThat(answer.err().contains("lacks the files of")).isEqualTo(lacking);
    assertThat(Invocation.succeeding("sql", out, query).err()).isEmpty();
  }

  @Test
  void csvKeepsEveryDigitAndTellsNullFromEmpty() {
    assertThat(Invocation.succeeding("sql", out, AWKWARD, "--format", "csv").out())
        .isEqualTo(
            "x,x,\"a,b\",text,list,flag\n0.30000000000000004,,\"\",\"say \"\"é\"\"\n\",\"[1,2]\",true\n");
  }

  @Test
  void jsonIsAnArrayOfObjects() throws IOException {
    JsonNode rows =
        new ObjectMapper()
            .readTree(Invocation.succeeding("sql", out, AWKWARD, "--format", "json").out());
    assertThat(rows)
        .hasToString(
            "[{\"x\":null,\"a,b\":\"\",\"text\":\"say \\\"é\\\"\\n\",\"list\":[1,2],\"flag\":true}]");
    assertThat(
            Invocation.succeeding("sql", out, "SELECT * FROM runs WHERE false", "--format", "json")
                .out())
        .isEqualTo("[]\n");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '~',
      textBlock =
          """
          SELECT lattice,\\nsped FROM runs             | Line 2 | `speed`
          SELEC * FROM runs                           | Line 1 | SELEC
          SELECT * FROM run                           | Line 1 | Did you mean runs?
          SELECT * FROM damage                        | Line 1 | damage_percent under [record]
          SELECT * FROM runs WHERE lattice = ‘USL’    | Line 1 | curly quotes
          SELECT lattice, max(speed) FROM runs        | Line 1 | GROUP BY
          SELECT element_at(array(1), replicate) FROM runs | The query failed | index
          INSERT OVERWRITE runs SELECT * FROM runs    | Line 1 | not allowed
          """)
  void wrongQueryNamesTheLineTheCauseAndTheFix(String query, String where, String fix) {
    Invocation refused = Invocation.of("sql", out, query.replace("\\n", "\n"));
    assertThat(refused.code()).as(refused.err()).isEqualTo(2);
    assertThat(refused.err())
        .startsWith(where)
        .contains(fix)
        .doesNotContain("\tat ")
        .hasSizeLessThan(600);
    assertThat(refused.out()).isEmpty();
  }

  @Test
  void folderWithoutResultsOrFromANewerReleaseIsNamed() throws IOException {
    Path other = Files.createDirectory(temp.resolve("other"));
    assertThat(Invocation.of("sql", other, "SELECT 1").err()).contains("holds no results");
    Files.writeString(other.resolve("manifest.json"), "{\"format_version\": 2}");
    assertThat(Invocation.of("sql", other, "SELECT 1").err())
        .contains("format version 2", "newer Metachron");
    Files.writeString(other.resolve("manifest.json"), "{\"format_ver");
    assertThat(Invocation.of("status", other))
        .returns(2, Invocation::code)
        .extracting(Invocation::err)
        .asString()
        .contains("damaged");
  }
}
