package org.metachron.job.cli;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.metachron.engine.kernel.KernelChoice;
import org.metachron.job.store.Folder;
import org.metachron.job.study.InputException;
import org.metachron.job.study.StudyFile;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** What {@code run} and {@code plan} are told: a study file, a folder and a kernel. */
final class StudyArguments {
  @Parameters(paramLabel = "STUDY.toml", description = "The study file: a path, or a Hadoop URL.")
  String file = "";

  @Option(
      names = "--out",
      paramLabel = "DIR",
      description = "The folder for the tables, any Hadoop path (default: results/<study's name>).")
  @Nullable String out;

  @Option(
      names = "--kernel",
      paramLabel = "KERNEL",
      description = "One of ${COMPLETION-CANDIDATES} (default: auto). All give the same numbers.")
  KernelChoice kernel = KernelChoice.AUTO;

  /** The file's name without its folder. */
  String name() {
    return file.substring(file.lastIndexOf('/') + 1);
  }

  /** The output folder as the user would type it. */
  String outName() {
    if (out != null && out.isBlank()) {
      throw new InputException("--out is empty. Name a folder, such as results/first.");
    }
    return out != null ? out : "results/" + name().replaceFirst("(?<=.)\\.[^.]*$", "");
  }

  Folder folder() {
    return Folder.named(outName(), Sessions.hadoop());
  }

  /** The file's bytes, or enough of them to show that it is too large. */
  byte[] read() {
    try (InputStream in = open()) {
      return in.readNBytes(StudyFile.MAX_BYTES + 1);
    } catch (IOException | InvalidPathException e) {
      boolean missing = e instanceof NoSuchFileException;
      String cause =
          missing
              ? "there is no such file"
              : e instanceof AccessDeniedException ? "permission denied" : e.getMessage();
      throw new InputException(
          "Cannot read the study file "
              + file
              + ": "
              + cause
              + ". Name a TOML file, such as conf/quickstart.toml.",
          e);
    }
  }

  private InputStream open() throws IOException {
    if (file.matches("[a-zA-Z][a-zA-Z0-9+.-]*://.*")) {
      Folder location = Folder.named(file, Sessions.hadoop());
      return location.fs().open(location.root());
    }
    return Files.newInputStream(Path.of(file));
  }
}
