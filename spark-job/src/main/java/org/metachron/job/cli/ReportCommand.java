package org.metachron.job.cli;

import java.io.IOException;
import java.util.concurrent.Callable;
import org.metachron.job.report.Report;
import org.metachron.job.store.Results;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
    name = "report",
    description = "Write DIR/report.html: a study's charts, in one offline page.")
@SuppressWarnings("NullAway.Init") // picocli sets the fields.
final class ReportCommand implements Callable<Integer> {
  @Spec CommandSpec spec;

  @Parameters(paramLabel = "DIR", description = "The folder that run wrote.")
  String folder;

  @Override
  public Integer call() throws IOException {
    Results results = Sessions.results(folder);
    results.unfinished().ifPresent(spec.commandLine().getErr()::println);
    // The page is read later and from anywhere, so its commands name the folder in full.
    String replay = Shell.launcher() + " replay " + Shell.quote(results.folder().toString());
    Report.write(results, replay, Sessions::forQueries);
    spec.commandLine().getOut().println(results.folder() + "/" + Report.FILE);
    return 0;
  }
}
