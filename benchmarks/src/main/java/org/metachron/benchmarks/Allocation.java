package org.metachron.benchmarks;

import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;
import org.metachron.engine.kernel.KernelChoice;
import org.metachron.engine.observe.Recording;
import org.metachron.engine.observe.Simulation;

/** What {@link Simulation#step} allocates once it is compiled, observers included. */
final class Allocation {
  private static final int STEPS = Timing.QUICK ? 5 : 1000;

  private Allocation() {}

  /** Bytes per iteration of the whole batch, from the thread's own counter. */
  static double bytesPerIteration(KernelChoice kernel, Workload workload) {
    ThreadMXBean threads = ManagementFactory.getPlatformMXBean(ThreadMXBean.class);
    Simulation simulation = Simulation.start(workload.runs(), 1000, Recording.NONE, kernel);
    advance(simulation);
    long before = threads.getCurrentThreadAllocatedBytes();
    advance(simulation);
    return (double) (threads.getCurrentThreadAllocatedBytes() - before) / STEPS;
  }

  private static void advance(Simulation simulation) {
    for (int step = 0; step < STEPS; step++) {
      simulation.step();
    }
  }
}
