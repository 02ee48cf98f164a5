package org.metachron.engine.model;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class StartTest {
  /** In binary floating point, 0.58% of 2500 is just under 14.5. */
  @ParameterizedTest
  @CsvSource({
    "50x50, 0.5, 13",
    "50x50, 0.58, 15",
    "50x50, 0.019, 0",
    "50x50, 0.02, 1",
    "5x5, 10, 3",
    "4x7, 100, 28",
    "4x7, 0, 0"
  })
  void countsAreExactWithHalvesRoundingUp(String size, String percent, int count) {
    Tissue tissue = Tissue.initial(Specs.run(size + " USL DAU OP " + percent + " 1 " + percent, 0));
    int cells = tissue.grid().cells();
    assertThat(IntStream.range(0, cells).map(tissue::droplets).sum()).isEqualTo(count);
    assertThat(IntStream.range(0, cells).filter(cell -> !tissue.ciliated(cell))).hasSize(count);
  }

  @Test
  void statesAreFairAndIndependentCoins() {
    Tissue tissue = Tissue.initial(Specs.run("300x300 USL DAU OP 0 1 0", 0));
    Counts.assertUniform(
        8,
        30_000,
        k -> 4 * tissue.state(3 * k) + 2 * tissue.state(3 * k + 1) + tissue.state(3 * k + 2));
  }

  @Test
  void everyCellIsAsLikelyToBeUnciliatedAndEveryFieldToGetADroplet() {
    Setting setting = Specs.setting("4x5 USL DAU OP 5 1 25", 1);
    long[] unciliated = new long[20];
    long[] droplets = new long[40];
    for (int key = 0; key < 20_000; key++) {
      Tissue tissue = Tissue.random(setting, key, ~key);
      for (int field = 0; field < 40; field++) {
        unciliated[field / 2] += field % 2 == 0 && !tissue.ciliated(field / 2) ? 1 : 0;
        droplets[field] += Math.max(0, tissue.fields()[field]);
      }
    }
    Counts.assertUniform(unciliated);
    Counts.assertUniform(droplets);
  }
}
