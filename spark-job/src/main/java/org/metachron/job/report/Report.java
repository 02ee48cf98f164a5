package org.metachron.job.report;

import java.io.IOException;
import java.util.UUID;
import java.util.function.Supplier;
import org.apache.hadoop.fs.Path;
import org.apache.spark.sql.SparkSession;
import org.metachron.job.store.Folder;
import org.metachron.job.store.Results;
import org.metachron.job.study.InputException;

/** Writes a folder's report. */
public final class Report {
  /** The page's name in the folder. */
  public static final String FILE = "report.html";

  private Report() {}

  /**
   * Replaces the report in one step.
   *
   * @param replay the shell command that replays a run of this folder once its id is appended
   * @param spark asked for only when the folder has proved writable
   */
  public static void write(Results results, String replay, Supplier<SparkSession> spark)
      throws IOException {
    Folder folder = results.folder();
    Path target = folder.path(FILE);
    Path draft = folder.path(".report-" + UUID.randomUUID() + ".tmp");
    checkWritable(folder, target, draft);
    String page = Page.of(Digest.json(spark.get(), results, replay));
    try {
      folder.write(draft, page);
      folder.replace(draft, target);
    } finally {
      folder.delete(draft);
    }
  }

  private static void checkWritable(Folder folder, Path target, Path draft) throws IOException {
    if (folder.exists(target) && folder.fs().getFileStatus(target).isDirectory()) {
      throw new InputException(folder + "/" + FILE + " is a folder. Move it out of the way.");
    }
    try {
      folder.write(draft, "");
      folder.delete(draft);
    } catch (IOException e) {
      throw new InputException(
          "Cannot write "
              + FILE
              + " in "
              + folder
              + ". Make the folder writable, or copy it to a place of your own.",
          e);
    }
  }
}
