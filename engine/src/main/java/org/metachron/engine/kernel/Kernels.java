package org.metachron.engine.kernel;

import java.util.List;
import java.util.Optional;
import org.metachron.engine.kernel.vector.VectorKernel;
import org.metachron.engine.model.RunSpec;

/** Picks and makes the kernel for a batch. */
public final class Kernels {
  private Kernels() {}

  /**
   * The kernel that {@code choice} means for this batch in this JVM; never {@code AUTO}. The packed
   * kernel stands in where the vector kernel cannot run.
   */
  public static KernelChoice resolve(KernelChoice choice, List<RunSpec> batch) {
    if (choice == KernelChoice.REFERENCE || choice == KernelChoice.PACKED) {
      return choice;
    }
    int lanes = VectorSupport.LANES;
    if (lanes == 0 || batch.get(0).setting().grid().cells() > Costs.MOST_VECTOR_CELLS) {
      return KernelChoice.PACKED;
    }
    return choice == KernelChoice.VECTOR
            || Costs.vector(batch, Seating.of(batch, lanes)) < Costs.packed(batch)
        ? KernelChoice.VECTOR
        : KernelChoice.PACKED;
  }

  /**
   * A kernel for runs of one {@link Batching.Family}. Any number of runs will do, and a spec may
   * occur more than once.
   */
  public static Kernel create(KernelChoice choice, List<RunSpec> batch) {
    if (batch.stream().map(Batching.Family::of).distinct().count() != 1) {
      throw new IllegalArgumentException("a batch needs runs of exactly one family");
    }
    return switch (resolve(choice, batch)) {
      case VECTOR -> vector(batch, Seating.of(batch, VectorSupport.LANES));
      case PACKED -> new PackedKernel(batch);
      case REFERENCE, AUTO -> new ReferenceKernel(batch);
    };
  }

  static Kernel vector(List<RunSpec> batch, Seating seating) {
    return VectorKernel.of(batch, seating.inBytes(), seating.inBits());
  }

  /** Why this JVM cannot use the vector kernel and how to turn it on; empty if it can. */
  public static Optional<String> vectorAdvice() {
    return VectorSupport.ADVICE;
  }
}
