package org.metachron.job.store;

import java.io.File;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.FSError;
import org.apache.hadoop.fs.FileAlreadyExistsException;
import org.apache.hadoop.fs.FileContext;
import org.apache.hadoop.fs.FileStatus;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.fs.LocalFileSystem;
import org.apache.hadoop.fs.Options;
import org.apache.hadoop.fs.Path;
import org.apache.hadoop.fs.RawLocalFileSystem;
import org.metachron.job.study.InputException;

/** A folder on any Hadoop file system, with operations that mean the same on all of them. */
public final class Folder {
  private final FileSystem fs;
  private final Path root;

  /** The folder at a path. It need not exist. */
  public Folder(Path path, Configuration hadoop) throws IOException {
    FileSystem found = path.getFileSystem(hadoop);
    // The checksummed local file system writes .crc files, and a stale one fails a later read.
    fs = found instanceof LocalFileSystem local ? local.getRawFileSystem() : found;
    root = fs.makeQualified(path);
  }

  /**
   * The folder that a user named: a URL such as hdfs://..., or a path on the default file system.
   */
  public static Folder named(String name, Configuration hadoop) {
    try {
      boolean url = name.matches("(?s)(file:|[a-zA-Z][a-zA-Z0-9+.-]*:/)/.*");
      // Without the prefix, Hadoop would take what comes before a colon for a scheme.
      return new Folder(new Path(url || name.startsWith("/") ? name : "./" + name), hadoop);
    } catch (IOException | IllegalArgumentException e) {
      throw new InputException(
          "Cannot use the folder "
              + name
              + ": "
              + e.getMessage()
              + ". Give a local path, or a URL of a file system that this Hadoop knows.",
          e);
    }
  }

  /** The folder's full path. */
  public Path root() {
    return root;
  }

  /** A path inside the folder. */
  public Path path(String relative) {
    return new Path(root, relative);
  }

  /** The file system, without checksum files. */
  public FileSystem fs() {
    return fs;
  }

  /** Whether a file or folder exists. */
  public boolean exists(Path path) throws IOException {
    return local() ? Files.exists(file(path)) : fs.exists(path);
  }

  /** A folder's entries by name; none if it does not exist. */
  public List<FileStatus> list(Path folder) throws IOException {
    try {
      return Arrays.stream(fs.listStatus(folder))
          .sorted(Comparator.comparing(entry -> entry.getPath().getName()))
          .toList();
    } catch (FileNotFoundException absent) {
      return List.of();
    }
  }

  /** The names of a folder's entries, sorted. */
  public List<String> names(Path folder) throws IOException {
    return list(folder).stream().map(entry -> entry.getPath().getName()).toList();
  }

  /** A file's text; empty if it does not exist. */
  public Optional<String> read(Path file) throws IOException {
    try (InputStream in = fs.open(file)) {
      return Optional.of(new String(in.readAllBytes(), StandardCharsets.UTF_8));
    } catch (FileNotFoundException absent) {
      return Optional.empty();
    }
  }

  /** Creates or overwrites a file in place, and any folders above it. */
  public void write(Path file, String text) throws IOException {
    if (local()) {
      // Hadoop's local file system would start a chmod process for every heartbeat.
      Files.createDirectories(file(file.getParent()));
      Files.writeString(file(file), text);
      return;
    }
    try (OutputStream out = fs.create(file, true)) {
      out.write(text.getBytes(StandardCharsets.UTF_8));
    } catch (FSError e) {
      throw new IOException(e.getCause());
    }
  }

  /** Creates a file unless it exists. Of several callers, exactly one gets true. */
  boolean writeNew(Path file, String text) throws IOException {
    try {
      if (local()) {
        Files.createDirectories(file(file.getParent()));
        Files.writeString(file(file), text, StandardOpenOption.CREATE_NEW);
        return true;
      }
      try (OutputStream out = fs.create(file, false)) {
        out.write(text.getBytes(StandardCharsets.UTF_8));
      }
      return true;
    } catch (FileAlreadyExistsException | java.nio.file.FileAlreadyExistsException taken) {
      return false;
    }
  }

  /** Renames a finished file in one step, in place of any file of that name. */
  public void replace(Path from, Path to) throws IOException {
    mkdirs(to.getParent());
    if (local()) {
      sync(from);
      Files.move(file(from), file(to), StandardCopyOption.ATOMIC_MOVE);
    } else if (!fs.rename(from, to)) {
      FileContext.getFileContext(fs.getUri(), fs.getConf())
          .rename(from, to, Options.Rename.OVERWRITE);
    }
  }

  /** Renames a file or folder in one step, to a name that is free. */
  public void move(Path from, Path to) throws IOException {
    mkdirs(to.getParent());
    if (local()) {
      // Hadoop would fall back to copying, which a kill can cut short.
      Files.move(file(from), file(to), StandardCopyOption.ATOMIC_MOVE);
    } else if (fs.exists(to) || !fs.rename(from, to)) {
      throw new IOException("cannot rename " + from + " to " + to);
    }
  }

  /** Makes sure that a closed file outlives a power cut. HDFS has seen to that on closing it. */
  void sync(Path file) throws IOException {
    if (local()) {
      try (FileChannel channel = FileChannel.open(file(file), StandardOpenOption.WRITE)) {
        channel.force(true);
      }
    }
  }

  /** Deletes a file, or a folder with all in it, if it exists. */
  public void delete(Path path) throws IOException {
    try {
      if (!fs.delete(path, true) && exists(path)) {
        throw new IOException("cannot delete " + path);
      }
    } catch (FileNotFoundException | NoSuchFileException gone) {
      // Another task deleted it first.
    }
  }

  private void mkdirs(Path folder) throws IOException {
    if (local()) {
      Files.createDirectories(file(folder));
    } else {
      fs.mkdirs(folder);
    }
  }

  private boolean local() {
    return fs instanceof RawLocalFileSystem;
  }

  private static java.nio.file.Path file(Path path) {
    return new File(path.toUri().getPath()).toPath();
  }

  /** The path as a user would type it. */
  @Override
  public String toString() {
    return local() ? root.toUri().getPath() : root.toString();
  }
}
