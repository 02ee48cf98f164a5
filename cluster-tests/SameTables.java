import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.List;
import java.util.stream.Stream;

/** Exits with 0 if two output folders have the same tables, row for row, as DuckDB reads them. */
final class SameTables {
  private SameTables() {}

  public static void main(String[] args) throws IOException, SQLException {
    Path expected = Path.of(args[0]);
    Path actual = Path.of(args[1]);
    List<String> tables = tables(expected);
    if (!tables.contains("runs") || !tables.equals(tables(actual))) {
      System.err.println("The tables are " + tables + " and " + tables(actual));
      System.exit(1);
    }
    try (Connection duck = DriverManager.getConnection("jdbc:duckdb:");
        Statement sql = duck.createStatement()) {
      for (String table : tables) {
        String left = rows(expected.resolve(table));
        String right = rows(actual.resolve(table));
        long missing = count(sql, left + " EXCEPT ALL " + right);
        long extra = count(sql, right + " EXCEPT ALL " + left);
        long all = count(sql, left);
        System.out.printf("  %s: %d rows, %d missing, %d extra%n", table, all, missing, extra);
        if (all == 0 || missing + extra > 0) {
          System.exit(1);
        }
      }
    }
  }

  private static List<String> tables(Path folder) throws IOException {
    try (Stream<Path> entries = Files.list(folder)) {
      return entries
          .filter(Files::isDirectory)
          .map(entry -> entry.getFileName().toString())
          .filter(name -> !name.startsWith("_"))
          .sorted()
          .toList();
    }
  }

  private static String rows(Path table) {
    return "SELECT * FROM read_parquet('" + table.toString().replace("'", "''") + "/**/*.parquet')";
  }

  private static long count(Statement sql, String query) throws SQLException {
    try (ResultSet answer = sql.executeQuery("SELECT count(*) FROM (" + query + ")")) {
      answer.next();
      return answer.getLong(1);
    }
  }
}
