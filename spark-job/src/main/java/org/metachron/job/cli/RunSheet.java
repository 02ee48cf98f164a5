package org.metachron.job.cli;

import java.io.PrintWriter;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.metachron.engine.model.RunSpec;
import org.metachron.engine.observe.RunResult;
import org.metachron.job.store.RunRows;

/** One run's observables with their units, and its verdict, for people to read. */
final class RunSheet {
  private static final String VELOCITY = "cells/iteration";

  private record Line(String column, int decimals, String unit) {}

  private static final List<Line> LINES =
      List.of(
          new Line("speed", 4, VELOCITY),
          new Line("vx", 4, VELOCITY + ", to the right"),
          new Line("vy", 4, VELOCITY + ", upwards"),
          new Line("transport_rate", 2, "droplets x " + VELOCITY),
          new Line("cos_theta", 4, "1 if all cells push the same way"),
          new Line("initial_speed", 4, VELOCITY),
          new Line("delta_v", 4, VELOCITY),
          new Line("correlation_length", 2, "cells"),
          new Line("correlation_direction", 0, "degrees"),
          new Line("transient_time", 0, "iterations"),
          new Line("attractor_period", 0, "iterations"));

  private RunSheet() {}

  static void print(RunResult result, PrintWriter out) {
    RunSpec run = result.run();
    out.printf(
        Locale.ROOT,
        "%s%nrun %s: iterations %,d, seed %d, replicate %d, energy rule %s%n%n",
        run.setting().notation(),
        run.id(),
        run.setting().iterations(),
        run.seed(),
        run.replicate(),
        run.setting().energyRule());
    Map<String, @Nullable Object> row = RunRows.named(result);
    TextTable.print(
        out,
        List.of("observable", "value", "unit"),
        LINES.stream()
            .map(
                line ->
                    List.of(
                        line.column(),
                        rounded(row.get(line.column()), line.decimals()),
                        line.unit()))
            .toList());
    out.println();
    out.println("Class: " + meaning(result));
    out.println(
        result.functioning()
            ? "Verdict: functioning"
            : "Verdict: not functioning, which takes speed > 0.1, cos_theta > 0.65, delta_v > 0.1 and correlation_length > 2");
    Double transientTime = result.transientTime();
    if (transientTime != null && transientTime > run.setting().iterations()) {
      out.println("The speed had not settled by the end. More iterations may change the verdict.");
    }
  }

  private static String rounded(@Nullable Object value, int decimals) {
    return value instanceof Number number
        ? String.format(Locale.ROOT, "%." + decimals + "f", number.doubleValue())
        : "NULL";
  }

  private static String meaning(RunResult result) {
    return result.stateClass()
        + switch (result.stateClass()) {
          case C1 -> " (still, disordered)";
          case C2 -> " (transporting, disordered)";
          case C3 -> " (still, ordered)";
          case C4 -> " (transporting, ordered)";
          case UNCLASSIFIED -> " (between the thresholds, or without ciliated cells)";
        };
  }
}
