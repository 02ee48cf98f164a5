package org.metachron.job.run;

import java.io.IOException;
import java.util.Iterator;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.hadoop.fs.Path;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.sql.SparkSession;
import org.metachron.job.store.Checkpoints;
import org.metachron.job.store.Derived;
import org.metachron.job.store.Manifest;
import org.metachron.job.store.Merge;
import org.metachron.job.store.Results;
import org.metachron.job.store.Table;
import org.metachron.job.store.Views;
import org.metachron.job.store.Workspace;

/** What follows the last run: few files, the derived tables, and a manifest that says so. */
final class Finisher {
  /** Merges staged at a time. They take disk space twice until they are committed. */
  private static final int AT_ONCE = 32;

  private Finisher() {}

  static Results finish(
      SparkSession spark,
      Workspace workspace,
      Address address,
      Manifest manifest,
      boolean replicated)
      throws IOException {
    Results results = new Results(workspace.folder(), manifest);
    long stored = results.done().count();
    if (stored != manifest.runs()) {
      throw new JobFailure(
          workspace.folder()
              + " holds "
              + stored
              + " runs, and the study has "
              + manifest.runs()
              + ". Files were added to its runs table or removed from it");
    }
    new Checkpoints(workspace.folder()).clear();
    List<Merge> merges = Merge.plan(workspace.folder(), results.tables());
    for (int from = 0; from < merges.size(); from += AT_ONCE) {
      merge(
          spark, workspace, address, merges.subList(from, Math.min(from + AT_ONCE, merges.size())));
    }
    Views.register(
        spark, results, results.tables().stream().filter(table -> !table.derived()).toList());
    for (Table table : results.tables()) {
      if (table.derived()) {
        Derived.store(spark, workspace, table, table == Table.ENSEMBLE_SERIES && !replicated);
      }
    }
    manifest.asFinished().write(workspace);
    return new Results(workspace.folder(), manifest.asFinished());
  }

  private static void merge(
      SparkSession spark, Workspace workspace, Address address, List<Merge> merges)
      throws IOException {
    Merge[] joins = merges.stream().filter(merge -> !merge.single()).toArray(Merge[]::new);
    Iterator<String> staged =
        JavaSparkContext.fromSparkContext(spark.sparkContext())
            .parallelize(
                IntStream.range(0, joins.length).boxed().toList(), Math.max(1, joins.length))
            .map(join -> joins[join].stage(address.open()).toString())
            .collect()
            .iterator();
    for (Merge merge : merges) {
      if (merge.single()) {
        merge.rename(workspace);
      } else {
        Merge.commit(workspace, new Path(staged.next()));
      }
    }
  }
}
