package org.metachron.job.study;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.stream.Collectors;

/** A small study for tests to vary. */
final class Studies {
  static final String CLEAN =
      """
      iterations = 100000
      [[sweep]]
      size = 50
      lattice = "BHL+L"
      update_scheme = "DAU"
      boundary = "TO"
      mucus_percent = 16
      epsilon = 0.5
      unciliated_percent = 0
      """;

  private Studies() {}

  static Study parse(String text) {
    return StudyFile.parse(text.getBytes(UTF_8), "study.toml");
  }

  /** The clean study with one key's line replaced. */
  static String with(String key, String line) {
    return CLEAN
        .lines()
        .map(old -> old.startsWith(key) ? line : old)
        .collect(Collectors.joining("\n", "", "\n"));
  }
}
