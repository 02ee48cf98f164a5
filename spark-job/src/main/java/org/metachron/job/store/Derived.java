package org.metachron.job.store;

import java.io.IOException;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import org.apache.hadoop.fs.Path;
import org.apache.spark.TaskContext;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.api.java.function.MapPartitionsFunction;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Encoders;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.util.SerializableConfiguration;
import org.jspecify.annotations.Nullable;

/**
 * The tables that sum up a setting's replicates. Spark adds doubles in whatever order they arrive,
 * so here it only groups and sorts, and {@link Summaries} adds them in the order of the replicates.
 */
public final class Derived {
  private interface Summary extends Serializable {
    Row of(List<Row> group);
  }

  private Derived() {}

  /** The table whose rows make up a table's: itself, unless it is derived. */
  static Table source(Table table) {
    return switch (table) {
      case ENSEMBLE_SERIES -> Table.SPEED_SERIES;
      case SETTINGS -> Table.RUNS;
      case LOCAL_TRANSIENT_TIMES -> Table.CELL_TRANSIENT_TIMES;
      default -> table;
    };
  }

  static Dataset<Row> compute(SparkSession spark, Table table) {
    return switch (table) {
      case ENSEMBLE_SERIES ->
          grouped(
              spark,
              2,
              Summaries::ensemblePoint,
              table.ddl(),
              """
              SELECT setting_id, iteration, first_iteration, speed, vx, vy, replicate FROM speed_series
              WHERE setting_id IN (SELECT setting_id FROM runs GROUP BY setting_id HAVING count(*) > 1)
              DISTRIBUTE BY setting_id SORT BY setting_id, iteration, replicate
              """);
      case SETTINGS -> settings(spark);
      case LOCAL_TRANSIENT_TIMES ->
          // Whole numbers add up exactly in any order.
          spark.sql(
              """
              SELECT setting_id, cell_row, cell_column, int(count(transient_time)) AS replicates,
                     sum(transient_time) / nullif(count(transient_time), 0) AS transient_time
              FROM cell_transient_times GROUP BY setting_id, cell_row, cell_column
              """);
      default -> throw new IllegalArgumentException(table + " is not derived");
    };
  }

  private static Dataset<Row> settings(SparkSession spark) {
    grouped(
            spark,
            1,
            Summaries::fit,
            "setting_id STRING, fitted DOUBLE",
            """
            SELECT setting_id, iteration, speed_mean FROM ensemble_series
            DISTRIBUTE BY setting_id SORT BY setting_id, iteration
            """)
        .createOrReplaceTempView("ensemble_fits");
    Dataset<Row> settings =
        grouped(
            spark,
            1,
            Summaries::setting,
            Table.SETTINGS.ddl(),
            """
            SELECT * FROM runs LEFT JOIN ensemble_fits USING (setting_id)
            DISTRIBUTE BY setting_id SORT BY setting_id, replicate
            """);
    spark.catalog().dropTempView("ensemble_fits");
    return settings;
  }

  /** One row for each stretch of a query's rows that agree in their first {@code keys} columns. */
  private static Dataset<Row> grouped(
      SparkSession spark, int keys, Summary summary, String ddl, String query) {
    return spark
        .sql(query)
        .mapPartitions(
            (MapPartitionsFunction<Row, Row>) rows -> new Groups(rows, keys, summary),
            Encoders.row(Views.schema(ddl)));
  }

  /** Computes a derived table on the executors, stores it with one rename, and offers it. */
  public static void store(SparkSession spark, Workspace workspace, Table table, boolean empty)
      throws IOException {
    Folder folder = workspace.folder();
    Path staging = workspace.newStaging();
    if (!empty) {
      String root = folder.root().toString();
      String target = staging.toString();
      var hadoop = new SerializableConfiguration(folder.fs().getConf());
      JavaRDD<Row> rows = compute(spark, table).javaRDD();
      rows.foreachPartition(
          partition ->
              write(
                  new Folder(new Path(root), hadoop.value()), table, new Path(target), partition));
    }
    if (folder.names(staging).stream().noneMatch(name -> name.endsWith(Tables.SUFFIX))) {
      // Other readers need a file to find the columns in.
      new TableWriter(folder, table, new Path(staging, "table-0" + Tables.SUFFIX)).close();
    }
    workspace.checkOwned();
    folder.move(staging, folder.path(table.toString()));
    Views.offer(table, Views.read(spark, table, Tables.files(folder, table)));
  }

  private static void write(Folder folder, Table table, Path staging, Iterator<Row> rows)
      throws IOException {
    if (!rows.hasNext()) {
      return;
    }
    Path attempt = staging.suffix("-" + TaskContext.get().taskAttemptId());
    try (TableWriter writer = new TableWriter(folder, table, attempt)) {
      while (rows.hasNext()) {
        Row row = rows.next();
        @Nullable Object[] values = new Object[row.length()];
        for (int column = 0; column < values.length; column++) {
          values[column] = row.get(column);
        }
        writer.write(values);
      }
    }
    folder.replace(
        attempt, new Path(staging, "table-" + TaskContext.getPartitionId() + Tables.SUFFIX));
  }

  private static final class Groups implements Iterator<Row> {
    private final Iterator<Row> rows;
    private final int keys;
    private final Summary summary;
    private @Nullable Row ahead;

    Groups(Iterator<Row> rows, int keys, Summary summary) {
      this.rows = rows;
      this.keys = keys;
      this.summary = summary;
      ahead = rows.hasNext() ? rows.next() : null;
    }

    @Override
    public boolean hasNext() {
      return ahead != null;
    }

    @Override
    public Row next() {
      Row first = Objects.requireNonNull(ahead);
      List<Row> group = new ArrayList<>();
      while (ahead != null && together(first, ahead)) {
        group.add(ahead);
        ahead = rows.hasNext() ? rows.next() : null;
      }
      return summary.of(group);
    }

    private boolean together(Row first, Row row) {
      for (int key = 0; key < keys; key++) {
        if (!first.get(key).equals(row.get(key))) {
          return false;
        }
      }
      return true;
    }
  }
}
