package org.metachron.job.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.metachron.engine.model.EnergyRule;
import org.metachron.engine.model.Setting;

class NotationTest {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "50x50, USL, DAU, TO, 16%, 0.5, 0%",
        "(50×50, USL, DAU, TO, 16%, 0.5, 0%)",
        " ( 50 X 50 ,usl,  Dau , to, 16 %, .50 ) ",
        "50,USL,DAU,TO,16,0.5,0",
        "50,\u00a0USL, DAU, TO, 16.0, 0.5"
      })
  void spellingsOfTheExemplaryRunAgree(String text) {
    Setting setting = Notation.parse(text, 60, EnergyRule.RELAXED);

    assertThat(setting.notation()).isEqualTo("50x50, USL, DAU, TO, 16%, 0.5, 0%");
    assertThat(setting.iterations()).isEqualTo(60);
    assertThat(setting.energyRule()).isEqualTo(EnergyRule.RELAXED);
  }

  @Test
  void commasWithoutSpacesSeparateAsInThePaper() {
    assertThat(
            Notation.parse("(50×50, BHL+L, RAU1, OP, 256%,1,0%)", 1, EnergyRule.ACTUAL).notation())
        .isEqualTo("50x50, BHL+L, RAU1, OP, 256%, 1, 0%");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      50x50, USL, DAU                     | 6 or 7 items, and this has 3
      50x50, ULS, DAU, TO, 16%, 0.5       | lattice: "ULS" is unknown; did you mean USL?
      50x50, USL, DAU, TO, 16%, 5         | epsilon: "5" is out of range
      50x50, USL, DAU, TO, 16%, 0,5       | write 0.5
      50x50,USL,DAU,TO,16%,0,5            | write 0.5
      50x50, USL, DAU, TO, 16%, 0,5, 0%   | write 0.5
      50x50, USL, DAU, TO, 2,1, 1         | write 2.1
      5x5, UHL, DAU, TO, 16%, 0.5         | even number of columns
      """)
  void aWrongSettingIsExplained(String text, String message) {
    assertThatThrownBy(() -> Notation.parse(text, 1, EnergyRule.ACTUAL))
        .isInstanceOf(InputException.class)
        .hasMessageStartingWith("setting \"" + text + "\"")
        .hasMessageContaining(message);
  }

  @Test
  void flagsTakeNumbersAsStudyFilesDo() {
    assertThat(Notation.wholeNumber("--iterations", "1e5", 1, 100_000)).isEqualTo(100_000);
    assertThatThrownBy(() -> Notation.wholeNumber("--iterations", "11", 1, 10))
        .isInstanceOf(InputException.class)
        .hasMessage("--iterations: \"11\" is out of range; use a whole number from 1 to 10");
  }
}
