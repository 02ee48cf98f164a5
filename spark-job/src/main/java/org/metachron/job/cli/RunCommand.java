package org.metachron.job.cli;

import java.io.IOException;
import java.util.concurrent.Callable;
import org.metachron.job.run.Job;
import org.metachron.job.run.Progress;
import org.metachron.job.store.Results;
import org.metachron.job.study.Study;
import org.metachron.job.study.StudyFile;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParentCommand;
import picocli.CommandLine.Spec;

@Command(
    name = "run",
    description = "Run a study, or what an earlier job left of it.",
    footer = "%nThe launcher passes options such as --master and --conf on to spark-submit.")
@SuppressWarnings("NullAway.Init") // picocli sets the fields.
final class RunCommand implements Callable<Integer> {
  @Spec CommandSpec spec;
  @ParentCommand Main main;
  @Mixin StudyArguments arguments;

  @Override
  public Integer call() throws IOException {
    byte[] bytes = arguments.read();
    Study study = StudyFile.parse(bytes, arguments.file);
    // Java cannot tell whether standard error is a terminal, so the launcher does.
    boolean terminal = "1".equals(System.getenv("METACHRON_TERMINAL"));
    Progress progress =
        new Progress(spec.commandLine().getErr(), terminal && !main.verbose, main.verbose);
    String text = StudyFile.decode(bytes, arguments.file);
    Results results =
        new Job(study, arguments.name(), text, arguments.folder(), arguments.kernel, progress)
            .run(Sessions::forJob);
    Summary.of(results).print(spec.commandLine().getOut(), arguments.outName());
    return 0;
  }
}
