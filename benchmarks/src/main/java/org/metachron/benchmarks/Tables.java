package org.metachron.benchmarks;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.metachron.engine.kernel.Batching;
import org.metachron.engine.kernel.KernelChoice;
import org.metachron.engine.kernel.Kernels;
import org.metachron.engine.model.Lattice;
import org.metachron.engine.model.UpdateScheme;

/** Prints the Markdown tables of {@code benchmarks/run}. */
public final class Tables {
  private static final int ITERATIONS = 600;
  private static final List<UpdateScheme> TWO_SCHEMES =
      List.of(UpdateScheme.DAU, UpdateScheme.RAU1);
  private static final List<KernelChoice> TWO_KERNELS =
      List.of(KernelChoice.PACKED, KernelChoice.VECTOR);

  private Tables() {}

  /** Takes {@code kernels}, {@code instruction-set} or {@code scaling}. */
  public static void main(String[] arguments) throws Exception {
    Timing.warmUp();
    switch (arguments[0]) {
      case "kernels" -> {
        byLatticeAndScheme();
        for (UpdateScheme scheme : TWO_SCHEMES) {
          byMucus(scheme);
        }
        allocation();
      }
      case "instruction-set" -> instructionSet();
      case "scaling" -> scaling();
      default -> throw new IllegalArgumentException("no table is called " + arguments[0]);
    }
  }

  private static void byLatticeAndScheme() throws Exception {
    heading(
        "By lattice and update scheme: 300 settings each, auto",
        "lattice",
        "DAU",
        "RAU1",
        "RAU2",
        "SRAU1",
        "SRAU2");
    for (Lattice lattice : Lattice.values()) {
      List<String> cells = new ArrayList<>(List.of(lattice.toString()));
      for (UpdateScheme scheme : UpdateScheme.values()) {
        Workload workload = Workload.sweep(lattice, scheme, Workload.MUCUS, Workload.UNCILIATED);
        cells.add(
            ratio(
                Timing.baseline(workload, ITERATIONS),
                Timing.kernel(KernelChoice.AUTO, workload, ITERATIONS)));
      }
      row(cells);
    }
  }

  private static void byMucus(UpdateScheme scheme) throws Exception {
    heading(
        "By mucus: 30 settings each, USL, " + scheme,
        "mucus",
        "plain.c",
        "packed",
        "vector",
        "auto picks");
    for (String mucus : Workload.MUCUS.split(",", -1)) {
      Workload workload = Workload.sweep(Lattice.USL, scheme, mucus, Workload.UNCILIATED);
      double baseline = Timing.baseline(workload, ITERATIONS);
      List<String> cells = new ArrayList<>(List.of(mucus + "%", format("%.1f ns", baseline)));
      for (KernelChoice kernel : TWO_KERNELS) {
        cells.add(ratio(baseline, Timing.kernel(kernel, workload, ITERATIONS)));
      }
      cells.add(Kernels.resolve(KernelChoice.AUTO, workload.runs()).toString());
      row(cells);
    }
  }

  private static void allocation() {
    heading("Bytes allocated per iteration", "batch", "packed", "vector");
    for (UpdateScheme scheme : TWO_SCHEMES) {
      allocation(
          "300 runs, " + scheme,
          Workload.sweep(Lattice.BHL_L, scheme, Workload.MUCUS, Workload.UNCILIATED));
    }
    allocation("a front", Workload.FRONT);
  }

  private static void allocation(String name, Workload workload) {
    List<String> cells = new ArrayList<>(List.of(name));
    for (KernelChoice kernel : TWO_KERNELS) {
      cells.add(format("%.1f", Allocation.bytesPerIteration(kernel, workload)));
    }
    row(cells);
  }

  /** The rest of a row that the script starts, since it knows this JVM's options. */
  private static void instructionSet() throws Exception {
    List<String> cells = new ArrayList<>();
    for (UpdateScheme scheme : TWO_SCHEMES) {
      Workload workload = Workload.sweep(Lattice.USL, scheme, Workload.MUCUS, Workload.UNCILIATED);
      double baseline = Timing.baseline(workload, ITERATIONS);
      for (KernelChoice kernel : List.of(KernelChoice.PACKED, KernelChoice.AUTO)) {
        cells.add(ratio(baseline, Timing.kernel(kernel, workload, ITERATIONS)));
      }
    }
    row(cells);
  }

  private static void scaling() throws Exception {
    int small = Timing.QUICK ? 50 : 1000;
    int large = 3 * small;
    Timing.kernel(KernelChoice.AUTO, Workload.FRONT, 3000); // compiles it
    heading(
        "By grid size: USL, OP, 20%, 0.5, 10%, auto",
        "runs", "scheme", small + "x" + small, large + "x" + large, "time, large over small");
    scaling(small, large, UpdateScheme.DAU, 1);
    scaling(small, large, UpdateScheme.RAU1, 1);
    scaling(small, large, UpdateScheme.DAU, Batching.LANES);
  }

  private static void scaling(int small, int large, UpdateScheme scheme, int runs)
      throws Exception {
    int iterations = 8;
    String rest = " USL " + scheme + " OP 20 0.5 10 " + runs;
    Workload first = new Workload(small + rest);
    Workload second = new Workload(large + rest);
    double before = Timing.kernel(KernelChoice.AUTO, first, iterations);
    double after = Timing.kernel(KernelChoice.AUTO, second, iterations);
    row(
        List.of(
            Integer.toString(runs),
            scheme.name(),
            ratio(Timing.baseline(first, iterations), before),
            ratio(Timing.baseline(second, iterations), after),
            format("%.2f", after / before)));
  }

  private static String ratio(double baseline, double nanos) {
    return format("%.1fx", baseline / nanos) + format(" (%.2f ns)", nanos);
  }

  private static String format(String pattern, double value) {
    return String.format(Locale.ROOT, pattern, value);
  }

  private static void heading(String title, String... columns) {
    System.out.println("\n## " + title + "\n");
    row(List.of(columns));
    System.out.println("|---".repeat(columns.length) + "|");
  }

  private static void row(List<String> cells) {
    System.out.println("| " + String.join(" | ", cells) + " |");
  }
}
