package org.metachron.job.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.metachron.job.store.SmallStudy;
import org.metachron.job.store.Table;

/** Holds the manual and the shipped studies to the product. */
class ManualTest {
  private static String page(String name) throws IOException {
    return Files.readString(Path.of("..", name));
  }

  private static String section(String page, String title) {
    assertThat(page).contains("\n## " + title + "\n");
    return page.split("\n## " + title + "\n", 2)[1].split("\n## ", 2)[0];
  }

  static List<Path> studies() throws IOException {
    try (Stream<Path> files = Files.list(Path.of("../conf"))) {
      return files.filter(file -> file.toString().endsWith(".toml")).sorted().toList();
    }
  }

  @ParameterizedTest
  @MethodSource("studies")
  void shippedStudyCanBePlannedAndHasItsCommandInTheManual(Path study) throws IOException {
    assertThat(Invocation.succeeding("plan", study).out())
        .containsPattern("runs +[1-9]")
        .containsPattern("core-hours +[0-9.]*[1-9]")
        .containsPattern("memory +at least [0-9.]+ [MG]B")
        .containsPattern("disk +[0-9.]+ [kMG]B");
    assertThat(page("docs/experiments.md") + page("README.md"))
        .contains("run conf/" + study.getFileName());
  }

  @ParameterizedTest
  @EnumSource(Table.class)
  void everyColumnIsExplained(Table table) throws IOException {
    String page = page("docs/tables.md");
    String text =
        section(page, table.toString())
            + section(page, "Identifiers")
            + section(page, "Setting columns");
    for (Table.Column column : table.columns()) {
      String name =
          table == Table.SETTINGS && !column.name().startsWith("functioning")
              ? column.name().replaceFirst("_(mean|sd|ci_low|ci_high)$", "")
              : column.name();
      assertThat(text).contains("`" + name + "`");
    }
  }

  @Test
  void everyQueryOfTheManualAnswers(@TempDir Path temp) throws IOException {
    Path out = temp.resolve("out");
    Invocation.succeeding("run", SmallStudy.RECORDED.in(temp), "--out", out, "--kernel", "packed");
    List<String> queries =
        Pattern.compile("(?s)```sql\n(.*?)```")
            .matcher(page("README.md") + page("docs/experiments.md"))
            .results()
            .map(match -> match.group(1))
            .toList();
    assertThat(queries).hasSizeGreaterThanOrEqualTo(studies().size());
    for (String query : queries) {
      assertThat(Invocation.succeeding("sql", out, query, "--format", "csv").out().lines())
          .as(query)
          .hasSizeGreaterThan(1);
    }
  }
}
