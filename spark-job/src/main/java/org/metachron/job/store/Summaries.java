package org.metachron.job.store;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.jspecify.annotations.Nullable;
import org.metachron.engine.observe.Ensemble;
import org.metachron.engine.observe.StateClass;

/** The rows of the derived tables, each from its group of rows in the order of their replicates. */
final class Summaries {
  private static final List<Table.Column> SETTING = Table.columns(Table.Parts.SETTING);

  private Summaries() {}

  /** A row of ensemble_series. */
  static Row ensemblePoint(List<Row> bins) {
    Row first = bins.get(0);
    Ensemble.Curve curve =
        Ensemble.curve(
            bins.stream()
                .map(bin -> new double[] {bin.getAs("speed"), bin.getAs("vx"), bin.getAs("vy")})
                .toList());
    double[] sd = curve.sd();
    return row(
        first.getAs("setting_id"),
        first.getAs("first_iteration"),
        first.getAs("iteration"),
        bins.size(),
        curve.mean()[0],
        sd == null ? null : sd[0],
        curve.mean()[1],
        curve.mean()[2]);
  }

  /** A setting and the transient time of its mean speed. */
  static Row fit(List<Row> curve) {
    Row last = curve.get(curve.size() - 1);
    int iterations = last.getAs("iteration");
    return row(
        last.getAs("setting_id"), Ensemble.transientTime(iterations, numbers(curve, "speed_mean")));
  }

  /** A row of settings. */
  static Row setting(List<Row> runs) {
    Row first = runs.get(0);
    List<@Nullable Object> row = new ArrayList<>();
    row.add(first.getAs("setting_id"));
    SETTING.forEach(column -> row.add(first.getAs(column.name())));
    row.add(runs.size());
    row.add(first.getAs("initial_speed"));
    for (String observable : Table.Parts.OBSERVABLES) {
      Ensemble.Summary summary = Ensemble.summary(numbers(runs, observable));
      Ensemble.Interval interval = summary == null ? null : summary.interval();
      row.add(summary == null ? null : summary.mean());
      row.add(summary == null ? null : summary.sd());
      row.add(interval == null ? null : interval.low());
      row.add(interval == null ? null : interval.high());
    }
    int functioning = count(runs, "functioning", true);
    Ensemble.Interval wilson = Ensemble.wilson(functioning, runs.size());
    row.addAll(
        List.of(functioning, (double) functioning / runs.size(), wilson.low(), wilson.high()));
    for (StateClass stateClass : StateClass.values()) {
      row.add(count(runs, "state_class", stateClass.toString()));
    }
    row.add((int) values(runs, "attractor_id").count());
    row.add((int) values(runs, "attractor_id").distinct().count());
    row.add(first.getAs(runs.size() == 1 ? "transient_time" : "fitted"));
    return row(row.toArray());
  }

  private static Row row(@Nullable Object... values) {
    return RowFactory.create(values);
  }

  private static Stream<Object> values(List<Row> rows, String column) {
    return rows.stream().map(row -> row.<Object>getAs(column)).filter(Objects::nonNull);
  }

  private static double[] numbers(List<Row> rows, String column) {
    return values(rows, column).mapToDouble(Double.class::cast).toArray();
  }

  private static int count(List<Row> rows, String column, Object value) {
    return (int) values(rows, column).filter(value::equals).count();
  }
}
