package org.metachron.benchmarks;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.metachron.engine.kernel.Batching;
import org.metachron.engine.kernel.Flow;
import org.metachron.engine.kernel.Kernel;
import org.metachron.engine.kernel.KernelChoice;
import org.metachron.engine.kernel.Kernels;
import org.metachron.engine.model.RunSpec;
import org.metachron.engine.model.Tissue;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/**
 * Advances a workload, batched as in a study. The cost of an iteration changes as a run organises
 * itself, so a shot is a fixed number of iterations, and each shot continues the last.
 */
@State(Scope.Thread)
@BenchmarkMode(Mode.SingleShotTime)
@OutputTimeUnit(TimeUnit.NANOSECONDS)
public class KernelBenchmark {
  /** See {@link Workload}. */
  @Param("50 USL DAU OP 64 0.5 0 32")
  public String workload = "";

  @Param("AUTO")
  public KernelChoice kernel = KernelChoice.AUTO;

  @Param("100")
  public int iterationsPerShot;

  private final List<Kernel> kernels = new ArrayList<>();
  private final List<Flow> flows = new ArrayList<>();
  private int done;

  /** Puts every run at its start. */
  @Setup
  public void start() {
    for (List<RunSpec> batch : Batching.split(new Workload(workload).runs(), Batching.MOST_RUNS)) {
      Kernel started = Kernels.create(kernel, batch);
      for (int run = 0; run < batch.size(); run++) {
        started.load(run, Tissue.initial(batch.get(run)));
      }
      kernels.add(started);
      flows.add(new Flow(batch.size()));
    }
  }

  /** One shot. */
  @Benchmark
  public long iterate() {
    for (int batch = 0; batch < kernels.size(); batch++) {
      for (int iteration = done; iteration < done + iterationsPerShot; iteration++) {
        kernels.get(batch).iterate(iteration, flows.get(batch));
      }
    }
    done += iterationsPerShot;
    return flows.get(0).involved(0);
  }
}
