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
 */
record Worker(
    Address address, String conditions, KernelChoice kernel, int checkpointSeconds, Tally tally)
    implements VoidFunction<Task> {
  @Override
  public void call(Task task) throws IOException {
    Conditions parsed = Conditions.fromJson(new ObjectMapper().readTree(conditions));
    new Attempt(this, address.open(), parsed, task).run();
  }
}
