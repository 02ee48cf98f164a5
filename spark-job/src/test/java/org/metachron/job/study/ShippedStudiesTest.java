package org.metachron.job.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.metachron.job.study.Studies.parse;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ShippedStudiesTest {
  private static final Path ROOT = Path.of("..");

  @Test
  void everyStudyInConfHasItsNumberOfRuns() throws IOException {
    Map<String, Long> runs = new HashMap<>();
    try (Stream<Path> files = Files.list(ROOT.resolve("conf"))) {
      for (Path file : files.filter(path -> path.toString().endsWith(".toml")).toList()) {
        String name = file.getFileName().toString();
        runs.put(name, StudyFile.parse(Files.readAllBytes(file), name).runCount());
      }
    }

    assertThat(runs)
        .containsExactlyInAnyOrderEntriesOf(
            Map.ofEntries(
                Map.entry("quickstart.toml", 512L),
                Map.entry("paper-study.toml", 24_000L),
                Map.entry("published-settings.toml", 17L * 10),
                Map.entry("co-evolution.toml", 1L),
                Map.entry("update-schemes.toml", 4L * 100),
                Map.entry("damage-spreading.toml", 4L * 4),
                Map.entry("crystal.toml", 2L * 10),
                Map.entry("local-transient-times.toml", 2L * 100),
                Map.entry("transient-time-by-size.toml", 7L * 3 * 10),
                Map.entry("correlation-by-unciliated.toml", 2L * 8 * 8),
                Map.entry("wave-fields.toml", 8L * 4),
                Map.entry("topology.toml", 1L)));
  }

  @Test
  void theManualsExampleHasTheRunsThatItStates() throws IOException {
    String manual = Files.readString(ROOT.resolve("docs/study-file.md"));
    int start = manual.indexOf("```toml") + "```toml".length();

    Study study = parse(manual.substring(start, manual.indexOf("```", start)));

    assertThat(study.settingCount()).isEqualTo(200);
    assertThat(study.runCount()).isEqualTo(800);
  }
}
