package org.metachron.engine.observe;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.metachron.engine.model.Setting;
import org.metachron.engine.model.Specs;
import org.metachron.engine.model.Velocity;

/** Stored studies depend on these numbers, which were recorded under model version 2. */
class PinnedInitialVelocityTest {
  @ParameterizedTest
  @CsvSource({
    "UHL DAU, 0.03233758224645865, 0.018612645888873677",
    "BHL RAU1, 8.733408665700234E-4, -0.002740131823264234",
    "BHL+L RAU2, -0.07827032879999618, -0.043772552486948384",
    "USL SRAU1, 0.06145972553594556, 7.342342995203275E-4",
    "UHL SRAU2, 0.0018422803667493693, 0.03309147754007378"
  })
  void sampledVelocityKeepsItsBits(String latticeAndScheme, double x, double y) {
    Setting setting = Specs.setting("50x50 " + latticeAndScheme + " OP 16 0.5 10", 10);
    assertThat(InitialVelocity.of(1, setting, InitialVelocityRecipe.SAMPLED))
        .isEqualTo(new Velocity(x, y));
  }
}
