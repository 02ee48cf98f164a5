package org.metachron.job.study;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SpellingTest {
  private static final List<String> COLUMNS = List.of("speed", "seed", "correlation_length", "vx");

  @ParameterizedTest
  @CsvSource({
    "SPEED, speed",
    "sede, seed",
    "speeed, speed",
    "correlation, correlation_length",
    "xv, vx"
  })
  void slipsAndAbbreviationsFindTheirWord(String typed, String meant) {
    assertThat(Spelling.nearest(typed, COLUMNS)).contains(meant);
  }

  @Test
  void anUnrelatedWordGetsNoSuggestion() {
    assertThat(Spelling.nearest("temperature", COLUMNS)).isEmpty();
  }
}
