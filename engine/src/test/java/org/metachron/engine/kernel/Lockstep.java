package org.metachron.engine.kernel;

import java.util.Arrays;
import java.util.List;
import org.metachron.engine.model.RunSpec;
import org.metachron.engine.model.Tissue;

/**
 * Steps every fast kernel beside the reference, and compares all they show after each iteration.
 */
final class Lockstep {
  private static final List<KernelChoice> FAST =
      List.of(KernelChoice.PACKED, KernelChoice.VECTOR, KernelChoice.AUTO);

  private final List<RunSpec> batch;
  private final KernelChoice choice;
  private final Kernel kernel;
  private final Flow flow;
  private final long[][] local;
  private final long[][] states;

  private Lockstep(KernelChoice choice, List<RunSpec> batch, List<Tissue> tissues) {
    this.batch = batch;
    this.choice = choice;
    int cells = tissues.get(0).grid().cells();
    kernel = Batches.start(choice, batch, tissues);
    flow = new Flow(batch.size());
    local = new long[batch.size()][2 * cells];
    states = new long[batch.size()][(cells + 63) / 64];
  }

  static void check(List<RunSpec> batch, int iterations) {
    check(batch, batch.stream().map(Tissue::initial).toList(), iterations);
  }

  /** Local sums are on in every third iteration, since the kernels take other paths for them. */
  static void check(List<RunSpec> batch, List<Tissue> tissues, int iterations) {
    Lockstep reference = new Lockstep(KernelChoice.REFERENCE, batch, tissues);
    List<Lockstep> others =
        FAST.stream().map(choice -> new Lockstep(choice, batch, tissues)).toList();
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
    assertSame(
        Arrays.mismatch(states[run], reference.states[run]), "word of states", run, iteration);
  }

  private void assertSame(int mismatch, String what, int run, int iteration) {
    if (mismatch >= 0) {
      throw new AssertionError(
          "%s differs from the reference in %s %d after iteration %d of run %d of %d: %s"
              .formatted(choice, what, mismatch, iteration, run, batch.size(), batch.get(run)));
    }
  }
}
