package org.metachron.job.report;

import static org.apache.spark.sql.functions.col;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.metachron.job.store.Table;

/** Runs the queries under {@code sql/}, whose {@code ${name}} slots take whole numbers. */
record Queries(SparkSession spark) {
  Dataset<Row> run(String name, Map<String, Integer> numbers) throws IOException {
    String sql = Resources.text("sql/" + name + ".sql");
    for (Map.Entry<String, Integer> number : numbers.entrySet()) {
      sql = sql.replace("${" + number.getKey() + "}", number.getValue().toString());
    }
    return spark.sql(sql);
  }

  Dataset<Row> run(String name) throws IOException {
    return run(name, Map.of());
  }

  /**
   * Offers a table's rows that agree with one of {@code chosen} in a column, as the view {@code
   * shown_<table>}. Unlike a join, a list of values lets Parquet skip the other rows unread.
   */
  void show(Table table, String column, List<Row> chosen) {
    Object[] values = chosen.stream().map(row -> row.get(row.fieldIndex(column))).toArray();
    spark
        .table(table.toString())
        .where(col(column).isin(values))
        .createOrReplaceTempView("shown_" + table);
  }
}
