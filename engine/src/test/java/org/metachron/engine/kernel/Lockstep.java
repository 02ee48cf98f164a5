package org.metachron.engine.kernel;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.metachron.engine.model.RunSpec;
import org.metachron.engine.model.Tissue;

/**
 * Steps every fast kernel beside the reference, and compares all they show after each iteration.
 */
final class Lockstep {
  private final List<RunSpec> batch;
  private final String name;
  private final Kernel kernel;
  private final Flow flow;
  private final long[][] local;
  private final int[][] pushes;
  private final long[][] states;

  private Lockstep(String name, Kernel kernel, List<RunSpec> batch, List<Tissue> tissues) {
    this.batch = batch;
    this.name = name;
    int cells = tissues.get(0).grid().cells();
    this.kernel = Batches.load(kernel, tissues);
    flow = new Flow(batch.size());
    local = new long[batch.size()][2 * cells];
    pushes = new int[batch.size()][cells];
    states = new long[batch.size()][(cells + 63) / 64];
  }

  static void check(List<RunSpec> batch, int iterations) {
    check(batch, batch.stream().map(Tissue::initial).toList(), iterations);
  }

  /**
   * Local sums are on in every third iteration and counts in every sixth, as each has its own
   * paths.
   */
  static void check(List<RunSpec> batch, List<Tissue> tissues, int iterations) {
    Lockstep reference = new Lockstep("reference", new ReferenceKernel(batch), batch, tissues);
    List<Lockstep> others = new ArrayList<>();
    Batches.fastKernels(batch)
        .forEach((name, kernel) -> others.add(new Lockstep(name, kernel, batch, tissues)));
    for (int iteration = 0; iteration < iterations; iteration++) {
      reference.iterate(iteration);
      for (Lockstep other : others) {
        other.iterate(iteration);
        for (int run = 0; run < batch.size(); run++) {
          other.compare(reference, run, iteration);
        }
      }
    }
  }

  private void iterate(int iteration) {
    flow.trackLocal(iteration % 3 == 1 ? local : null);
    flow.countPushes(iteration % 6 == 1 ? pushes : null);
    kernel.iterate(iteration, flow);
    for (long[] words : states) {
      Arrays.fill(words, -1);
    }
    kernel.states(states);
  }

  private long[] sums(int run) {
    return new long[] {flow.x(run), flow.y(run), flow.involved(run)};
  }

  private void compare(Lockstep reference, int run, int iteration) {
    assertSame(
        Arrays.mismatch(kernel.tissue(run).fields(), reference.kernel.tissue(run).fields()),
        "field",
        run,
        iteration);
    assertSame(Arrays.mismatch(sums(run), reference.sums(run)), "flow sum", run, iteration);
    assertSame(Arrays.mismatch(local[run], reference.local[run]), "local sum", run, iteration);
    assertSame(Arrays.mismatch(pushes[run], reference.pushes[run]), "push count", run, iteration);
    assertSame(
        Arrays.mismatch(states[run], reference.states[run]), "word of states", run, iteration);
  }

  private void assertSame(int mismatch, String what, int run, int iteration) {
    if (mismatch >= 0) {
      throw new AssertionError(
          "%s differs from the reference in %s %d after iteration %d of run %d of %d: %s"
              .formatted(name, what, mismatch, iteration, run, batch.size(), batch.get(run)));
    }
  }
}
