package org.metachron.job.store;

import java.io.IOException;
import java.util.List;
import org.apache.hadoop.fs.Path;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.types.StructType;

/** Offers a folder's tables to Spark SQL. */
public final class Views {
  private Views() {}

  /**
   * Makes a view of each table, with the committed rows. A derived table that is not stored yet is
   * computed when a query asks for it.
   */
  public static void register(SparkSession spark, Results results) throws IOException {
    register(spark, results, results.tables());
  }

  /** The same for some tables. A derived one needs the views that come before it. */
  public static void register(SparkSession spark, Results results, List<Table> tables)
      throws IOException {
    for (Table table : tables) {
      List<Path> files = Tables.files(results.folder(), table);
      boolean outdated = table.derived() && (files.isEmpty() || !results.manifest().finished());
      offer(table, outdated ? Derived.compute(spark, table) : read(spark, table, files));
    }
  }

  static void offer(Table table, Dataset<Row> rows) {
    // The projection keeps an INSERT from writing into the table's folder.
    rows.selectExpr("*").createOrReplaceTempView(table.toString());
  }

  static Dataset<Row> read(SparkSession spark, Table table, List<Path> files) {
    if (files.isEmpty()) {
      return spark.createDataFrame(List.<Row>of(), schema(table.ddl()));
    }
    return spark
        .read()
        .schema(schema(table.ddl()))
        // A folder's name is text, even with brackets or stars in it.
        .option("__globPaths__", "false")
        .parquet(files.stream().map(Path::toString).toArray(String[]::new));
  }

  static StructType schema(String ddl) {
    return StructType.fromDDL(ddl);
  }
}
