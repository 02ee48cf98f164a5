package org.metachron.job.run;

import java.io.Serializable;
import java.util.List;
import org.apache.spark.SparkContext;
import org.apache.spark.util.CollectionAccumulator;
import org.apache.spark.util.LongAccumulator;

/**
 * What tasks tell the driver as they end.
 *
 * @param nanos the planned cost of the runs that are committed
 * @param kernels for each batch the kernel's name, a space, and a line for the log
 */
record Tally(
    LongAccumulator runs,
    LongAccumulator nanos,
    CollectionAccumulator<String> kernels,
    CollectionAccumulator<String> warnings)
    implements Serializable {
  static Tally of(SparkContext spark) {
    return new Tally(
        spark.longAccumulator(),
        spark.longAccumulator(),
        spark.collectionAccumulator(),
        spark.collectionAccumulator());
  }

  /** Takes the lines that have come since the last call. */
  static List<String> drain(CollectionAccumulator<String> lines) {
    // The accumulator's own methods lock it too, so no line arrives between these two.
    synchronized (lines) {
      List<String> taken = lines.value();
      lines.reset();
      return taken;
    }
  }
}
