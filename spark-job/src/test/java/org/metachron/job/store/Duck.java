package org.metachron.job.store;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** Reads a folder's tables with DuckDB, which knows nothing of Metachron. */
public final class Duck {
  private Duck() {}

  /** The tables of a folder that have files. */
  public static List<String> tables(Path folder) throws IOException {
    if (!Files.exists(folder)) {
      return List.of();
    }
    try (Stream<Path> entries = Files.list(folder)) {
      return entries
          .filter(entry -> !entry.endsWith("_work") && Files.isDirectory(entry))
          .filter(entry -> entry.toFile().list().length > 0)
          .map(entry -> entry.getFileName().toString())
          .sorted()
          .toList();
    }
  }

  /** The rows of a query on views of the folder's tables. */
  public static List<List<Object>> query(Path folder, String sql) throws IOException, SQLException {
    try (Connection duck = DriverManager.getConnection("jdbc:duckdb:");
        Statement statement = duck.createStatement()) {
      for (String table : tables(folder)) {
        if (sql.contains(table)) {
          String files = folder.resolve(table).resolve("*.parquet").toString().replace("'", "''");
          statement.execute("CREATE VIEW " + table + " AS FROM read_parquet('" + files + "')");
        }
      }
      List<List<Object>> rows = new ArrayList<>();
      try (ResultSet answer = statement.executeQuery(sql)) {
        while (answer.next()) {
          List<Object> row = new ArrayList<>();
          for (int column = 1; column <= answer.getMetaData().getColumnCount(); column++) {
            row.add(answer.getObject(column));
          }
          rows.add(row);
        }
      }
      return rows;
    }
  }

  /** The one value that a query gives. */
  public static Object value(Path folder, String sql) throws IOException, SQLException {
    return query(folder, sql).get(0).get(0);
  }

  /** Asserts that two folders have the same tables with the same rows, to the bit. */
  public static void assertSameTables(Path actual, Path expected) throws IOException, SQLException {
    assertThat(tables(actual)).isEqualTo(tables(expected)).contains("runs", "settings");
    for (String table : tables(expected)) {
      String all = "SELECT * FROM " + table + " ORDER BY ALL";
      List<List<Object>> rows = query(actual, all);
      List<List<Object>> wanted = query(expected, all);
      assertThat(rows.size()).as("rows of " + table).isEqualTo(wanted.size());
      for (int row = 0; row < rows.size(); row++) {
        assertThat(rows.get(row)).as(table).isEqualTo(wanted.get(row));
      }
    }
  }
}
