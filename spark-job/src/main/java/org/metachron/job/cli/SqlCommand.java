package org.metachron.job.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.IntStream;
import org.apache.commons.collections4.IteratorUtils;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.types.StructField;
import org.jspecify.annotations.Nullable;
import org.metachron.job.store.Results;
import org.metachron.job.store.Table;
import org.metachron.job.store.Views;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(name = "sql", description = "Ask a Spark SQL query of a study's tables.")
@SuppressWarnings("NullAway.Init") // picocli sets the fields.
final class SqlCommand implements Callable<Integer> {
  @Spec CommandSpec spec;

  @Parameters(index = "0", paramLabel = "DIR", description = "The folder that run wrote.")
  String folder;

  @Parameters(
      index = "1",
      paramLabel = "QUERY",
      description = "Such as \"SELECT * FROM runs\" or \"DESCRIBE runs\".")
  String query;

  @Option(
      names = "--format",
      paramLabel = "FORMAT",
      description = "One of ${COMPLETION-CANDIDATES} (default: table).")
  Format format = Format.TABLE;

  @Override
  public Integer call() throws Exception {
    PrintWriter err = spec.commandLine().getErr();
    Results results = Sessions.results(folder);
    results.unfinished().ifPresent(err::println);
    for (Table table : results.leftOut()) {
      if (query.matches("(?is).*\\b" + table + "\\b.*")) {
        err.println(
            "This folder lacks the files of "
                + table
                + ", so the table is empty. Copy them here, or run the study with another --out.");
      }
    }
    SparkSession spark = Sessions.forQueries();
    Views.register(spark, results);
    try {
      print(spark.sql(query), err);
    } catch (Exception e) {
      // Scala throws checked exceptions that no signature declares.
      QueryMistakes.rethrow(e, query, results.tables());
      throw e;
    }
    return 0;
  }

  private void print(Dataset<Row> answer, PrintWriter err) throws IOException {
    StructField[] fields = answer.schema().fields();
    if (fields.length == 0) {
      return;
    }
    // Columns go by number from here on, since their names may repeat or need quoting.
    String[] numbers =
        IntStream.range(0, fields.length).mapToObj(column -> "c" + column).toArray(String[]::new);
    String[] printable =
        IntStream.range(0, fields.length)
            .mapToObj(column -> printable(fields[column]).formatted(numbers[column]))
            .toArray(String[]::new);
    format.print(
        List.of(answer.columns()),
        IteratorUtils.transformedIterator(
            answer.toDF(numbers).selectExpr(printable).toLocalIterator(),
            row -> values(row, fields)),
        spec.commandLine().getOut(),
        err);
  }

  private static boolean nested(StructField field) {
    return field.dataType().typeName().matches("array|map|struct");
  }

  private static String printable(StructField field) {
    if (nested(field)) {
      return "to_json(%s)";
    }
    return field
            .dataType()
            .typeName()
            .matches("string|boolean|byte|short|integer|long|float|double|decimal.*")
        ? "%s"
        : "string(%s)";
  }

  private static List<@Nullable Object> values(Row row, StructField[] fields) {
    List<@Nullable Object> values = new ArrayList<>(fields.length);
    for (int column = 0; column < fields.length; column++) {
      Object value = row.get(column);
      values.add(
          value instanceof String json && nested(fields[column]) ? new Format.Nested(json) : value);
    }
    return values;
  }
}
