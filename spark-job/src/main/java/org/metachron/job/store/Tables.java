package org.metachron.job.store;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.apache.hadoop.fs.FileStatus;
import org.apache.hadoop.fs.Path;

/** Which files make up a table, whatever moment a job was killed at. */
public final class Tables {
  static final String SUFFIX = ".parquet";

  private Tables() {}

  static List<FileStatus> stored(Folder folder, Table table) throws IOException {
    return folder.list(folder.path(table.toString())).stream()
        .filter(file -> file.getPath().getName().matches("[^._].*\\" + SUFFIX))
        .toList();
  }

  /** The files that hold each committed row of a table once. */
  public static List<Path> files(Folder folder, Table table) throws IOException {
    Set<String> committed = new HashSet<>(folder.names(folder.path(Table.RUNS.toString())));
    List<Path> files = new ArrayList<>();
    for (FileStatus file : stored(folder, table)) {
      if (table == Table.RUNS || !orphan(file.getPath().getName(), committed)) {
        files.add(file.getPath());
      }
    }
    return Merge.asIfDone(folder, table, files);
  }

  private static boolean orphan(String name, Set<String> committed) {
    return name.startsWith(Part.PREFIX) && !committed.contains(name);
  }

  /** Finishes a merge that was cut short, and removes the parts that were never committed. */
  public static void recover(Workspace workspace) throws IOException {
    Folder folder = workspace.folder();
    Merge.finish(folder);
    Set<String> committed = new HashSet<>(folder.names(folder.path(Table.RUNS.toString())));
    for (Table table : Table.values()) {
      for (FileStatus file : stored(folder, table)) {
        if (orphan(file.getPath().getName(), committed)) {
          folder.delete(file.getPath());
        }
      }
    }
  }

  /** Removes the tables that more runs would outdate. */
  public static void dropDerived(Workspace workspace) throws IOException {
    Folder folder = workspace.folder();
    for (Table table : Table.values()) {
      if (table.derived() && folder.exists(folder.path(table.toString()))) {
        Path trash = workspace.newStaging();
        folder.move(folder.path(table.toString()), trash);
        folder.delete(trash);
      }
    }
  }
}
