package org.metachron.job.store;

import java.io.IOException;
import java.util.UUID;
import org.apache.hadoop.fs.Path;

/**
 * One job's corner of an output folder, through which its driver and its tasks talk.
 *
 * <p>It also fences a job off. Everything is staged here and renamed into place after {@link
 * #checkOwned}. The next job first removes this folder, so a task that outlived its driver either
 * fails that check or finds nothing left to rename.
 */
public record Workspace(Folder folder, String job) {
  /** Hidden from Spark and Hadoop by its underscore. */
  static final String WORK = "_work";

  static final String PREFIX = "job-";

  Path path(String name) {
    return folder.path(WORK + "/" + PREFIX + job + "/" + name);
  }

  /** A fresh path for files under way. */
  public Path newStaging() {
    return path("staging-" + UUID.randomUUID());
  }

  /** Whether this machine sees the folder, and the job still owns it. */
  public boolean owned() throws IOException {
    return folder.exists(path("owner"));
  }

  /** Fails unless {@link #owned}. */
  public void checkOwned() throws IOException {
    if (!owned()) {
      throw new IOException(
          "this job no longer owns "
              + folder
              + ": the folder was removed, another job took it"
              + " over, or this machine cannot reach it");
    }
  }

  /** Asks the job's tasks to write checkpoints and end. */
  public void requestStop() throws IOException {
    folder.write(path("stop"), "");
  }

  /** Whether somebody asked that. */
  public boolean stopRequested() throws IOException {
    return folder.exists(path("stop"));
  }

  /** Notes how much of a running task is done, in the unit of its cost. */
  public void reportProgress(String task, long done) throws IOException {
    folder.write(path("progress/" + task), Long.toString(done));
  }

  /** Takes that note back. */
  public void clearProgress(String task) throws IOException {
    folder.delete(path("progress/" + task));
  }

  /** The sum of the running tasks' notes. One that is being rewritten counts as 0. */
  public long progress() throws IOException {
    long sum = 0;
    for (String task : folder.names(path("progress"))) {
      String note = folder.read(path("progress/" + task)).orElse("");
      sum += note.isEmpty() ? 0 : Long.parseLong(note);
    }
    return sum;
  }
}
