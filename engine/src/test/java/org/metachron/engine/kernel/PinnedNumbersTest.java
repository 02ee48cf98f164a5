package org.metachron.engine.kernel;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.metachron.engine.model.RunSpec;
import org.metachron.engine.model.Setting;
import org.metachron.engine.model.Specs;

/**
 * Stored studies depend on these numbers. If one has to change, raise {@link RunSpec#MODEL_VERSION}
 * with it.
 */
@Tag("short")
class PinnedNumbersTest {
  /** From sha256sum of "setting|NOTATION|actual|1000" and of "run|1|SETTING_ID|3". */
  @Test
  void idsAreTheDigestsOfTheirDescriptions() {
    Setting setting = Specs.setting("50x50 USL DAU TO 16 0.5 0", 1000);
    assertThat(setting.id()).isEqualTo("37f4f80935ed90d7");
    assertThat(new RunSpec(1, setting, 3).id()).isEqualTo("6fea438ba57635a0");
  }

  /** Recorded from the reference kernel under model version 2. */
  @ParameterizedTest
  @CsvSource({
    "12x10 USL DAU OP 64 0.25 10, 47d2a19a",
    "12x10 UHL SRAU1 VC 256 0.75 0, 51ee5ff3",
    "12x10 BHL RAU2 HC 128 0.5 25 RELAXED, 9bf4d658",
    "12x10 BHL+L RAU1 TO 32 1 5, f3e844b",
    "12x10 BHL+L SRAU2 OP 900 0.9 0, 2e030129"
  })
  void seededRunKeepsItsFingerprint(String setting, String expected) {
    for (KernelChoice choice :
        List.of(KernelChoice.REFERENCE, KernelChoice.PACKED, KernelChoice.VECTOR)) {
      Kernel kernel = Batches.start(choice, List.of(Specs.run(setting, 2)));
      Flow flow = new Flow(1);
      int hash = 0;
      for (int iteration = 0; iteration < 100; iteration++) {
        kernel.iterate(iteration, flow);
        hash =
            Arrays.hashCode(
                new long[] {
                  hash,
                  flow.x(0),
                  flow.y(0),
                  flow.involved(0),
                  Arrays.hashCode(kernel.tissue(0).fields())
                });
      }
      assertThat(Integer.toHexString(hash)).as("%s", choice).isEqualTo(expected);
    }
  }
}
