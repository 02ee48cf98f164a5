package org.metachron.engine.kernel;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.metachron.engine.model.Boundary;
import org.metachron.engine.model.EnergyRule;
import org.metachron.engine.model.Grid;
import org.metachron.engine.model.Lattice;
import org.metachron.engine.model.RunSpec;
import org.metachron.engine.model.Specs;
import org.metachron.engine.model.UpdateScheme;

class SeatingTest {
  private static final List<RunSpec> SWEEP =
      Batches.sweep(
          new Grid(50, 50, Lattice.USL, Boundary.OP), UpdateScheme.RAU1, EnergyRule.ACTUAL);

  private static List<RunSpec> ensemble(String setting, int runs) {
    return IntStream.range(0, runs).mapToObj(replicate -> Specs.run(setting, replicate)).toList();
  }

  @Test
  void sweepHasItsCrowdedRunsInBytesAndTheOthersInOneVectorOfBits() {
    Seating seating = Seating.of(SWEEP, Batching.LANES);
    assertThat(seating.inBytes()).hasSize(3);
    assertThat(seating.inBits()).hasSize(1);
    assertThat(Arrays.stream(seating.inBits().get(0)).mapToObj(SWEEP::get))
        .hasSize(204)
        .allMatch(run -> run.setting().mucusPercent().intValue() <= 32);
  }

  @Test
  void bitsAreLeftOutForCrowdedRunsForFewRunsAndForHugeGrids() {
    assertThat(
            List.of(
                ensemble("50x50 USL DAU OP 128 0.5 0", 256),
                ensemble("50x50 USL DAU OP 4 0.5 0", 32),
                ensemble("3000x3000 USL DAU OP 4 0.5 0", 256)))
        .allSatisfy(batch -> assertThat(Seating.of(batch, Batching.LANES).inBits()).isEmpty());
  }

  @Test
  void splitCutsAVectorOfBitsOnlyWhereItMust() {
    assertThat(Batching.split(SWEEP, Batching.MOST_RUNS, 64).stream().map(List::size))
        .containsExactly(64, 32, 204);
    assertThat(Batching.split(SWEEP, 128, 128).stream().map(List::size))
        .containsExactly(96, 128, 76);
  }
}
