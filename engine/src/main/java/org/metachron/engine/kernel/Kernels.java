package org.metachron.engine.kernel;

import java.util.List;
import java.util.Optional;
import org.metachron.engine.kernel.vector.FrontKernel;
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
    double most = choice == KernelChoice.VECTOR ? Double.POSITIVE_INFINITY : Costs.packed(batch);
    return lanes != 0 && Costs.vector(batch, lanes) < most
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
    int lanes = VectorSupport.LANES;
    return switch (resolve(choice, batch)) {
      case VECTOR ->
          Costs.inFronts(batch, lanes) < Costs.sideBySide(batch, lanes)
              ? fronts(batch)
              : vector(batch, Seating.of(batch, lanes));
      case PACKED -> new PackedKernel(batch);
      case REFERENCE, AUTO -> new ReferenceKernel(batch);
    };
  }

  static Kernel fronts(List<RunSpec> batch) {
    return FrontKernel.of(batch);
  }

  static Kernel vector(List<RunSpec> batch, Seating seating) {
    return VectorKernel.of(batch, seating.inBytes(), seating.inBits());
  }

  /** Why this JVM cannot use the vector kernel and how to turn it on; empty if it can. */
  public static Optional<String> vectorAdvice() {
    return VectorSupport.ADVICE;
  }
}
