package org.metachron.engine.kernel;

import java.math.BigDecimal;
import java.util.List;
import java.util.stream.IntStream;
import org.metachron.engine.model.EnergyRule;
import org.metachron.engine.model.Grid;
import org.metachron.engine.model.RunSpec;
import org.metachron.engine.model.Setting;
import org.metachron.engine.model.Tissue;
import org.metachron.engine.model.UpdateScheme;

/** Mixed batches, and kernels at their start. */
final class Batches {
  static final List<String> EPSILONS =
      List.of("0", "1e-9", "0.02", "0.25", "0.5", "0.75", "0.97", "0.999", "1");
  private static final List<String> MUCUS =
      List.of("0", "2", "16", "64", "128", "256", "400", "900", "2500", "30000");
  private static final List<String> UNCILIATED = List.of("0", "0", "0", "10", "25", "60", "100");

  private Batches() {}

  static Setting setting(
      Grid grid,
      UpdateScheme scheme,
      EnergyRule rule,
      String mucus,
      String epsilon,
      String unciliated) {
    return new Setting(
        grid,
        scheme,
        new BigDecimal(mucus),
        new BigDecimal(epsilon),
        new BigDecimal(unciliated),
        rule,
        40);
  }

  /**
   * Runs of one family, from no mucus to piles of hundreds. The three lists have coprime lengths,
   * so 630 consecutive runs, counted from {@code first}, go through every combination.
   */
  static List<RunSpec> mixed(Grid grid, UpdateScheme scheme, EnergyRule rule, int first, int runs) {
    return IntStream.range(first, first + runs)
        .mapToObj(
            k ->
                new RunSpec(
                    first,
                    setting(
                        grid,
                        scheme,
                        rule,
                        MUCUS.get(k % 10),
                        EPSILONS.get(k % 9),
                        UNCILIATED.get(k % 7)),
                    scheme == UpdateScheme.DAU ? k % 4 : 0))
        .toList();
  }

  static Kernel start(KernelChoice choice, List<RunSpec> batch) {
    return start(choice, batch, batch.stream().map(Tissue::initial).toList());
  }

  static Kernel start(KernelChoice choice, List<RunSpec> batch, List<Tissue> tissues) {
    Kernel kernel = Kernels.create(choice, batch);
    for (int run = 0; run < batch.size(); run++) {
      kernel.load(run, tissues.get(run));
    }
    return kernel;
  }
}
