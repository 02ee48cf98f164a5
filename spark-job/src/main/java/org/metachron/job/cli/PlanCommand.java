package org.metachron.job.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.util.Map;
import java.util.concurrent.Callable;
import org.metachron.job.plan.Amounts;
import org.metachron.job.plan.Continuation;
import org.metachron.job.plan.Estimate;
import org.metachron.job.plan.Needs;
import org.metachron.job.plan.Pace;
import org.metachron.job.plan.Planner;
import org.metachron.job.plan.Resources;
import org.metachron.job.store.Conditions;
import org.metachron.job.store.Results;
import org.metachron.job.store.Table;
import org.metachron.job.study.Study;
import org.metachron.job.study.StudyFile;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

@Command(
    name = "plan",
    description = "Estimate a study's runs, core-hours, memory and disk. Starts nothing.",
    footer =
        "%nThe time is for cores like this machine's, which it times for a second. With --out, it is that of the runs which the folder still lacks.")
@SuppressWarnings("NullAway.Init") // picocli sets the fields.
final class PlanCommand implements Callable<Integer> {
  /** Starting Spark, compiling the kernels and merging the tables. */
  private static final double START_NANOS = 30e9;

  /** What a JVM with Spark holds beside its heap. */
  private static final double JVM_BYTES = 400e6;

  private static final double TABLE_BYTES = 5e3;
  private static final double HOUR = 3600e9;

  @Spec CommandSpec spec;
  @Mixin StudyArguments arguments;

  @Override
  public Integer call() throws IOException {
    Study study = StudyFile.parse(arguments.read(), arguments.file);
    Needs needs = new Needs(Conditions.of(study), arguments.kernel);
    Planner planner =
        arguments.out == null
            ? new Planner(study, needs, Results.Done.NONE, Map.of())
            : Continuation.plan(study, arguments.folder(), arguments.kernel);
    Estimate estimate = planner.estimate(Long.MAX_VALUE);
    double nanos =
        estimate.runs() == 0
            ? 0
            : Pace.HERE * (estimate.nanos() + planner.initialVelocityNanos() + START_NANOS);
    double longest = Pace.HERE * estimate.longestNanos();
    int cores = Runtime.getRuntime().availableProcessors();
    double disk =
        TABLE_BYTES * Table.of(study.recording()).size()
            + study
                .ensembles()
                .mapToDouble(each -> (double) needs.diskBytes(each.setting(), each.replicates()))
                .sum();
    PrintWriter out = spec.commandLine().getOut();
    out.println(
        "runs        "
            + Amounts.count(study.runCount())
            + " ("
            + Amounts.count(study.settingCount())
            + " settings"
            + (estimate.runs() < study.runCount()
                ? ", " + Amounts.count(estimate.runs()) + " runs left)"
                : ")"));
    out.println(
        "core-hours  "
            + Amounts.rough(nanos / HOUR)
            + " (about "
            + Amounts.time(Math.max(nanos / cores, longest))
            + " on this machine's "
            + cores
            + (cores == 1 ? " core" : " cores")
            + "; no number of cores takes under "
            + Amounts.time(longest)
            + ")");
    out.println(
        "memory      at least "
            + Amounts.bytes(JVM_BYTES + Resources.heapFor(estimate.fullHeapBytes()))
            + " for one core, and "
            + Amounts.bytes(estimate.fullHeapBytes() / Resources.FILL)
            + " for each further one");
    out.println("disk        " + Amounts.bytes(disk));
    return 0;
  }
}
