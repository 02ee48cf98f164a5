package org.metachron.job.store;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.hadoop.conf.Configuration;
import org.metachron.engine.kernel.KernelChoice;
import org.metachron.engine.model.RunSpec;
import org.metachron.engine.observe.Simulation;
import org.metachron.job.study.Study;
import org.metachron.job.study.StudyFile;

/** A study file for tests, and what they need of it. */
public record SmallStudy(String text) {
  /** A table that turns every record on. */
  public static final String ALL_RECORDS =
      """
      [record]
      correlation_series = true
      damage_percent = [2, 10]
      fields_at = [0, 50, "last"]
      velocity_field = true
      autocorrelogram = true
      local_transient_time = true
      wave_field = true
      topology = true
      """;

  /** Two settings that organise within their 300 iterations, with three replicates each. */
  public static final SmallStudy PLAIN =
      new SmallStudy(
          """
          seed = 7
          iterations = 300
          replicates = 3

          [[sweep]]
          size = "12x14"
          lattice = "USL"
          update_scheme = "DAU"
          boundary = "OP"
          mucus_percent = [16, 32]
          epsilon = 0.5
          """);

  /** The same with every record. */
  public static final SmallStudy RECORDED = new SmallStudy(PLAIN.text + ALL_RECORDS);

  /** The same file with one piece of text changed. */
  public SmallStudy with(String before, String after) {
    if (!text.contains(before)) {
      throw new IllegalArgumentException("the study has no " + before);
    }
    return new SmallStudy(text.replace(before, after));
  }

  /** Writes the file into a folder. */
  public Path in(Path folder) throws IOException {
    return Files.writeString(folder.resolve("study.toml"), text);
  }

  /** The study. */
  public Study parsed() {
    return StudyFile.parse(text.getBytes(StandardCharsets.UTF_8), "study.toml");
  }

  /** All its runs. */
  public List<RunSpec> runs() {
    Study study = parsed();
    return study
        .ensembles()
        .flatMap(
            each ->
                IntStream.range(0, each.replicates())
                    .mapToObj(k -> new RunSpec(study.seed(), each.setting(), k)))
        .toList();
  }

  /** Its manifest before the end. */
  public Manifest manifest() {
    return new Manifest(Conditions.of(parsed()), "study.toml", text, parsed().runCount(), false);
  }

  /** Some of its runs after so many iterations. */
  public Simulation advanced(List<RunSpec> runs, int iterations) {
    Study study = parsed();
    Simulation simulation =
        Simulation.start(runs, study.averageLast(), study.recording(), KernelChoice.PACKED);
    while (simulation.iteration() < iterations) {
      simulation.step();
    }
    return simulation;
  }

  /** A local folder. */
  public static Folder folder(Path path) {
    return Folder.named(path.toString(), new Configuration());
  }
}
