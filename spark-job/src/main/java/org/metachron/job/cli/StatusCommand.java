package org.metachron.job.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.metachron.engine.kernel.KernelChoice;
import org.metachron.job.plan.Amounts;
import org.metachron.job.plan.Needs;
import org.metachron.job.plan.Pace;
import org.metachron.job.plan.Planner;
import org.metachron.job.store.Checkpoints;
import org.metachron.job.store.Lock;
import org.metachron.job.store.Manifest;
import org.metachron.job.store.Results;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(name = "status", description = "Say how many runs are done and left, and the time to go.")
@SuppressWarnings("NullAway.Init") // picocli sets the fields.
final class StatusCommand implements Callable<Integer> {
  @Spec CommandSpec spec;

  @Parameters(paramLabel = "DIR", description = "The folder that run writes.")
  String folder;

  @Override
  public Integer call() throws IOException {
    Results results = Sessions.results(folder);
    Manifest manifest = results.manifest();
    Results.Done done = results.done();
    PrintWriter out = spec.commandLine().getOut();
    results.unfinished().ifPresent(spec.commandLine().getErr()::println);
    out.println("study  " + manifest.studyName());
    out.println(
        "done   "
            + Amounts.count(done.count())
            + " of "
            + Amounts.count(manifest.runs())
            + " runs");
    out.println("left   " + Amounts.count(manifest.runs() - done.count()) + " runs");
    if (manifest.finished() && done.count() == manifest.runs()) {
      out.println("state  finished");
      return 0;
    }
    Planner planner =
        new Planner(
            manifest.study(),
            new Needs(manifest.conditions(), KernelChoice.AUTO),
            done,
            new Checkpoints(results.folder()).byRun());
    double nanos = planner.estimate(Long.MAX_VALUE).nanos() + planner.initialVelocityNanos();
    out.println(
        "to go  about "
            + Amounts.time(Pace.HERE * nanos)
            + " on one core"
            + (planner.saved().isEmpty()
                ? ""
                : ", with " + Amounts.count(planner.saved().size()) + " runs in checkpoints"));
    out.flush();
    Optional<Lock.Holder> holder = Lock.holder(results.folder());
    if (holder.isPresent() && holder.get().alive()) {
      String news = holder.get().news();
      out.println(
          "state  running as " + holder.get() + ": " + (news.isEmpty() ? "starting" : news));
    } else {
      out.println("state  not running; run the same command again to go on");
    }
    return 0;
  }
}
