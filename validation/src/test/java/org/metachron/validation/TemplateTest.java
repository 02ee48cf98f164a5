package org.metachron.validation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.SQLException;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TemplateTest {
  private static final Path STORED = Path.of("../spark-job/src/test/stored/format-1");

  @TempDir Path temp;

  private String fill(Path results, String text) throws IOException, SQLException {
    try (Studies studies = new Studies()) {
      studies.open(results);
      studies.uniteRuns();
      studies.execute(Files.readString(Path.of("rules.sql")));
      return new Template(studies, temp).fill(text);
    }
  }

  @Test
  void valuesAndTablesComeFromTheStoredStudyAfterEverySetup() throws Exception {
    String text =
        """
        {{SELECT sum(runs) FROM counts}} runs

        ```setup
        CREATE TABLE counts AS
        SELECT replicate % 2 AS half, count(*) AS runs FROM all_runs GROUP BY ALL
        ```

        ```table
        SELECT half || '|$1' AS name, runs, NULL AS nothing FROM counts ORDER BY ALL
        ```
        """;
    assertThat(fill(STORED, text))
        .isEqualTo(
            """
            4 runs

            | name | runs | nothing |
            |---|---|---|
            | 0\\|$1 | 2 |  |
            | 1\\|$1 | 2 |  |
            """);
  }

  @Test
  void chartIsWrittenBesideThePageFromAFolderOfAnyName() throws Exception {
    Path odd = Files.createDirectory(temp.resolve("it's [a] *"));
    Files.writeString(odd.resolve("some-points.csv"), "name,x,y\na,1,2\na,10,3\n");
    assertThat(fill(odd, "```chart one log Two points\nFROM some_points\n```\n"))
        .isEqualTo("![Two points](images/validation-one.png)\n");
    assertThat(ImageIO.read(temp.resolve("images/validation-one.png").toFile()).getWidth())
        .isPositive();
  }

  @Test
  void unfinishedStudyAndEmptyAnswersAreRefused() throws Exception {
    assertThat(fill(STORED, "{{SELECT count(*) FROM finished.runs}}")).isEqualTo("4");
    assertThatThrownBy(() -> fill(STORED, "{{SELECT count(*) FROM unfinished.runs}}"))
        .isInstanceOf(SQLException.class);
    assertThatThrownBy(() -> fill(STORED, "{{SELECT NULL}}")).hasMessageContaining("one value");
    assertThatThrownBy(() -> fill(STORED, "```table\nSELECT 1 WHERE false\n```\n"))
        .hasMessageContaining("no rows");
  }

  @Test
  void sectionWithoutItsResultsSaysSoAndTheNextIsFilled() throws Exception {
    String text =
        """
        ## One

        needs: finished unfinished absent.csv

        {{SELECT count(*) FROM unfinished.runs}}

        ## Two

        needs: finished

        {{SELECT count(*) FROM finished.runs}} for $1
        """;
    assertThat(fill(STORED, text))
        .isEqualTo(
            """
            ## One

            **No results.** This page was written without `unfinished` and `absent.csv`.

            ## Two

            4 for $1
            """);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          verdict(like_a_run(0.69, 0.01, 0.68, 0.002)); agrees
          verdict(like_a_run(0.69, 0.01, 0.68, 0.001)); **differs**
          verdict(like_a_run(0.69, 0.01, 0.68, 0.2)); cannot be decided
          verdict(like_a_run(0.69, 0.01, 0.68, NULL)); cannot be decided
          verdict(like_a_share(95, 89)); **differs**
          verdict(roughly(4, 2.7) AND roughly(4, 6)); agrees
          verdict(roughly(4, 2.6) OR roughly(4, 6.1)); **differs**
          round(off_axis(179, -1, 0)); 1.0
          round(off_axis(45, 1, -1)); 90.0
          spread(-0.0001, 0.5, 2); 0.00 ± 0.50
          """)
  void rulesAreThoseThatThePageStates(String expression, String expected) throws Exception {
    assertThat(fill(temp, "{{SELECT " + expression + "}}")).isEqualTo(expected);
  }
}
