package org.metachron.benchmarks;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.stream.Stream;
import org.metachron.engine.kernel.KernelChoice;
import org.metachron.engine.model.Grid;
import org.metachron.engine.model.Lattice;
import org.metachron.engine.model.Setting;
import org.metachron.engine.model.UpdateScheme;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.Options;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.VerboseMode;

/** Nanoseconds per cell update over a workload's first iterations, in a kernel and in plain.c. */
final class Timing {
  /** Whether this is only a check that everything runs. */
  static final boolean QUICK = Boolean.getBoolean("quick");

  private static final int SHOTS = 4;
  private static final long WARM_UP_NANOS = QUICK ? 0 : 6_000_000_000L;

  /** Coprime to the lengths of the paper's lists, so that a sample takes their values evenly. */
  private static final int STRIDE = 7;

  private Timing() {}

  /**
   * Compiles the kernels on every lattice and scheme. All measurements then share this JVM, as an
   * executor's tasks do, since a fork for each would spend most of its time warming up.
   */
  @SuppressWarnings("EnumOrdinal") // Cycles through all values, in any order.
  static void warmUp() {
    long start = System.nanoTime();
    for (int turn = 0;
        turn < (QUICK ? 0 : 40) || System.nanoTime() - start < WARM_UP_NANOS;
        turn++) {
      KernelBenchmark benchmark = new KernelBenchmark();
      benchmark.workload =
          Workload.sweep(
                  Lattice.values()[turn / 2 % 4],
                  UpdateScheme.values()[turn / 2 % 5],
                  turn % 2 == 0 ? Workload.MUCUS : "1,32,256",
                  turn % 2 == 0 ? Workload.UNCILIATED : "0,10")
              .words();
      benchmark.kernel = turn % 2 == 0 ? KernelChoice.VECTOR : KernelChoice.PACKED;
      benchmark.iterationsPerShot = 20;
      benchmark.start();
      benchmark.iterate();
    }
  }

  private static int perShot(int iterations) {
    return QUICK ? 1 : iterations / SHOTS;
  }

  static double kernel(KernelChoice kernel, Workload workload, int iterations)
      throws RunnerException {
    Options options =
        new OptionsBuilder()
            .include(KernelBenchmark.class.getName())
            .param("workload", workload.words())
            .param("kernel", kernel.name())
            .param("iterationsPerShot", Integer.toString(perShot(iterations)))
            .forks(0)
            .warmupIterations(0)
            .measurementIterations(QUICK ? 1 : SHOTS)
            .shouldFailOnError(true)
            .verbosity(VerboseMode.SILENT)
            .build();
    double perShot = new Runner(options).runSingle().getPrimaryResult().getScore();
    return perShot / perShot(iterations) / (double) workload.cells();
  }

  /** The mean over the settings, or over 30 of them that are spread evenly if there are more. */
  static double baseline(Workload workload, int iterations)
      throws IOException, InterruptedException {
    List<Setting> settings = workload.settings();
    int samples = Math.min(settings.size(), QUICK ? 1 : 30);
    int share = settings.size() / samples;
    double sum = 0;
    for (int k = 0; k < samples; k++) {
      sum +=
          plain(
              settings.get(k * settings.size() / samples + k * STRIDE % share),
              SHOTS * perShot(iterations));
    }
    return sum / samples;
  }

  private static double plain(Setting setting, int iterations)
      throws IOException, InterruptedException {
    Grid grid = setting.grid();
    List<String> command =
        Stream.of(
                System.getProperty("plain"),
                grid.rows(),
                grid.lattice(),
                setting.updateScheme(),
                grid.boundary(),
                setting.mucusPercent(),
                setting.epsilon(),
                setting.unciliatedPercent(),
                iterations,
                1)
            .map(String::valueOf)
            .toList();
    Process process = new ProcessBuilder(command).redirectErrorStream(true).start();
    String output =
        new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8).strip();
    if (process.waitFor() != 0) {
      throw new IOException(command + " failed: " + output);
    }
    return 1e9
        * Double.parseDouble(output.substring(output.lastIndexOf(' ') + 1))
        / iterations
        / grid.cells();
  }
}
