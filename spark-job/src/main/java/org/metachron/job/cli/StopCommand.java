package org.metachron.job.cli;

import java.io.IOException;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.metachron.job.store.Folder;
import org.metachron.job.store.Lock;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
    name = "stop",
    description = "Ask the job that writes a folder to save checkpoints and end.")
@SuppressWarnings("NullAway.Init") // picocli sets the fields.
final class StopCommand implements Callable<Integer> {
  @Spec CommandSpec spec;

  @Parameters(paramLabel = "DIR", description = "The folder that run writes.")
  String folder;

  @Override
  public Integer call() throws IOException {
    Folder results = Sessions.results(folder).folder();
    Optional<Lock.Holder> holder = Lock.holder(results);
    if (holder.isPresent()) {
      holder.get().workspace().requestStop();
    }
    spec.commandLine()
        .getOut()
        .println(
            holder
                .map(job -> "Asked " + job + " to write checkpoints and end.")
                .orElse("No job is writing " + results + "."));
    return 0;
  }
}
