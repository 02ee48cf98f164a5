package org.metachron.job.plan;

import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.math.BigDecimal;
import java.util.List;
import java.util.function.IntConsumer;
import java.util.function.LongSupplier;
import org.metachron.engine.kernel.Batching;
import org.metachron.engine.kernel.Flow;
import org.metachron.engine.kernel.Kernel;
import org.metachron.engine.kernel.KernelChoice;
import org.metachron.engine.kernel.Kernels;
import org.metachron.engine.model.Boundary;
import org.metachron.engine.model.EnergyRule;
import org.metachron.engine.model.Grid;
import org.metachron.engine.model.Lattice;
import org.metachron.engine.model.RunSpec;
import org.metachron.engine.model.Setting;
import org.metachron.engine.model.Tissue;
import org.metachron.engine.model.UpdateScheme;

/**
 * How long this machine takes, as a multiple of what the cost model says. Cores differ by a factor
 * of two or more. Only figures that are shown use it, so tasks are cut alike everywhere.
 */
public final class Pace {
  /** Long enough for the JIT to compile the packed kernel. */
  private static final long TRIAL_NANOS = 1_000_000_000;

  private static final int SAMPLE_ITERATIONS = 200;

  /** Measured once in each JVM. */
  public static final double HERE = measure();

  private Pace() {}

  private static double measure() {
    Setting setting =
        new Setting(
            new Grid(50, 50, Lattice.USL, Boundary.TO),
            UpdateScheme.DAU,
            BigDecimal.valueOf(16),
            new BigDecimal("0.5"),
            BigDecimal.TEN,
            EnergyRule.ACTUAL,
            SAMPLE_ITERATIONS);
    List<RunSpec> batch = List.of(new RunSpec(1, setting, 0));
    Kernel kernel = Kernels.create(KernelChoice.PACKED, batch);
    kernel.load(0, Tissue.initial(batch.get(0)));
    Flow flow = new Flow(1);
    long best =
        fastest(
            TRIAL_NANOS,
            sample -> {
              for (int i = 0; i < SAMPLE_ITERATIONS; i++) {
                kernel.iterate(sample * SAMPLE_ITERATIONS + i, flow);
              }
            });
    return best / (SAMPLE_ITERATIONS * Batching.nanosPerIteration(KernelChoice.PACKED, batch));
  }

  /**
   * Takes samples for the length of the trial, and returns the shortest. Both are in this thread's
   * CPU time. By the wall clock, a busy login node would stretch each sample, and end the trial
   * before the JIT had had its turn.
   */
  static long fastest(long trialNanos, IntConsumer sampler) {
    ThreadMXBean threads = ManagementFactory.getThreadMXBean();
    LongSupplier clock =
        threads.isCurrentThreadCpuTimeSupported() && threads.isThreadCpuTimeEnabled()
            ? threads::getCurrentThreadCpuTime
            : System::nanoTime;
    long begin = clock.getAsLong();
    long best = Long.MAX_VALUE;
    int sample = 0;
    do {
      long start = clock.getAsLong();
      sampler.accept(sample++);
      best = Math.min(best, clock.getAsLong() - start);
    } while (clock.getAsLong() - begin < trialNanos);
    return best;
  }
}
