package org.metachron.engine.observe;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BinsTest {
  @Property(tries = 100, seed = "2")
  void binsCoverEveryIterationOnce(@ForAll @IntRange(min = 1, max = 1_000_000_000) int iterations) {
    for (Bins bins : List.of(Bins.series(iterations), Bins.epochs(iterations))) {
      assertThat(bins.samples()).startsWith(0).endsWith(iterations).isSorted();
      assertThat(bins.samples()).doesNotHaveDuplicates();
    }
  }

  @Test
  void seriesHasSingleIterationsAndThenWholeBeats() {
    int[] last = SpeedSeries.lastIterations(100_000);
    assertThat(last).hasSize(199).contains(100, 1000, 10_000, 100_000);
    assertThat(Arrays.copyOf(last, 32)).isEqualTo(IntStream.rangeClosed(1, 32).toArray());
    assertThat(Arrays.stream(last).skip(32)).allMatch(edge -> edge % 4 == 0);
  }

  @Test
  void longerRunContinuesTheBinsOfAShorterOne() {
    assertThat(SpeedSeries.lastIterations(100_000)).startsWith(SpeedSeries.lastIterations(1000));
  }

  @ParameterizedTest
  @CsvSource({"1,1000,1", "2,1000,1", "7,1000,3", "1999,1000,999", "2001,1000,1000", "100,5,5"})
  void windowIsNeverMoreThanHalfOfTheRun(int iterations, int averageLast, int window) {
    assertThat(new Timeline(iterations, averageLast).window()).isEqualTo(window);
  }
}
