package org.metachron.job.store;

import java.io.IOException;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.apache.hadoop.fs.FileStatus;
import org.apache.hadoop.fs.Path;

/**
 * Joins some files of a table into one.
 *
 * <p>The joined file and the list of its inputs are staged in a folder, and one rename makes that
 * folder {@code _work/merge}. From then on the merge counts as done: the inputs are deleted, the
 * joined file takes their place, and the next job repeats these steps after a kill. No reader ever
 * sees a row twice.
 */
public record Merge(Table table, List<String> inputs) implements Serializable {
  private static final long TARGET_BYTES = 128L << 20;
  private static final int MOST_INPUTS = 2000;
  private static final String JOURNAL = Workspace.WORK + "/merge";
  private static final String LIST = "inputs";
  private static final String JOINED = "joined" + Tables.SUFFIX;

  /**
   * The merges that leave few files and no parts. Those of runs come last, because a part of
   * another table counts only while runs has a part of that name.
   */
  public static List<Merge> plan(Folder folder, List<Table> tables) throws IOException {
    List<Merge> merges = new ArrayList<>();
    for (Table table : tables) {
      if (table != Table.RUNS && !table.derived()) {
        plan(folder, table, merges);
      }
    }
    plan(folder, Table.RUNS, merges);
    merges.removeIf(merge -> merge.single() && !merge.inputs.get(0).startsWith(Part.PREFIX));
    return merges;
  }

  private static void plan(Folder folder, Table table, List<Merge> merges) throws IOException {
    List<String> inputs = new ArrayList<>();
    long bytes = 0;
    for (FileStatus file : Tables.stored(folder, table)) {
      if (!inputs.isEmpty()
          && (bytes + file.getLen() > TARGET_BYTES || inputs.size() == MOST_INPUTS)) {
        merges.add(new Merge(table, List.copyOf(inputs)));
        inputs.clear();
        bytes = 0;
      }
      inputs.add(file.getPath().getName());
      bytes += file.getLen();
    }
    if (!inputs.isEmpty()) {
      merges.add(new Merge(table, List.copyOf(inputs)));
    }
  }

  /** Whether there is only a file to rename, and nothing to {@link #stage}. */
  public boolean single() {
    return inputs.size() == 1;
  }

  private Path input(Folder folder, String name) {
    return folder.path(table + "/" + name);
  }

  private Path output(Folder folder) {
    return folder.path(table + "/merged-" + Ids.ofSet(inputs.stream()) + Tables.SUFFIX);
  }

  /** Writes the joined file out of sight, on any machine, and returns its staging folder. */
  public Path stage(Workspace workspace) throws IOException {
    Folder folder = workspace.folder();
    Path staging = workspace.newStaging();
    List<Path> files = inputs.stream().map(name -> input(folder, name)).toList();
    ParquetFiles.concatenate(folder, table, files, new Path(staging, JOINED));
    folder.write(new Path(staging, LIST), table.name() + "\n" + String.join("\n", inputs));
    folder.sync(new Path(staging, JOINED));
    folder.sync(new Path(staging, LIST));
    return staging;
  }

  /** Renames a {@link #single} part. */
  public void rename(Workspace workspace) throws IOException {
    workspace.checkOwned();
    workspace.folder().move(input(workspace.folder(), inputs.get(0)), output(workspace.folder()));
  }

  /** Puts a staged file in place of its inputs. */
  public static void commit(Workspace workspace, Path staging) throws IOException {
    workspace.checkOwned();
    workspace.folder().move(staging, workspace.folder().path(JOURNAL));
    finish(workspace.folder());
  }

  /** The merge that counts as done and whose joined file is not in place yet, if there is one. */
  private static List<Merge> underWay(Folder folder) throws IOException {
    List<String> lines = folder.read(folder.path(JOURNAL + "/" + LIST)).orElse("").lines().toList();
    return lines.isEmpty() || !folder.exists(folder.path(JOURNAL + "/" + JOINED))
        ? List.of()
        : List.of(new Merge(Table.valueOf(lines.get(0)), lines.subList(1, lines.size())));
  }

  static void finish(Folder folder) throws IOException {
    for (Merge merge : underWay(folder)) {
      for (String name : merge.inputs) {
        folder.delete(merge.input(folder, name));
      }
      folder.replace(folder.path(JOURNAL + "/" + JOINED), merge.output(folder));
    }
    folder.delete(folder.path(JOURNAL));
  }

  /** A table's files as they will be after {@link #finish}, for a reader that may not write. */
  static List<Path> asIfDone(Folder folder, Table table, List<Path> stored) throws IOException {
    List<Path> files = new ArrayList<>(stored);
    for (Merge merge : underWay(folder)) {
      if (merge.table == table) {
        Set<String> replaced = Set.copyOf(merge.inputs);
        files.removeIf(file -> replaced.contains(file.getName()));
        files.add(folder.path(JOURNAL + "/" + JOINED));
      }
    }
    return files;
  }
}
