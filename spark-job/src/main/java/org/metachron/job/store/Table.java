package org.metachron.job.store;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.metachron.engine.observe.Recording;

/** The tables and their columns, which docs/tables.md explains. Columns are only ever added. */
public enum Table {
  RUNS(
      Parts.RUN
          + "seed BIGINT, model_version INT, "
          + Parts.SETTING
          + "vx DOUBLE, vy DOUBLE, speed DOUBLE, transport_rate DOUBLE, cos_theta DOUBLE, "
          + "initial_vx DOUBLE, initial_vy DOUBLE, initial_speed DOUBLE, delta_v DOUBLE, "
          + "correlation_length DOUBLE, correlation_direction DOUBLE, "
          + "initial_correlation_length DOUBLE, transient_time DOUBLE, "
          + "attractor_period INT, attractor_id STRING, state_class STRING, functioning BOOLEAN"),
  SPEED_SERIES(
      Parts.RUN + "first_iteration INT, iteration INT, vx DOUBLE, vy DOUBLE, speed DOUBLE"),
  CORRELATION_SERIES(
      Parts.RUN + "iteration INT, correlation_length DOUBLE, speed DOUBLE",
      "correlation_series",
      Recording::correlationSeries),
  DAMAGE(
      Parts.RUN
          + "damage_percent DOUBLE, inverted INT, iteration INT, damage DOUBLE, "
          + "shifted_damage DOUBLE",
      "damage_percent",
      recording -> !recording.damagePercent().isEmpty()),
  SNAPSHOTS(
      Parts.RUN + "iteration INT, " + Parts.CELL + "state INT, droplets INT",
      "fields_at",
      recording -> !recording.fieldsAt().isEmpty()),
  VELOCITY_FIELDS(
      Parts.RUN + Parts.CELL + "vx DOUBLE, vy DOUBLE", "velocity_field", Recording::velocityField),
  AUTOCORRELOGRAMS(
      Parts.RUN + "shift_x INT, shift_y INT, correlation DOUBLE",
      "autocorrelogram",
      Recording::autocorrelogram),
  CELL_TRANSIENT_TIMES(
      Parts.RUN + Parts.CELL + "transient_time INT",
      "local_transient_time",
      Recording::localTransientTime),
  WAVES(
      Parts.RUN
          + "directed BOOLEAN, directionality DOUBLE, wavelength DOUBLE, mean_kx DOUBLE, "
          + "mean_ky DOUBLE, peak_kx DOUBLE, peak_ky DOUBLE, drift_vx DOUBLE, drift_vy DOUBLE, "
          + "angle_to_transport DOUBLE",
      "wave_field",
      Recording::waveField),
  POWER_SPECTRA(
      Parts.RUN + "kx DOUBLE, ky DOUBLE, power DOUBLE", "wave_field", Recording::waveField),
  SPACE_TIME_CORRELATIONS(
      Parts.RUN + "lag INT, shift_x INT, shift_y INT, correlation DOUBLE",
      "wave_field",
      Recording::waveField),
  TOPOLOGY(
      Parts.RUN
          + Parts.CELL
          + "mucus_in_degree INT, mucus_out_degree INT, lock_in_degree INT, lock_out_degree INT",
      "topology",
      Recording::topology),

  // The rest derive from the tables above, each also from those before it.
  ENSEMBLE_SERIES(
      "setting_id STRING, first_iteration INT, iteration INT, replicates INT, "
          + "speed_mean DOUBLE, speed_sd DOUBLE, vx_mean DOUBLE, vy_mean DOUBLE"),
  SETTINGS(
      "setting_id STRING, "
          + Parts.SETTING
          + "replicates INT, initial_speed DOUBLE, "
          + Parts.statistics()
          + "functioning_runs INT, functioning_share DOUBLE, functioning_ci_low DOUBLE, "
          + "functioning_ci_high DOUBLE, c1_runs INT, c2_runs INT, c3_runs INT, c4_runs INT, "
          + "unclassified_runs INT, periodic_runs INT, distinct_attractors INT, "
          + "ensemble_transient_time DOUBLE"),
  LOCAL_TRANSIENT_TIMES(
      "setting_id STRING, " + Parts.CELL + "replicates INT, transient_time DOUBLE",
      "local_transient_time",
      Recording::localTransientTime);

  /** A column and its Spark SQL type. Every column can be NULL. */
  public record Column(String name, String type) {}

  /** Columns that several tables have. */
  static final class Parts {
    static final String RUN = "run_id STRING, setting_id STRING, replicate INT, ";
    static final String CELL = "cell_row INT, cell_column INT, ";
    static final String SETTING =
        "grid_rows INT, grid_columns INT, lattice STRING, update_scheme STRING, boundary STRING, "
            + "mucus_percent DOUBLE, epsilon DOUBLE, unciliated_percent DOUBLE, "
            + "energy_rule STRING, iterations INT, ";

    /** The columns of runs that settings summarises. */
    static final List<String> OBSERVABLES =
        List.of(
            "vx",
            "vy",
            "speed",
            "transport_rate",
            "cos_theta",
            "delta_v",
            "correlation_length",
            "transient_time");

    private Parts() {}

    private static String statistics() {
      return OBSERVABLES.stream()
          .map(
              "%1$s_mean DOUBLE, %1$s_sd DOUBLE, %1$s_ci_low DOUBLE, %1$s_ci_high DOUBLE, "
                  ::formatted)
          .collect(Collectors.joining());
    }
  }

  private final String ddl;
  private final String key;

  @SuppressWarnings("ImmutableEnumChecker") // The predicates have no state.
  private final Predicate<Recording> recorded;

  Table(String ddl) {
    this(ddl, "", recording -> true);
  }

  Table(String ddl, String key, Predicate<Recording> recorded) {
    this.ddl = ddl;
    this.key = key;
    this.recorded = recorded;
  }

  /** The tables of a study, in the order in which they can be made. */
  public static List<Table> of(Recording recording) {
    return Arrays.stream(values()).filter(table -> table.recorded.test(recording)).toList();
  }

  /** Whether the table is computed from others when all runs are done. */
  public boolean derived() {
    return compareTo(ENSEMBLE_SERIES) >= 0;
  }

  /** The key under [record] that turns the table on; empty if every study has it. */
  public Optional<String> recordKey() {
    return key.isEmpty() ? Optional.empty() : Optional.of(key);
  }

  /** The columns as a Spark SQL schema. */
  public String ddl() {
    return ddl;
  }

  /** The columns in order. */
  public List<Column> columns() {
    return columns(ddl);
  }

  static List<Column> columns(String ddl) {
    return Arrays.stream(ddl.split(", ", 0))
        .map(column -> column.split(" ", 2))
        .map(words -> new Column(words[0], words[1]))
        .toList();
  }

  /** The name of the table's folder and view. */
  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
