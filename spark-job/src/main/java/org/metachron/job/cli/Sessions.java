package org.metachron.job.cli;

import java.io.IOException;
import java.nio.file.Path;
import org.apache.hadoop.conf.Configuration;
import org.apache.spark.SparkConf;
import org.apache.spark.deploy.SparkHadoopUtil;
import org.apache.spark.sql.SparkSession;
import org.jspecify.annotations.Nullable;
import org.metachron.job.run.JobFailure;
import org.metachron.job.run.TaskSerializer;
import org.metachron.job.store.Folder;
import org.metachron.job.store.Results;

/** Starts Spark, once for each JVM, and only for the commands that need it. */
final class Sessions {
  private static final String VECTORS = "--add-modules=jdk.incubator.vector";

  private static @Nullable SparkSession session;
  private static boolean strict;

  private Sessions() {}

  /** Hadoop's configuration, with Spark's spark.hadoop.* settings. */
  static Configuration hadoop() {
    return SparkHadoopUtil.get().newConfiguration(new SparkConf());
  }

  /** The results in the folder that a user named. */
  static Results results(String folder) throws IOException {
    return Results.open(Folder.named(folder, hadoop()));
  }

  /** A session for a job, whose Kryo takes only registered classes. */
  static SparkSession forJob() {
    return open(true);
  }

  /** A session for queries. A user's SQL can send classes that nobody could list beforehand. */
  static SparkSession forQueries() {
    return open(false);
  }

  private static synchronized SparkSession open(boolean registered) {
    if (session == null || strict != registered) {
      stop();
      checkVersions();
      strict = registered;
      session = SparkSession.builder().config(conf(registered)).getOrCreate();
    }
    // Views and settings of one command do not reach the next.
    return session.newSession();
  }

  static synchronized boolean started() {
    return session != null;
  }

  static synchronized void stop() {
    if (session != null) {
      session.stop();
      session = null;
    }
  }

  private static void checkVersions() {
    String spark = org.apache.spark.package$.MODULE$.SPARK_VERSION();
    if (!spark.matches("(3\\.5|4)\\..*")) {
      throw new JobFailure(
          "Spark "
              + spark
              + " does not fit: Metachron needs Spark 3.5 or 4. Point SPARK_HOME at one of those.");
    }
    if (spark.startsWith("3.") && Runtime.version().feature() > 22) {
      throw new JobFailure(
          "Spark "
              + spark
              + " does not start on Java "
              + Runtime.version().feature()
              + ". Point JAVA_HOME at Java 17 or 21, or SPARK_HOME at Spark 4.");
    }
  }

  private static SparkConf conf(boolean registered) {
    SparkConf conf = new SparkConf();
    conf.setIfMissing("spark.master", "local[*]").setIfMissing("spark.app.name", "metachron");
    if (conf.get("spark.master").startsWith("local")) {
      conf.set("spark.driver.bindAddress", "127.0.0.1").set("spark.driver.host", "127.0.0.1");
    }
    if (conf.get("spark.master").matches("local(\\[.*)?")) {
      // Spark would take its own JVM for lost after a pause, such as Ctrl-Z or a closed laptop.
      conf.setIfMissing("spark.network.timeout", "20d");
    }
    String options = conf.get("spark.executor.extraJavaOptions", "");
    // The serial collector, the default with one visible processor, stalls heartbeats for seconds.
    String collector =
        (options + conf.get("spark.executor.defaultJavaOptions", ""))
                .matches(".*-XX:\\+Use\\w+GC.*")
            ? ""
            : " -XX:+UseG1GC";
    return conf.set("spark.executor.extraJavaOptions", VECTORS + collector + " " + options)
        .set("spark.serializer", "org.apache.spark.serializer.KryoSerializer")
        .set("spark.kryo.registrator", TaskSerializer.class.getName())
        .set("spark.kryo.registrationRequired", Boolean.toString(registered))
        .setIfMissing("spark.ui.enabled", "false")
        .set("spark.ui.showConsoleProgress", "false")
        .setIfMissing("spark.ui.retainedTasks", "1000")
        .setIfMissing(
            "spark.sql.warehouse.dir",
            Path.of(System.getProperty("java.io.tmpdir"), "metachron-warehouse").toUri().toString())
        .set("spark.sql.adaptive.coalescePartitions.parallelismFirst", "false")
        .setIfMissing(
            "spark.sql.shuffle.partitions",
            conf.get("spark.master").startsWith("local") ? "16" : "200")
        .set("spark.sql.jsonGenerator.ignoreNullFields", "false")
        .setIfMissing("spark.sql.autoBroadcastJoinThreshold", registered ? "-1" : "10m");
  }
}
