package org.metachron.job.cli;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.apache.commons.lang3.exception.ExceptionUtils;
import org.apache.spark.SparkThrowable;
import org.apache.spark.sql.AnalysisException;
import org.jspecify.annotations.Nullable;
import org.metachron.job.store.Table;
import org.metachron.job.study.InputException;
import org.metachron.job.study.Spelling;

/** Turns Spark's complaints about a query into the line, the cause and the fix. */
final class QueryMistakes {
  private QueryMistakes() {}

  /** Throws an {@link InputException} if the failure is the query's fault. */
  static void rethrow(Exception failure, String query, List<Table> tables) {
    for (Throwable link : ExceptionUtils.getThrowableList(failure)) {
      if (link instanceof AnalysisException mistake
          && !"PATH_NOT_FOUND".equals(mistake.getErrorClass())) {
        throw new InputException(describe(mistake, query, tables), failure);
      }
      // SQL's class 22 is bad data, such as a division by zero or a text that is no number.
      if (link instanceof SparkThrowable mistake
          && String.valueOf(mistake.getSqlState()).startsWith("22")) {
        throw new InputException("The query failed: " + firstLine(link.getMessage()), failure);
      }
    }
  }

  private static String describe(AnalysisException mistake, String query, List<Table> tables) {
    int line = mistake.line().isDefined() ? (Integer) mistake.line().get() : 1;
    int column = mistake.startPosition().isDefined() ? (Integer) mistake.startPosition().get() : -1;
    String text = query.lines().skip(line - 1L).findFirst().orElse("");
    String kind = String.valueOf(mistake.getErrorClass());
    String cause =
        kind.equals("TABLE_OR_VIEW_NOT_FOUND")
            ? unknownTable(mistake.getMessageParameters().getOrDefault("relationName", ""), tables)
            : firstLine(mistake.message()) + fix(kind, query);
    return "Line "
        + line
        + " of the query: "
        + cause
        + "\n  "
        + text
        + (column < 0 ? "" : "\n  " + " ".repeat(column) + "^");
  }

  private static String fix(String kind, String query) {
    if (kind.startsWith("UNRESOLVED_COLUMN")) {
      return " \"DESCRIBE runs\" lists a table's columns, and a text goes in single quotes.";
    }
    if (query.matches("(?s).*[\\u2018\\u2019\\u201c\\u201d].*")) {
      return " Replace the curly quotes with straight ones.";
    }
    return kind.startsWith("PARSE")
        ? " Check the spelling, commas and quotes there, against SELECT columns FROM runs WHERE condition."
        : "";
  }

  private static String unknownTable(String quoted, List<Table> tables) {
    String name = quoted.replace("`", "");
    Optional<String> key =
        Arrays.stream(Table.values())
            .filter(table -> table.toString().equalsIgnoreCase(name))
            .findFirst()
            .flatMap(Table::recordKey);
    if (key.isPresent()) {
      return "this study did not record "
          + name
          + ". Set "
          + key.get()
          + " under [record] in the study file, and run it with another --out.";
    }
    List<String> names = tables.stream().map(Table::toString).toList();
    return "there is no table "
        + name
        + "."
        + Spelling.nearest(name, names).map(near -> " Did you mean " + near + "?").orElse("")
        + " The tables are "
        + String.join(", ", names)
        + ".";
  }

  /** Without the error's code, and without the query plan that follows. */
  private static String firstLine(@Nullable String message) {
    return Objects.requireNonNullElse(message, "")
        .strip()
        .lines()
        .findFirst()
        .orElse("")
        .replaceFirst("^\\[[A-Z_.0-9]+] ", "")
        .replaceFirst(" ?SQLSTATE: .*", "");
  }
}
