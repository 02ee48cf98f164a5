package org.metachron.engine.kernel;

import com.sun.management.HotSpotDiagnosticMXBean;
import java.lang.management.ManagementFactory;
import java.util.Optional;
import org.metachron.engine.kernel.vector.VectorKernel;

/** Whether this JVM runs the vector kernel in vector instructions. Decided once. */
final class VectorSupport {
  private static final String BOUNDS_CHECKS = "jdk.incubator.vector.VECTOR_ACCESS_OOB_CHECK";

  /** Why it does not, and what to do about it; empty if it does. */
  static final Optional<String> ADVICE = examine();

  /** The runs in one vector, or 0. */
  static final int LANES = ADVICE.isEmpty() ? VectorKernel.lanes() : 0;

  private VectorSupport() {}

  private static Optional<String> examine() {
    if (ModuleLayer.boot().findModule("jdk.incubator.vector").isEmpty()) {
      return Optional.of(
          "The vector kernel is off, so sweeps and ensembles take several times longer. To turn it"
              + " on, start Java with --add-modules=jdk.incubator.vector (with spark-submit, in"
              + " --driver-java-options and in spark.executor.extraJavaOptions).");
    }
    // The kernel's addresses all come from its own tables. The tests keep the checks on.
    if (System.getProperty(BOUNDS_CHECKS) == null) {
      System.setProperty(BOUNDS_CHECKS, "0");
    }
    boolean compiled =
        option("TieredStopAtLevel", "").equals("4")
            && option("UseCompiler", "").equals("true")
            && option("UseSSE", "4").equals("4");
    if (!compiled || VectorKernel.lanes() == 0) {
      return Optional.of(
          "The vector kernel is off, because this JVM would only emulate it. To turn it on, use a"
              + " HotSpot JVM with its optimising compiler, on a processor with SSE4 or NEON.");
    }
    return Optional.empty();
  }

  private static String option(String name, String otherwise) {
    try {
      HotSpotDiagnosticMXBean options =
          ManagementFactory.getPlatformMXBean(HotSpotDiagnosticMXBean.class);
      return options == null ? otherwise : options.getVMOption(name).getValue();
    } catch (IllegalArgumentException unknownHere) {
      return otherwise;
    }
  }
}
