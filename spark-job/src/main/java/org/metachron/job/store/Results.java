package org.metachron.job.store;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.LongStream;
import org.apache.hadoop.fs.Path;
import org.jspecify.annotations.Nullable;
import org.metachron.engine.model.RunSpec;
import org.metachron.job.study.InputException;

/** A folder of results, finished or not, opened for reading. Needs no Spark. */
public record Results(Folder folder, Manifest manifest) {
  /** The runs that a folder holds, at eight bytes each. */
  public static final class Done {
    /** Those of an empty folder. */
    public static final Done NONE = new Done(new long[0]);

    private final long[] sorted;

    private Done(long[] sorted) {
      this.sorted = sorted;
    }

    /** How many there are. */
    public long count() {
      return sorted.length;
    }

    /** Whether a run is among them. */
    public boolean has(RunSpec run) {
      return sorted.length > 0 && Arrays.binarySearch(sorted, Ids.number(run.id())) >= 0;
    }
  }

  /** A stored run, and its row of the runs table by column name. */
  public record StoredRun(RunSpec run, Map<String, @Nullable Object> row) {}

  /** Opens a folder, or says that it holds no results. */
  public static Results open(Folder folder) throws IOException {
    return find(folder)
        .orElseThrow(
            () ->
                new InputException(
                    folder
                        + " holds no results: it has no "
                        + Manifest.FILE
                        + ". Name the folder that"
                        + " `metachron run` wrote, such as results/quickstart."));
  }

  /** Opens a folder, if it holds results. */
  public static Optional<Results> find(Folder folder) throws IOException {
    return Manifest.read(folder).map(manifest -> new Results(folder, manifest));
  }

  /** Whether a folder is absent, or holds nothing but what a job leaves before its manifest. */
  public static boolean vacant(Folder folder) throws IOException {
    return folder.names(folder.root()).stream()
        .allMatch(name -> name.equals(Workspace.WORK) || name.startsWith("."));
  }

  /** The tables that the study has. */
  public List<Table> tables() {
    return Table.of(manifest.conditions().recording());
  }

  /** The tables that a partial copy of the folder lacks, and that cannot be computed. */
  public List<Table> leftOut() throws IOException {
    List<Table> leftOut = new ArrayList<>();
    if (manifest.finished() || !Tables.files(folder, Table.RUNS).isEmpty()) {
      for (Table table : tables()) {
        if (Tables.files(folder, table).isEmpty()
            && Tables.files(folder, Derived.source(table)).isEmpty()) {
          leftOut.add(table);
        }
      }
    }
    return leftOut;
  }

  /** Reads which runs are committed. */
  public Done done() throws IOException {
    LongStream.Builder ids = LongStream.builder();
    forEachRun(List.of("run_id"), row -> ids.add(Ids.number(String.valueOf(row.get("run_id")))));
    return new Done(ids.build().sorted().toArray());
  }

  /** A sentence on how much is missing; empty for a finished study. */
  public Optional<String> unfinished() throws IOException {
    return manifest.finished()
        ? Optional.empty()
        : Optional.of(
            String.format(
                Locale.ROOT,
                "The study is unfinished: %,d of %,d runs are done.",
                done().count(),
                manifest.runs()));
  }

  /** Passes on some columns of each row of the runs table, by name. */
  public void forEachRun(List<String> columns, Consumer<Map<String, @Nullable Object>> rows)
      throws IOException {
    for (Path file : Tables.files(folder, Table.RUNS)) {
      ParquetFiles.read(folder, file, columns, rows);
    }
  }

  /** The run with this {@code run_id}, if it is stored. */
  public Optional<StoredRun> run(String runId) throws IOException {
    List<Map<String, @Nullable Object>> found = new ArrayList<>();
    forEachRun(
        Table.RUNS.columns().stream().map(Table.Column::name).toList(),
        row -> {
          if (runId.equals(row.get("run_id"))) {
            found.add(row);
          }
        });
    return found.stream().findFirst().flatMap(this::withSpec);
  }

  /** The columns hold doubles, so the exact decimals come from the study. */
  private Optional<StoredRun> withSpec(Map<String, @Nullable Object> row) {
    int replicate = row.get("replicate") instanceof Integer number ? number : 0;
    return manifest
        .study()
        .ensembles()
        .filter(ensemble -> ensemble.setting().id().equals(row.get("setting_id")))
        .findFirst()
        .map(ensemble -> new RunSpec(manifest.conditions().seed(), ensemble.setting(), replicate))
        .map(run -> new StoredRun(run, row));
  }
}
