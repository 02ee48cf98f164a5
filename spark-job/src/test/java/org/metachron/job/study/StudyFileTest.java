package org.metachron.job.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.metachron.job.study.Studies.CLEAN;
import static org.metachron.job.study.Studies.parse;
import static org.metachron.job.study.Studies.with;

import java.math.BigDecimal;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.metachron.engine.model.Boundary;
import org.metachron.engine.model.EnergyRule;
import org.metachron.engine.model.Grid;
import org.metachron.engine.model.Lattice;
import org.metachron.engine.model.Setting;
import org.metachron.engine.model.UpdateScheme;
import org.metachron.engine.observe.InitialVelocityRecipe;
import org.metachron.engine.observe.Recording;
import org.metachron.job.store.Conditions;

class StudyFileTest {
  @Test
  void omittedKeysTakeTheirDefaults() {
    Study study = parse(with("unciliated", ""));

    assertThat(study.seed()).isEqualTo(1);
    assertThat(study.averageLast()).isEqualTo(1000);
    assertThat(study.checkpointSeconds()).isEqualTo(600);
    assertThat(study.initialVelocity()).isEqualTo(InitialVelocityRecipe.SAMPLED);
    assertThat(study.recording()).isEqualTo(Recording.NONE);
    Setting setting =
        new Setting(
            new Grid(50, 50, Lattice.BHL_L, Boundary.TO),
            UpdateScheme.DAU,
            new BigDecimal("16"),
            new BigDecimal("0.5"),
            BigDecimal.ZERO,
            EnergyRule.ACTUAL,
            100_000);
    assertThat(study.ensembles()).containsExactly(new Study.Ensemble(setting, 1));
  }

  @Test
  void topLevelKeysAreRead() {
    Study study =
        parse(
            """
            seed = -9223372036854775807
            average_last = 50
            replicates = 3
            initial_velocity = "Paper"
            checkpoint_minutes = 0.05
            """
                + CLEAN);

    assertThat(study.seed()).isEqualTo(-Long.MAX_VALUE);
    assertThat(study.averageLast()).isEqualTo(50);
    assertThat(study.runCount()).isEqualTo(3);
    assertThat(study.initialVelocity()).isEqualTo(InitialVelocityRecipe.PAPER);
    assertThat(study.checkpointSeconds()).isEqualTo(3);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "correlation_series",
        "velocity_field",
        "autocorrelogram",
        "local_transient_time",
        "wave_field",
        "topology"
      })
  void eachFlagTurnsOnItsOwnRecord(String key) {
    assertThat(parse(CLEAN + "[record]\n" + key + " = True").recording())
        .isEqualTo(
            new Recording(
                key.equals("correlation_series"),
                List.of(),
                List.of(),
                key.equals("velocity_field"),
                key.equals("autocorrelogram"),
                key.equals("local_transient_time"),
                key.equals("wave_field"),
                key.equals("topology")));
  }

  @Test
  void localTransientTimePerPushIsARecordOfItsOwn() {
    Conditions perPush = Conditions.of(parse(CLEAN + "[record]\nlocal_transient_time = Per_Push"));
    Conditions plain = Conditions.of(parse(CLEAN + "[record]\nlocal_transient_time = true"));
    assertThat(perPush.recording().localTransientTime()).isTrue();
    assertThat(Conditions.fromJson(perPush.toJson())).isEqualTo(perPush);
    assertThat(plain.differences(perPush))
        .containsExactly("local_transient_time is true there and per_push now");
  }

  @Test
  void recordListsTakeRangesAndLast() {
    Recording recording =
        parse(
                CLEAN
                    + """
                    [record]
                    damage_percent = ["2%", 0.5]
                    fields_at = ["LAST", 1e5, { from = 0, to = 20, step = 10 }]
                    """)
            .recording();

    assertThat(recording.damagePercent()).map(BigDecimal::toString).containsExactly("0.5", "2");
    assertThat(recording.fieldsAt()).containsExactly(0, 10, 20, 100_000, Recording.LAST);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      { from = 0, to = 0.3, step = 0.1 }         | 0 0.1 0.2 0.3
      { from = 0, to = 1, step = 0.4 }           | 0 0.4 0.8
      {from=10,to=0,step=-5}                     | 0 5 10
      { from = "5%", to = 15%, step = 5% }       | 5 10 15
      { from = 2, to = 2, step = 1 }             | 2
      { from = 2, to = 2, times = 3 }            | 2
      { From = 0.5, TO = 5, times = 2 }          | 0.5 1 2 4
      { from = 4, to = 1, times = 0.5 }          | 1 2 4
      { from = 1, to = 1.331, times = 1.1 }      | 1 1.1 1.21 1.331
      { from = 1, to = 2, times = 1.4142135623730951 } | 1 1.4142135623731 2
      [0, { from = 1, to = 4, times = 2 }, 2.0]  | 0 1 2 4
      0.12345678901234567890123                  | 0.12345678901234567890123
      [0,5,10]                                   | 0 5 10
      [10,5,0]                                   | 0 5 10
      [0,5,10, 15]                               | 0 5 10 15
      [0,10]                                     | 0 10
      [0,1]                                      | 0 1
      [16,32]                                    | 16 32
      [0,0.05]                                   | 0 0.05
      [0.5,1,2, 4,8]                             | 0.5 1 2 4 8
      [0, 5,]                                    | 0 5
      """)
  void listsAndRangesGiveExactDecimals(String written, String values) {
    assertThat(parse(with("mucus", "mucus_percent = " + written)).ensembles())
        .map(ensemble -> ensemble.setting().mucusPercent().toPlainString())
        .containsExactly(values.split(" "));
  }

  @Test
  void sizesMixSquaresRectanglesAndRanges() {
    Study study =
        parse(with("size", "size = [\"300x100\", { from = 10, to = 20, step = 10 }, 10x10]"));

    assertThat(study.ensembles())
        .map(ensemble -> ensemble.setting().grid())
        .map(grid -> grid.rows() + " by " + grid.columns())
        .containsExactly("10 by 10", "20 by 20", "300 by 100");
  }

  @Test
  void overlappingBlocksRunASettingOnceWithTheMostReplicates() {
    String second =
        with("epsilon", "epsilon = [0.50, 1]\nreplicates = 2")
            .replace("iterations = 100000\n[[sweep]]", "[[Sweep]]");
    Study study = parse("replicates = 5\n" + CLEAN + second);

    assertThat(study.ensembles()).map(Study.Ensemble::replicates).containsExactly(5, 2);
    assertThat(study.settingCount()).isEqualTo(2);
    assertThat(study.runCount()).isEqualTo(7);
  }

  @Test
  void blocksOverrideIterationsAndListEnergyRules() {
    Study study = parse(CLEAN + "iterations = 7\nenergy_rule = [\"relaxed\", \"actual\"]");

    assertThat(study.ensembles())
        .map(ensemble -> ensemble.setting().energyRule() + " " + ensemble.setting().iterations())
        .containsExactly("actual 7", "relaxed 7");
  }

  @Test
  @Timeout(10)
  void theLargestStudyStartsStreamingAtOnce() {
    Study study =
        parse(
            with("epsilon", "epsilon = { from = 0.001, to = 1, step = 0.001 }")
                .replace("= 16", "= { from = 1, to = 10000, step = 1 }"));

    assertThat(study.ensembles().iterator().next().setting().notation())
        .isEqualTo("50x50, BHL+L, DAU, TO, 1%, 0.001, 0%");
  }
}
