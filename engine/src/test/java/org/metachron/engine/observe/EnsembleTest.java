package org.metachron.engine.observe;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class EnsembleTest {
  @Test
  void intervalUsesStudentsQuantile() {
    Ensemble.Summary summary = Ensemble.summary(1, 2, 3, 4, 5);
    double margin = 2.776445 * Math.sqrt(2.5 / 5);
    assertThat(summary.mean()).isEqualTo(3);
    assertThat(summary.sd()).isEqualTo(Math.sqrt(2.5));
    assertThat(summary.interval().low()).isCloseTo(3 - margin, within(1e-6));
    assertThat(summary.interval().high()).isCloseTo(3 + margin, within(1e-6));
    // With one degree of freedom it is Cauchy's distribution.
    assertThat(Ensemble.summary(-1, 1).interval().high())
        .isCloseTo(Math.tan(0.475 * Math.PI), within(1e-9));
  }

  @Test
  void spreadNeedsTwoValues() {
    assertThat(Ensemble.summary()).isNull();
    assertThat(Ensemble.summary(0.3)).isEqualTo(new Ensemble.Summary(1, 0.3, null, null));
    assertThat(Ensemble.curve(List.of(new double[] {1, 2})).sd()).isNull();
  }

  @Test
  void equalValuesHaveNoSpread() {
    assertThat(Ensemble.summary(0.1, 0.1, 0.1))
        .isEqualTo(new Ensemble.Summary(3, 0.1, 0.0, new Ensemble.Interval(0.1, 0.1)));
  }

  @ParameterizedTest
  @CsvSource({"0,10,0,0.2775", "5,10,0.2366,0.7634", "10,10,0.7225,1", "81,263,0.2553,0.3662"})
  void wilsonIntervalHasItsTabulatedEnds(int successes, int trials, double low, double high) {
    Ensemble.Interval interval = Ensemble.wilson(successes, trials);
    assertThat(interval.low()).isCloseTo(low, within(5e-5)).isNotNegative();
    assertThat(interval.high()).isCloseTo(high, within(5e-5)).isLessThanOrEqualTo(1);
  }

  @Test
  void curveAveragesPointByPoint() {
    Ensemble.Curve curve =
        Ensemble.curve(List.of(new double[] {1, 5}, new double[] {2, 5}, new double[] {3, 5}));
    assertThat(curve.mean()).containsExactly(2, 5);
    assertThat(curve.sd()).containsExactly(1, 0);
  }

  @Test
  void inputsThatDoNotFitAreRefused() {
    assertThatIllegalArgumentException().isThrownBy(() -> Ensemble.wilson(0, 0));
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Ensemble.curve(List.of(new double[1], new double[2])));
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Ensemble.transientTime(100, new double[3]));
  }
}
