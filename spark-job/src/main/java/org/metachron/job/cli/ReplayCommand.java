package org.metachron.job.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.metachron.engine.model.RunSpec;
import org.metachron.engine.observe.RunResult;
import org.metachron.job.store.Conditions;
import org.metachron.job.store.Results;
import org.metachron.job.store.RunRows;
import org.metachron.job.study.InputException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
    name = "replay",
    description = "Run a stored run again without Spark, check its numbers, and draw it if asked.",
    footer = "%nExits with 1 if the numbers differ from the stored ones.")
@SuppressWarnings("NullAway.Init") // picocli sets the fields.
final class ReplayCommand implements Callable<Integer> {
  @Spec CommandSpec spec;

  @Parameters(index = "0", paramLabel = "DIR", description = "The folder that run wrote.")
  String folder;

  @Parameters(index = "1", paramLabel = "RUN_ID", description = "A run_id from the runs table.")
  String runId;

  @Mixin SingleRun single;

  @Override
  public Integer call() throws IOException {
    Results results = Sessions.results(folder);
    Results.StoredRun stored = find(results);
    Conditions conditions = results.manifest().conditions();
    RunResult result =
        single.perform(
            stored.run(),
            conditions.averageLast(),
            conditions.initialVelocity(),
            spec.commandLine());
    List<List<String>> differences = differences(stored.row(), RunRows.named(result));
    // Standard output holds nothing but the row where a program reads it.
    PrintWriter out =
        single.format == Format.TABLE ? spec.commandLine().getOut() : spec.commandLine().getErr();
    if (differences.isEmpty()) {
      out.println("The replay gave exactly the stored numbers.");
      return 0;
    }
    PrintWriter err = spec.commandLine().getErr();
    err.println("The replay differs from the stored row:");
    TextTable.print(err, List.of("column", "stored", "replayed"), differences);
    err.println(
        conditions.modelVersion() == RunSpec.MODEL_VERSION
            ? "If the folder's files were not edited, this is a fault in Metachron. Compare with --kernel reference."
            : "The study ran under model version "
                + conditions.modelVersion()
                + " and this is version "
                + RunSpec.MODEL_VERSION
                + ". Replay it with the Metachron that ran it.");
    return 1;
  }

  private Results.StoredRun find(Results results) throws IOException {
    String id = runId.strip().toLowerCase(Locale.ROOT);
    String advice =
        " List the runs with: "
            + Shell.launcher()
            + " sql "
            + Shell.quote(folder)
            + " \"SELECT * FROM runs\"";
    if (!id.matches("[0-9a-f]{16}")) {
      throw new InputException(runId + " is no run_id, which has 16 hexadecimal digits." + advice);
    }
    Results.StoredRun stored = results.run(id).orElse(null);
    if (stored == null) {
      String unfinished = results.unfinished().map(sentence -> " " + sentence).orElse("");
      throw new InputException(folder + " has no run " + id + "." + unfinished + advice);
    }
    return stored;
  }

  private static List<List<String>> differences(
      Map<String, @Nullable Object> stored, Map<String, @Nullable Object> replayed) {
    return replayed.keySet().stream()
        .filter(column -> !Objects.equals(stored.get(column), replayed.get(column)))
        .map(
            column ->
                List.of(
                    column,
                    Objects.toString(stored.get(column), "NULL"),
                    Objects.toString(replayed.get(column), "NULL")))
        .toList();
  }
}
