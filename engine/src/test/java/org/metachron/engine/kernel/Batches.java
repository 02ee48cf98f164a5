package org.metachron.engine.kernel;

import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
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

  /** The 300 runs that a family has in the paper's study. */
  static List<RunSpec> sweep(Grid grid, UpdateScheme scheme, EnergyRule rule) {
    return IntStream.range(0, 300)
        .mapToObj(
            k ->
                setting(
                    grid,
                    scheme,
                    rule,
                    Double.toString((1 << (k / 30)) / 2.0),
                    Double.toString(k % 5 / 4.0),
                    Integer.toString(k % 6 * 5)))
        .map(setting -> new RunSpec(1, setting, 0))
        .toList();
  }

  static Kernel start(KernelChoice choice, List<RunSpec> batch) {
    return load(Kernels.create(choice, batch), batch.stream().map(Tissue::initial).toList());
  }

  /** By name: the packed kernel, auto, and every run forced into bytes, bits and a front. */
  static Map<String, Kernel> fastKernels(List<RunSpec> batch) {
    Map<String, Kernel> kernels = new LinkedHashMap<>();
    kernels.put("packed", Kernels.create(KernelChoice.PACKED, batch));
    kernels.put("auto", Kernels.create(KernelChoice.AUTO, batch));
    int lanes = VectorSupport.LANES;
    if (lanes != 0) {
      List<Integer> all = IntStream.range(0, batch.size()).boxed().toList();
      List<int[]> inBytes = Seating.groups(all, lanes);
      List<int[]> inBits = Seating.groups(all, Byte.SIZE * lanes);
      kernels.put("bytes", Kernels.vector(batch, new Seating(inBytes, List.of())));
      kernels.put("bits", Kernels.vector(batch, new Seating(List.of(), inBits)));
      if (Front.suits(batch.get(0).setting())) {
        kernels.put("fronts", Kernels.fronts(batch));
      }
    }
    return kernels;
  }

  static Kernel load(Kernel kernel, List<Tissue> tissues) {
    for (int run = 0; run < tissues.size(); run++) {
      kernel.load(run, tissues.get(run));
    }
    return kernel;
  }
}
