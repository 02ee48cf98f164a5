package org.metachron.engine.observe;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.metachron.engine.model.Setting;
import org.metachron.engine.model.Specs;
import org.metachron.engine.model.Velocity;

/** Stored studies depend on these numbers, which were recorded under model version 1. */
class PinnedInitialVelocityTest {
  @ParameterizedTest
  @CsvSource({
    "UHL DAU, 0.034684365852131256, 0.01880184451050456",
    "BHL RAU1, 3.0440320239756317E-5, -8.742412558096813E-4",
    "BHL+L RAU2, -0.07761999266369343, -0.04219574483098841",
    "USL SRAU1, 0.05987503096269545, -8.614279289272816E-4",
    "UHL SRAU2, 7.325370948826596E-4, 0.033071906412182654"
  })
  void sampledVelocityKeepsItsBits(String latticeAndScheme, double x, double y) {
    Setting setting = Specs.setting("50x50 " + latticeAndScheme + " OP 16 0.5 10", 10);
    assertThat(InitialVelocity.of(1, setting, InitialVelocityRecipe.SAMPLED))
        .isEqualTo(new Velocity(x, y));
  }
}
