package org.metachron.engine.observe;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.metachron.engine.kernel.Batching;
import org.metachron.engine.kernel.KernelChoice;
import org.metachron.engine.model.RunSpec;
import org.metachron.engine.model.Setting;
import org.metachron.engine.model.UpdateScheme;

/**
 * Compares means over replicates with those of the C baseline, which shares no code and no random
 * numbers with the engine. {@code -Dmetachron.test.replicates=40} makes the comparison sharper.
 */
class BaselineAgreementTest {
  /**
   * z is the difference of the means over its standard error, from the pooled variance. For 42
   * settings with 4 observables each, and Student's t with at least 44 degrees of freedom, a
   * correct engine exceeds this limit anywhere with a probability below 0.001.
   */
  private static final double Z_LIMIT = 5.2;

  static Stream<BaselineRow> rows() throws IOException {
    return Stream.concat(
        BaselineRow.read("reference-values.csv"), BaselineRow.read("further-values.csv"));
  }

  @ParameterizedTest
  @MethodSource("rows")
  void meansAgreeWithinSamplingError(BaselineRow row) {
    List<RunResult> results = replicates(row.setting());
    assertAgrees(row, "vx", results, RunResult::vx);
    assertAgrees(row, "vy", results, RunResult::vy);
    assertAgrees(row, "cos_theta", results, RunResult::cosTheta);
    if (row.setting().unciliatedCells() == row.setting().grid().cells()) {
      // The baseline treats a tissue without actuators as uniform; the model leaves it undefined.
      assertThat(results).extracting(RunResult::correlationLength).containsOnlyNulls();
    } else {
      assertAgrees(row, "correlation_length", results, RunResult::correlationLength);
    }
  }

  private static List<RunResult> replicates(Setting setting) {
    // Only DAU's replicates share a vector, which makes them cheaper.
    int count =
        Integer.getInteger(
            "metachron.test.replicates", setting.updateScheme() == UpdateScheme.DAU ? 16 : 6);
    Map<Batching.Family, List<RunSpec>> families =
        IntStream.range(0, count)
            .mapToObj(replicate -> new RunSpec(1, setting, replicate))
            .collect(Collectors.groupingBy(Batching.Family::of));
    List<RunResult> results = new ArrayList<>();
    for (List<RunSpec> batch : families.values()) {
      Simulation simulation = Simulation.start(batch, 1000, Recording.NONE, KernelChoice.AUTO);
      for (int run = 0; run < batch.size(); run++) {
        results.add(Fixtures.finish(simulation, run));
      }
    }
    return results;
  }

  private static void assertAgrees(
      BaselineRow row,
      String observable,
      List<RunResult> results,
      ToDoubleFunction<RunResult> value) {
    SummaryStatistics sample = new SummaryStatistics();
    results.stream().mapToDouble(value).forEach(sample::addValue);
    int n = results.size();
    double pooled =
        ((n - 1) * sample.getVariance() + (row.runs() - 1) * row.variance(observable))
            / (n + row.runs() - 2);
    double z =
        (sample.getMean() - row.mean(observable)) / Math.sqrt(pooled / n + pooled / row.runs());
    assertThat(z)
        .as("z of %s: %s against %s", observable, sample.getMean(), row.mean(observable))
        .isBetween(-Z_LIMIT, Z_LIMIT);
  }
}
