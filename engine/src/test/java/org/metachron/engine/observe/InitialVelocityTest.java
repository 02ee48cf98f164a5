package org.metachron.engine.observe;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.metachron.engine.model.Setting;
import org.metachron.engine.model.Specs;
import org.metachron.engine.model.Velocity;

class InitialVelocityTest {
  /** The standard error that docs/model.md promises. */
  private static final double ERROR = 0.002;

  private static Velocity sampled(long seed, Setting setting) {
    return InitialVelocity.of(seed, setting, InitialVelocityRecipe.SAMPLED);
  }

  private static Velocity sampled(String setting) {
    return sampled(1, Specs.setting(setting, 100));
  }

  /**
   * Without actuators, a lone droplet goes to each neighbour with probability 1/3, so vy = (a - b)
   * / 3(a + b) for a pushes of field 0 and b of field 1. It is pushed again if it lands ahead of
   * the sweep: a = 1 + a/3 + b/3 and b = 1 + b/3 on USL, and a = 1 + 2b/3 and b = 1 + a/3 on UHL.
   */
  @ParameterizedTest
  @CsvSource({"USL, 15", "UHL, 27"})
  void loneDropletsOnBareTissueDriftAsCalculated(String lattice, int inverse) {
    Velocity velocity = sampled("50x50 " + lattice + " DAU TO 0.2 1 100");
    assertThat(velocity.x()).isCloseTo(0, within(4 * ERROR));
    assertThat(velocity.y()).isCloseTo(1.0 / inverse, within(4 * ERROR));
  }

  @ParameterizedTest
  @ValueSource(strings = {"USL RAU1", "UHL RAU2", "BHL RAU1"})
  void symmetricLatticeInRandomOrderStartsAtRest(String model) {
    assertThat(sampled("50x50 " + model + " TO 32 0.5 10").speed()).isLessThan(4 * ERROR);
  }

  @Test
  void nothingMovesWithoutMucus() {
    assertThat(sampled("50x50 USL DAU TO 0 0.5 0")).isEqualTo(new Velocity(0, 0));
  }

  static Stream<BaselineRow> largeGrids() throws IOException {
    return BaselineRow.read("first-iterations.csv");
  }

  @ParameterizedTest
  @MethodSource("largeGrids")
  void agreesWithTheBaselineOnALargeTorus(BaselineRow row) {
    Velocity velocity = sampled(1, row.setting());
    double variance = (row.variance("first_vx") + row.variance("first_vy")) / row.runs();
    assertThat(Math.hypot(velocity.x() - row.mean("first_vx"), velocity.y() - row.mean("first_vy")))
        .isLessThan(4 * Math.sqrt(ERROR * ERROR + variance));
  }

  /** A spread from 30 seeds is itself uncertain by up to 13%; the limit allows three times that. */
  @ParameterizedTest
  @ValueSource(strings = {"USL DAU TO 0.5 0.5 0", "BHL+L RAU1 TO 16 1 10", "USL DAU TO 256 0.25 0"})
  void spreadOverSeedsIsWithinThePromisedError(String setting) {
    SummaryStatistics x = new SummaryStatistics();
    SummaryStatistics y = new SummaryStatistics();
    for (int seed = 0; seed < 30; seed++) {
      Velocity velocity = sampled(seed, Specs.setting("50x50 " + setting, 1));
      x.addValue(velocity.x());
      y.addValue(velocity.y());
    }
    assertThat(Math.sqrt(x.getVariance() + y.getVariance())).isPositive().isLessThan(1.4 * ERROR);
  }

  @Test
  void sizeBoundaryAndLengthDoNotMatter() {
    assertThat(sampled(1, Specs.setting("7x300 UHL SRAU1 OP 64 0.5 10", 9)))
        .isEqualTo(sampled("50x50 UHL SRAU1 TO 64 0.5 10"));
  }

  @Test
  void recipeOfThePaperSamplesItsLargeTorus() {
    Setting setting = Specs.setting("50x50 BHL DAU OP 4 1 0", 100);
    assertThat(InitialVelocity.probe(setting, InitialVelocityRecipe.PAPER))
        .isEqualTo(Specs.setting("1500x1500 BHL DAU TO 4 1 0", 1));
  }
}
