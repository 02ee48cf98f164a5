package org.metachron.job.run;

import java.io.IOException;
import java.io.Serializable;
import org.apache.hadoop.fs.Path;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.broadcast.Broadcast;
import org.apache.spark.util.SerializableConfiguration;
import org.metachron.job.store.Folder;
import org.metachron.job.store.Workspace;

/** How an executor finds the job's workspace. */
record Address(String folder, String job, Broadcast<SerializableConfiguration> hadoop)
    implements Serializable {
  static Address of(JavaSparkContext spark, Workspace workspace) {
    return new Address(
        workspace.folder().root().toString(),
        workspace.job(),
        spark.broadcast(new SerializableConfiguration(spark.hadoopConfiguration())));
  }

  Workspace open() throws IOException {
    return new Workspace(new Folder(new Path(folder), hadoop.value().value()), job);
  }
}
