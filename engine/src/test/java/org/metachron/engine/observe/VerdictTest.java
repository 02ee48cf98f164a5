package org.metachron.engine.observe;

import static org.assertj.core.api.Assertions.assertThat;
import static org.metachron.engine.observe.Fixtures.result;
import static org.metachron.engine.observe.Fixtures.run;
import static org.metachron.engine.observe.Fixtures.torus;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.metachron.engine.model.RunSpec;
import org.metachron.engine.model.UpdateScheme;
import org.metachron.engine.model.Velocity;

class VerdictTest {
  @ParameterizedTest
  @CsvSource({
    "0.009,1.49,C1",
    "0.101,1.49,C2",
    "0.009,2.01,C3",
    "0.101,2.01,C4",
    "0.01,1,unclassified",
    "0.1,3,unclassified",
    "0.5,1.5,unclassified",
    "0,2,unclassified",
    "0.5,,unclassified"
  })
  void classesExcludeTheirThresholds(double speed, Double length, String name) {
    assertThat(StateClass.of(speed, length)).hasToString(name);
  }

  @ParameterizedTest
  @CsvSource({
    "0.5,0,0.66,2.1,true",
    "0.1,-0.3,0.66,2.1,false",
    "0.5,0.45,0.66,2.1,false",
    "0.5,-0.5,0.66,2.1,true",
    "0.5,0,0.65,2.1,false",
    "0.5,0,,2.1,false",
    "0.5,0,0.66,2,false"
  })
  void functioningNeedsAllFourConditions(
      double vx, double initialVx, Double cosTheta, double length, boolean functioning) {
    assertThat(
            with(new Velocity(vx, 0), new Velocity(initialVx, 0), cosTheta, length).functioning())
        .isEqualTo(functioning);
  }

  @Test
  void rateAndChangeFollowFromTheVelocities() {
    RunResult result = with(new Velocity(0.375, -0.5), new Velocity(0.375, 0.25), 1.0, 3);
    assertThat(result.speed()).isEqualTo(0.625);
    assertThat(result.transportRate()).isEqualTo(8 * 0.625);
    assertThat(result.deltaV()).isEqualTo(0.75);
  }

  private static RunResult with(Velocity last, Velocity first, Double cosTheta, double length) {
    RunSpec run = run(torus(4, 4), UpdateScheme.DAU, 50, 0, 1);
    return new RunResult(
        run, last, first, cosTheta, length, 0.0, 1.0, null, null, null, null, null);
  }
}
