package org.metachron.job.report;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.metachron.job.store.Manifest;
import org.metachron.job.store.Results;
import org.metachron.job.store.Table;
import org.metachron.job.store.Views;

/** All that the page shows of a study. Every query has a bound that no study's size moves. */
final class Digest {
  private static final int MAPPED_SETTINGS = 40_000;
  private static final int CURVES = 200;
  private static final int BEST_RUNS = 200;

  /** A field with more cells along an axis is coarsened to at most so many blocks. */
  private static final int FIELD_SIDE = 100;

  private static final int FIELD_RUNS = 12;
  private static final int SNAPSHOTS = 4;

  /** Fewer, since a coarsened field has a second map of its centre. */
  private static final int LARGE_FIELD_RUNS = 6;

  /** The tables of fields, each with a query of its name under {@code sql/layers/}. */
  private static final List<Table> FIELDS =
      List.of(
          Table.SNAPSHOTS,
          Table.VELOCITY_FIELDS,
          Table.AUTOCORRELOGRAMS,
          Table.POWER_SPECTRA,
          Table.CELL_TRANSIENT_TIMES,
          Table.TOPOLOGY);

  private final Results results;
  private final Queries queries;
  private final JsonGenerator json;

  private Digest(Results results, Queries queries, JsonGenerator json) {
    this.results = results;
    this.queries = queries;
    this.json = json;
  }

  static byte[] json(SparkSession spark, Results results, String replay) throws IOException {
    Views.register(spark, results);
    // Half a dozen queries read it, and an unfinished study computes it for each.
    Dataset<Row> settings = spark.table(Table.SETTINGS.toString()).cache();
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (JsonGenerator json = new JsonFactory().createGenerator(bytes)) {
      new Digest(results, new Queries(spark), json).write(replay);
    } finally {
      settings.unpersist();
    }
    return bytes.toByteArray();
  }

  private void write(String replay) throws IOException {
    Manifest manifest = results.manifest();
    json.writeStartObject();
    json.writeObjectFieldStart("study");
    json.writeStringField("name", manifest.studyName());
    json.writeStringField("text", manifest.studyText());
    json.writeStringField("folder", results.folder().toString());
    json.writeStringField("replay", replay);
    json.writeNumberField("runs", manifest.runs());
    json.writeBooleanField("finished", manifest.finished());
    // As text, since JavaScript's numbers cannot hold every seed.
    json.writeStringField("seed", Long.toString(manifest.conditions().seed()));
    json.writeNumberField("modelVersion", manifest.conditions().modelVersion());
    json.writeEndObject();
    json.writeObjectFieldStart("tables");
    for (String name :
        List.of("verdicts", "parameters", "quantiles", "order", "velocities", "initial_speeds")) {
      table(name, queries.run(name));
    }
    table("settings", queries.run("settings", Map.of("most", MAPPED_SETTINGS)));
    table("best", queries.run("best", Map.of("most", BEST_RUNS)));
    List<Row> featured = table("featured", queries.run("featured", Map.of("most", CURVES)));
    curves(featured);
    fields(featured);
    json.writeEndObject();
    json.writeEndObject();
  }

  private void curves(List<Row> featured) throws IOException {
    queries.show(Table.SPEED_SERIES, "setting_id", featured);
    table("speeds", queries.run("speeds"));
    if (results.tables().contains(Table.CORRELATION_SERIES)) {
      queries.show(Table.CORRELATION_SERIES, "setting_id", featured);
      table("correlations", queries.run("correlations"));
    }
    if (results.tables().contains(Table.DAMAGE)) {
      int twins = results.manifest().conditions().recording().damagePercent().size();
      queries.show(Table.DAMAGE, "setting_id", first(featured, CURVES / twins));
      table("damage", queries.run("damage"));
    }
  }

  private void fields(List<Row> featured) throws IOException {
    List<Row> runs = first(featured, FIELD_RUNS);
    if (runs.stream().anyMatch(Digest::coarsened)) {
      runs = first(runs, LARGE_FIELD_RUNS);
    }
    queries.show(Table.SETTINGS, "setting_id", runs);
    List<Dataset<Row>> layers = new ArrayList<>();
    for (Table table : FIELDS) {
      if (results.tables().contains(table) && !runs.isEmpty()) {
        // Local transient times are noisy, so they are averaged over a setting's replicates.
        queries.show(table, table == Table.CELL_TRANSIENT_TIMES ? "setting_id" : "run_id", runs);
        layers.add(
            queries.run("layers/" + table, Map.of("snapshots", SNAPSHOTS, "side", FIELD_SIDE)));
      }
    }
    if (!layers.isEmpty()) {
      layers.stream().reduce(Dataset::union).orElseThrow().createOrReplaceTempView("layers");
      table("fields", queries.run("fields", Map.of("side", FIELD_SIDE)));
    }
  }

  private static boolean coarsened(Row run) {
    return Math.max(run.<Integer>getAs("grid_rows"), run.<Integer>getAs("grid_columns"))
        > FIELD_SIDE;
  }

  private static List<Row> first(List<Row> rows, int most) {
    return rows.subList(0, Math.min(most, rows.size()));
  }

  private List<Row> table(String name, Dataset<Row> query) throws IOException {
    List<Row> rows = query.collectAsList();
    Rows.write(json, name, rows);
    return rows;
  }
}
