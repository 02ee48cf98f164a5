package org.metachron.job.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.metachron.job.store.Duck;

/** Holds the shipped table of the paper's study to the engine, and the manual to that table. */
class PaperStudyTest {
  private static final Path DATA = Path.of("../data/paper-study");

  /** Every lattice, scheme and boundary occurs. The last row has piles of droplets. */
  @ParameterizedTest
  @CsvSource({
    "USL, DAU, HC, 4, 0.25, 0",
    "UHL, RAU1, VC, 2, 0.5, 5",
    "BHL, RAU2, TO, 1, 0.75, 10",
    "BHL+L, SRAU1, OP, 4, 1, 0",
    "BHL+L, SRAU2, HC, 32, 1, 0"
  })
  void storedRowIsRecomputedToTheBit(
      String lattice, String scheme, String boundary, int mucus, double epsilon, int unciliated)
      throws Exception {
    String query =
        """
        SELECT run_id FROM runs WHERE lattice = '%s' AND update_scheme = '%s' AND boundary = '%s'
        AND mucus_percent = %s AND epsilon = %s AND unciliated_percent = %s
        """
            .formatted(lattice, scheme, boundary, mucus, epsilon, unciliated);
    assertThat(Invocation.succeeding("replay", DATA, Duck.value(DATA, query)).out())
        .contains("exactly the stored numbers");
  }

  @Test
  void tableHasEverySettingOnce() throws Exception {
    assertThat(Duck.query(DATA, "SELECT count(*), count(DISTINCT setting_id) FROM runs"))
        .containsExactly(List.of(24_000L, 24_000L));
  }

  @Test
  void manualGivesTheCountThatANewcomersQueryFinds() throws Exception {
    Invocation answer =
        Invocation.succeeding(
            "sql", DATA, "SELECT count_if(functioning) AS n FROM runs", "--format", "csv");
    assertThat(answer.err()).isEmpty();
    String count = answer.out().lines().toList().get(1);
    assertThat(Files.readString(Path.of("../README.md"))).contains(count + " settings function");
    assertThat(Files.readString(Path.of("../docs/validation.md")))
        .contains("| functioning settings: all | 564 | " + count + " ");
  }
}
