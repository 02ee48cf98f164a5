package org.metachron.job.plan;

/** What a job has to work with: its cores, and the heap that each core's batch may take. */
public record Resources(int cores, long heapBytesPerCore) {
  /** What Spark itself keeps of each JVM's heap. */
  public static final long SPARK_BYTES = 300L << 20;

  /** The share of the rest that batches may fill, which leaves the collector room to work. */
  public static final double FILL = 0.85;

  /** One core with all the memory it could want. */
  public static final Resources UNLIMITED = new Resources(1, Long.MAX_VALUE);

  /** So many cores in all, in JVMs that each have this heap and run so many tasks at once. */
  public static Resources of(int cores, long heapBytes, int tasksPerJvm) {
    return new Resources(
        cores, (long) (FILL * Math.max(heapBytes - SPARK_BYTES, heapBytes / 3) / tasksPerJvm));
  }

  /** The heap of a JVM with one core, whose batch takes so much. */
  public static long heapFor(long batchBytes) {
    return SPARK_BYTES + (long) (batchBytes / FILL);
  }
}
