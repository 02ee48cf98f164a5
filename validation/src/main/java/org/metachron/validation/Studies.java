package org.metachron.validation;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;

/** Finished studies and CSV files in one DuckDB, which can join the tables of different folders. */
final class Studies implements AutoCloseable {
  private final Connection connection;
  private final Set<String> opened = new HashSet<>();

  Studies() throws SQLException {
    connection = DriverManager.getConnection("jdbc:duckdb:");
    // One thread sums in one order, so the same tables give the same page.
    execute("SET threads = 1; SET autoinstall_known_extensions = false");
  }

  /** Offers NAME.csv as NAME, and each finished study's tables as STUDY.TABLE, with _ for -. */
  void open(Path folder) throws IOException, SQLException {
    for (Path entry : list(folder)) {
      if (entry.toString().endsWith(".csv")) {
        execute("CREATE VIEW " + name(entry) + " AS FROM read_csv(" + text(entry) + ")");
        opened.add(entry.getFileName().toString());
      } else if (finished(entry.resolve("manifest.json"))) {
        execute("CREATE SCHEMA " + name(entry));
        opened.add(entry.getFileName().toString());
        for (Path table : list(entry)) {
          List<String> files = Files.isDirectory(table) ? parquetFiles(table) : List.of();
          if (!files.isEmpty()) {
            execute(
                "CREATE VIEW %s.%s AS FROM read_parquet(%s)"
                    .formatted(name(entry), name(table), files));
          }
        }
      }
    }
  }

  /** Whether a CSV file or a finished study of this name is open. */
  boolean has(String name) {
    return opened.contains(name);
  }

  /** Offers the runs of all open studies as one table, all_runs. */
  void uniteRuns() throws SQLException {
    List<String> tables =
        opened.stream()
            .filter(name -> !name.endsWith(".csv"))
            .sorted()
            .map(name -> "FROM " + name(Path.of(name)) + ".runs")
            .toList();
    if (!tables.isEmpty()) {
      execute("CREATE VIEW all_runs AS " + String.join(" UNION BY NAME ", tables));
    }
  }

  private boolean finished(Path manifest) throws SQLException {
    return Files.exists(manifest)
        && value("SELECT finished FROM read_json(" + text(manifest) + ")").equals("true");
  }

  private static List<String> parquetFiles(Path table) throws IOException {
    return list(table).stream()
        .filter(file -> file.toString().endsWith(".parquet"))
        .map(Studies::text)
        .toList();
  }

  static List<Path> list(Path folder) throws IOException {
    try (Stream<Path> entries = Files.list(folder)) {
      return entries.sorted().toList();
    }
  }

  private static String name(Path entry) {
    String name = entry.getFileName().toString().replaceFirst("\\.csv$", "");
    return '"' + name.replace('-', '_').replace("\"", "\"\"") + '"';
  }

  /** A path as a literal that matches itself alone. */
  private static String text(Path path) {
    return "'" + path.toString().replace("'", "''").replaceAll("[*?\\[]", "[$0]") + "'";
  }

  void execute(String sql) throws SQLException {
    try (Statement statement = connection.createStatement()) {
      statement.execute(sql);
    } catch (SQLException e) {
      throw new SQLException(e.getMessage() + "\nin: " + sql.lines().limit(3).toList(), e);
    }
  }

  Answer ask(String sql) throws SQLException {
    try (Statement statement = connection.createStatement();
        ResultSet result = statement.executeQuery(sql)) {
      List<String> columns = new ArrayList<>();
      for (int column = 1; column <= result.getMetaData().getColumnCount(); column++) {
        columns.add(result.getMetaData().getColumnLabel(column));
      }
      List<List<String>> rows = new ArrayList<>();
      while (result.next()) {
        List<String> row = new ArrayList<>();
        for (int column = 1; column <= columns.size(); column++) {
          row.add(Objects.requireNonNullElse(result.getString(column), ""));
        }
        rows.add(row);
      }
      return new Answer(columns, rows);
    }
  }

  /** The one value that a query gives. */
  String value(String sql) throws SQLException {
    List<String> cells = ask(sql).rows().stream().flatMap(List::stream).toList();
    if (cells.size() != 1 || cells.get(0).isEmpty()) {
      throw new SQLException("expected one value, but got " + cells + " from: " + sql);
    }
    return cells.get(0);
  }

  @Override
  public void close() throws SQLException {
    connection.close();
  }
}
