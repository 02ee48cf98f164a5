package org.metachron.job.store;

import java.io.Closeable;
import java.io.IOException;
import java.util.EnumMap;
import java.util.Map;
import java.util.Objects;
import org.apache.hadoop.fs.FSError;
import org.apache.hadoop.fs.Path;
import org.metachron.engine.observe.Recording;
import org.metachron.engine.observe.RunResult;

/**
 * One task's results: a file for each table, staged out of sight and committed by renames. The file
 * of runs comes last, and the others count only once it is there. Every attempt at a task writes
 * the same rows under the same name, so retried and speculative ones are harmless.
 */
public final class Part implements Closeable {
  static final String PREFIX = "part-";

  private final Workspace workspace;
  private final Folder folder;
  private final String name;
  private final Path staging;
  private final Map<Table, TableWriter> writers = new EnumMap<>(Table.class);
  private final Recording recording;

  /** The part of the runs that {@link Ids#ofSet} names {@code id}. */
  public Part(Workspace workspace, String id, Recording recording) {
    this.workspace = workspace;
    this.recording = recording;
    folder = workspace.folder();
    name = PREFIX + id + Tables.SUFFIX;
    staging = workspace.newStaging();
  }

  /** Whether another attempt has committed it. */
  public boolean committed() throws IOException {
    return folder.exists(target(Table.RUNS));
  }

  private Path target(Table table) {
    return folder.path(table + "/" + name);
  }

  private Path staged(Table table) {
    return new Path(staging, table.toString());
  }

  /** Stages a run's rows. */
  public void add(RunResult result) throws IOException {
    if (writers.isEmpty()) {
      for (Table table : Table.of(recording)) {
        if (!table.derived()) {
          writers.put(table, new TableWriter(folder, table, staged(table)));
        }
      }
    }
    String runId = result.run().id();
    String settingId = result.run().setting().id();
    Integer replicate = result.run().replicate();
    RunRows.write(
        result,
        (table, values) ->
            Objects.requireNonNull(writers.get(table))
                .write(RunRows.identified(runId, settingId, replicate, values)));
  }

  /** Makes all staged rows part of the tables. */
  public void commit() throws IOException {
    Table[] tables = writers.keySet().toArray(Table[]::new);
    for (Table table : tables) {
      Objects.requireNonNull(writers.remove(table)).close();
    }
    workspace.checkOwned();
    for (Table table : tables) {
      if (table != Table.RUNS) {
        folder.replace(staged(table), target(table));
      }
    }
    folder.replace(staged(Table.RUNS), target(Table.RUNS));
  }

  /** Drops whatever is not committed. */
  @Override
  public void close() throws IOException {
    for (TableWriter writer : writers.values()) {
      try {
        writer.close();
      } catch (IOException | RuntimeException | FSError failedBefore) {
        // The file is about to go, and the failure that led here is the one to report.
      }
    }
    writers.clear();
    folder.delete(staging);
  }
}
