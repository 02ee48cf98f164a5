package org.metachron.job.run;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import org.apache.spark.api.java.function.VoidFunction;
import org.metachron.engine.kernel.KernelChoice;
import org.metachron.job.plan.Task;
import org.metachron.job.store.Conditions;

/**
 * The function that Spark sends to the executors.
 *
 * @param conditions as JSON
 * @param brief whether the job is too short for the vector kernel to pay
 */
record Worker(
    Address address,
    String conditions,
    KernelChoice kernel,
    boolean brief,
    int checkpointSeconds,
    Tally tally)
    implements VoidFunction<Task> {
  /** The kernel to ask the engine for. */
  KernelChoice choice() {
    return kernel == KernelChoice.AUTO && brief ? KernelChoice.PACKED : kernel;
  }

  @Override
  public void call(Task task) throws IOException {
    Conditions parsed = Conditions.fromJson(new ObjectMapper().readTree(conditions));
    new Attempt(this, address.open(), parsed, task).run();
  }
}
