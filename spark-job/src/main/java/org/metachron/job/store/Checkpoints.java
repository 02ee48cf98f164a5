package org.metachron.job.store;

import java.io.BufferedOutputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.zip.Deflater;
import java.util.zip.GZIPInputStream;
import java.util.zip.GZIPOutputStream;
import org.apache.hadoop.fs.Path;
import org.metachron.engine.model.RunSpec;
import org.metachron.engine.observe.Simulation;

/**
 * Saved runs: {@code _work/checkpoints/BATCH-ITERATION/RUN_ID.gz}. A batch's folder appears by one
 * rename. Each run has its own file, so it can resume in any other batch, and gzip's checksum shows
 * damage.
 */
public record Checkpoints(Folder folder) {
  private static final String FOLDER = Workspace.WORK + "/checkpoints";
  private static final String SUFFIX = ".gz";
  private static final int BUFFER = 1 << 16;

  /** The runs of a batch, saved after an iteration. */
  public record Saved(String batch, int iteration) {}

  private Path path(Saved saved) {
    return folder.path(FOLDER + "/" + saved.batch() + "-" + saved.iteration());
  }

  /** Where a checkpoint has a run. */
  public Path file(Saved saved, RunSpec run) {
    return new Path(path(saved), run.id() + SUFFIX);
  }

  /** All checkpoints, the least advanced first. */
  public List<Saved> all() throws IOException {
    return folder.names(folder.path(FOLDER)).stream()
        .filter(name -> name.matches("[0-9a-f]+-\\d{1,9}"))
        .map(name -> name.split("-", 2))
        .map(words -> new Saved(words[0], Integer.parseInt(words[1])))
        .sorted(Comparator.comparingInt(Saved::iteration))
        .toList();
  }

  /** A batch's most advanced checkpoint. */
  public Optional<Saved> latest(String batch) throws IOException {
    return all().stream().filter(saved -> saved.batch().equals(batch)).reduce((a, b) -> b);
  }

  /** The most advanced checkpoint of each run, by {@code run_id}. */
  public Map<String, Saved> byRun() throws IOException {
    Map<String, Saved> latest = new HashMap<>();
    for (Saved saved : all()) {
      for (String name : folder.names(path(saved))) {
        latest.put(name.replace(SUFFIX, ""), saved);
      }
    }
    return latest;
  }

  /** Saves a batch, and then drops its earlier checkpoints. */
  public void save(Workspace workspace, String batch, List<RunSpec> runs, Simulation simulation)
      throws IOException {
    Saved saved = new Saved(batch, simulation.iteration());
    Path staging = workspace.newStaging();
    try {
      for (int run = 0; run < runs.size(); run++) {
        write(simulation, run, new Path(staging, runs.get(run).id() + SUFFIX));
      }
      workspace.checkOwned();
      if (!folder.exists(path(saved))) {
        folder.move(staging, path(saved));
      }
    } finally {
      folder.delete(staging);
    }
    drop(batch, saved.iteration());
  }

  /** Saves one run to a file. */
  public void write(Simulation simulation, int run, Path file) throws IOException {
    try (OutputStream raw = folder.fs().create(file, true);
        DataOutputStream out =
            new DataOutputStream(new BufferedOutputStream(new FastGzip(raw), BUFFER))) {
      simulation.save(run, out);
    }
    folder.sync(file);
  }

  /** A saved run's bytes. */
  public InputStream open(Path file) throws IOException {
    InputStream raw = folder.fs().open(file);
    try {
      return new GZIPInputStream(raw, BUFFER);
    } catch (IOException e) {
      raw.close();
      throw e;
    }
  }

  /** Whether a file is there and passes its checksum. */
  public boolean intact(Path file) {
    try (InputStream in = open(file)) {
      in.transferTo(OutputStream.nullOutputStream());
      return true;
    } catch (IOException damaged) {
      return false;
    }
  }

  /** Deletes a batch's checkpoints from before an iteration. */
  public void drop(String batch, int before) throws IOException {
    for (Saved saved : all()) {
      if (saved.batch().equals(batch) && saved.iteration() < before) {
        folder.delete(path(saved));
      }
    }
  }

  /** Deletes the checkpoints whose runs all have a later one. */
  public void dropSuperseded() throws IOException {
    Set<Saved> needed = Set.copyOf(byRun().values());
    for (Saved saved : all()) {
      if (!needed.contains(saved)) {
        folder.delete(path(saved));
      }
    }
  }

  /** Deletes all checkpoints. */
  public void clear() throws IOException {
    folder.delete(folder.path(FOLDER));
  }

  private static final class FastGzip extends GZIPOutputStream {
    FastGzip(OutputStream out) throws IOException {
      super(out, BUFFER);
      def.setLevel(Deflater.BEST_SPEED);
    }
  }
}
