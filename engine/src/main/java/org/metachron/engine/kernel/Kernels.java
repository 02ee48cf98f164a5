package org.metachron.engine.kernel;

import java.util.List;
import java.util.Optional;
import org.metachron.engine.model.RunSpec;

/** Picks and makes the kernel for a batch. */
public final class Kernels {
  private Kernels() {}

  /** The kernel that {@code choice} means for this batch in this JVM; never {@code AUTO}. */
  public static KernelChoice resolve(KernelChoice choice, List<RunSpec> batch) {
    return KernelChoice.REFERENCE;
  }

  /**
   * A kernel for runs of one {@link Batching.Family}. Any number of runs will do, and a spec may
   * occur more than once.
   */
  public static Kernel create(KernelChoice choice, List<RunSpec> batch) {
    return new ReferenceKernel(batch);
  }

  /** Why this JVM cannot use the vector kernel and how to turn it on; empty if it can. */
  public static Optional<String> vectorAdvice() {
    return Optional.empty();
  }
}
