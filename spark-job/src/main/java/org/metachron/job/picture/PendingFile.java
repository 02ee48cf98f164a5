package org.metachron.job.picture;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Locale;
import java.util.Objects;
import java.util.UUID;
import org.metachron.job.study.InputException;

/** A file that is written under a hidden name and takes its own only when it is complete. */
final class PendingFile implements Closeable {
  private static final int LONGEST_NAME = 255;

  private final Path target;
  private final Path draft;

  /**
   * Creates the hidden file, which shows before any work is done that the folder can be written.
   *
   * @param option what messages call the file
   * @param suffix how its name must end
   */
  PendingFile(String option, Path target, String suffix) {
    this.target = target;
    String given = option + " " + target;
    if (Files.isDirectory(target)) {
      throw new InputException(
          given + " is a folder. Name a file, such as " + target.resolve("run" + suffix) + ".");
    }
    if (!target.toString().toLowerCase(Locale.ROOT).endsWith(suffix)) {
      throw new InputException(
          given
              + ": this option writes only "
              + suffix
              + " files. End the name in "
              + suffix
              + ".");
    }
    if (target.getFileName().toString().length() > LONGEST_NAME) {
      throw new InputException(given + ": the name is too long. Use at most 255 characters.");
    }
    Path folder = Objects.requireNonNull(target.toAbsolutePath().getParent());
    draft = folder.resolve(".metachron-" + UUID.randomUUID() + ".tmp");
    if (!Files.isDirectory(folder)) {
      throw new InputException(
          given + ": there is no folder " + folder + ". Create it, or name another.");
    }
    // Ctrl-C skips close().
    draft.toFile().deleteOnExit();
    try {
      Files.createFile(draft);
    } catch (IOException e) {
      throw new InputException(
          given + ": cannot write in " + folder + reason(e) + ". Name another folder.", e);
    }
  }

  private static String reason(IOException e) {
    if (e instanceof AccessDeniedException) {
      return " (permission denied)";
    }
    return e instanceof FileSystemException failure && failure.getReason() != null
        ? " (" + failure.getReason() + ")"
        : "";
  }

  /** Where to write. */
  Path draft() {
    return draft;
  }

  /** Gives the file its name, in place of any file that had it. */
  void commit() throws IOException {
    Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE);
  }

  @Override
  public void close() throws IOException {
    Files.deleteIfExists(draft);
  }
}
