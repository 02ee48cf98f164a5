package org.metachron.job.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.metachron.engine.model.Lattice;
import org.metachron.engine.model.UpdateScheme;
import org.metachron.engine.observe.StateClass;
import org.metachron.job.plan.Amounts;
import org.metachron.job.store.Results;
import org.metachron.job.store.Table;

/**
 * What {@code run} ends with. Counts are keyed by a class, or by a lattice and an update scheme.
 */
record Summary(Results results, Map<String, Long> runs, Map<String, Long> functioning) {
  private static final String QUERY =
      "SELECT lattice, update_scheme, boundary, mucus_percent, epsilon, speed FROM runs"
          + " WHERE functioning ORDER BY speed DESC LIMIT 10";

  static Summary of(Results results) throws IOException {
    Summary summary = new Summary(results, new HashMap<>(), new HashMap<>());
    results.forEachRun(
        List.of("lattice", "update_scheme", "state_class", "functioning"),
        row -> {
          String pair = row.get("lattice") + " " + row.get("update_scheme");
          summary.runs.merge(String.valueOf(row.get("state_class")), 1L, Long::sum);
          summary.runs.merge(pair, 1L, Long::sum);
          summary.functioning.merge(
              pair, Boolean.TRUE.equals(row.get("functioning")) ? 1L : 0L, Long::sum);
        });
    return summary;
  }

  void print(PrintWriter out, String folder) {
    long total = functioning.values().stream().mapToLong(Long::longValue).sum();
    out.println(
        Amounts.count(total)
            + " of "
            + Amounts.count(results.manifest().runs())
            + " runs function: they clean themselves.");
    out.println();
    List<List<String>> classes = new ArrayList<>();
    for (StateClass stateClass : StateClass.values()) {
      classes.add(
          List.of(
              stateClass.toString(),
              meaning(stateClass),
              Amounts.count(runs.getOrDefault(stateClass.toString(), 0L))));
    }
    TextTable.print(out, List.of("class", "end state", "runs"), classes);
    out.println();
    printFunctioning(out);
    out.println();
    out.println(
        "Tables in "
            + folder
            + ": "
            + results.tables().stream().map(Table::toString).collect(Collectors.joining(", ")));
    out.println("Try: " + Shell.launcher() + " sql " + Shell.quote(folder) + " \"" + QUERY + "\"");
  }

  private static String meaning(StateClass stateClass) {
    return switch (stateClass) {
      case C1 -> "still, disordered";
      case C2 -> "transporting, disordered";
      case C3 -> "still, ordered";
      case C4 -> "transporting, ordered";
      case UNCLASSIFIED -> "between the thresholds";
    };
  }

  private void printFunctioning(PrintWriter out) {
    List<String> schemes =
        Arrays.stream(UpdateScheme.values())
            .map(UpdateScheme::name)
            .filter(
                scheme ->
                    functioning.keySet().stream().anyMatch(pair -> pair.endsWith(" " + scheme)))
            .toList();
    List<List<String>> rows = new ArrayList<>();
    for (Lattice lattice : Lattice.values()) {
      List<String> cells = schemes.stream().map(scheme -> cell(lattice + " " + scheme)).toList();
      if (cells.stream().anyMatch(cell -> !cell.isEmpty())) {
        rows.add(Stream.concat(Stream.of(lattice.toString()), cells.stream()).toList());
      }
    }
    TextTable.print(out, Stream.concat(Stream.of("functioning"), schemes.stream()).toList(), rows);
  }

  private String cell(String pair) {
    Long all = runs.get(pair);
    return all == null
        ? ""
        : Amounts.count(functioning.getOrDefault(pair, 0L)) + " of " + Amounts.count(all);
  }
}
