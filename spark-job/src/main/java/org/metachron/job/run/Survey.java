package org.metachron.job.run;

import java.io.IOException;
import java.util.Collections;
import java.util.List;
import org.apache.spark.SparkConf;
import org.apache.spark.api.java.JavaSparkContext;
import org.metachron.job.plan.Amounts;
import org.metachron.job.plan.Estimate;
import org.metachron.job.plan.Resources;
import org.metachron.job.study.InputException;

/** Asks the executors what they have, and whether they see the output folder. */
final class Survey {
  private static final int MOST_PROBES = 256;

  private Survey() {}

  static Resources of(JavaSparkContext spark, Address address, String folder) {
    SparkConf conf = spark.getConf();
    int probes = Math.min(MOST_PROBES, spark.defaultParallelism());
    List<long[]> answers =
        spark
            .parallelize(Collections.nCopies(probes, 0), probes)
            .map(unused -> look(address))
            .collect();
    if (answers.stream().anyMatch(answer -> answer[0] == 0)) {
      throw new JobFailure(
          "The executors cannot reach "
              + folder
              + ". Give --out a folder that all machines share: on a"
              + " network file system, or as hdfs://...");
    }
    long heap = answers.stream().mapToLong(answer -> answer[1]).min().orElseThrow();
    int processors = (int) answers.stream().mapToLong(answer -> answer[2]).max().orElseThrow();
    // Executors may still be on their way, so what was asked for counts too.
    int asked =
        spark.master().startsWith("spark:")
            ? conf.getInt("spark.cores.max", 0)
            : conf.getInt("spark.executor.instances", 0) * conf.getInt("spark.executor.cores", 1);
    int cores = Math.max(spark.defaultParallelism(), spark.isLocal() ? 0 : asked);
    int perJvm =
        spark.isLocal()
            ? spark.defaultParallelism()
            : conf.getInt(
                "spark.executor.cores", spark.master().startsWith("spark:") ? processors : 1);
    return Resources.of(cores, heap, Math.max(1, perJvm / conf.getInt("spark.task.cpus", 1)));
  }

  private static long[] look(Address address) {
    boolean reached;
    try {
      reached = address.open().owned();
    } catch (IOException | IllegalArgumentException unreachable) {
      reached = false;
    }
    Runtime runtime = Runtime.getRuntime();
    return new long[] {reached ? 1 : 0, runtime.maxMemory(), runtime.availableProcessors()};
  }

  /** Refuses a study whose largest run does not fit. */
  static void checkMemory(JavaSparkContext spark, Resources resources, Estimate estimate) {
    if (estimate.leastHeapBytes() > resources.heapBytesPerCore()) {
      throw new InputException(
          "The largest run needs about "
              + Amounts.bytes((double) estimate.leastHeapBytes())
              + " of memory, and each core has "
              + Amounts.bytes((double) resources.heapBytesPerCore())
              + " for it. "
              + (spark.isLocal()
                  ? "Raise --driver-memory, or use fewer cores, as with --master 'local[1]'."
                  : "Raise --executor-memory, or lower --executor-cores."));
    }
  }
}
