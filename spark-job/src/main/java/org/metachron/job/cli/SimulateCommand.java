package org.metachron.job.cli;

import java.io.IOException;
import java.util.concurrent.Callable;
import org.metachron.engine.model.EnergyRule;
import org.metachron.engine.model.RunSpec;
import org.metachron.engine.model.Setting;
import org.metachron.engine.observe.InitialVelocityRecipe;
import org.metachron.job.study.Notation;
import org.metachron.job.study.StudyFile;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
    name = "simulate",
    description = "Run one setting without Spark, and draw it if asked.",
    footer = "%nExample: metachron simulate \"50x50, USL, DAU, TO, 16%%, 0.5\" --movie m.gif")
@SuppressWarnings("NullAway.Init") // picocli sets the fields.
final class SimulateCommand implements Callable<Integer> {
  @Spec CommandSpec spec;

  // Several words, so that a setting typed without quotes works too.
  @Parameters(
      arity = "1..*",
      paramLabel = "SETTING",
      hideParamSyntax = true,
      description = "Size, lattice, update scheme, boundary, mucus, epsilon and unciliated share.")
  String[] words;

  @Option(
      names = "--iterations",
      paramLabel = "N",
      description = "The run's length (default: 2000).")
  String iterations = "2000";

  @Option(
      names = "--seed",
      paramLabel = "N",
      description = "As in a study file (default: ${DEFAULT-VALUE}).")
  String seed = Long.toString(StudyFile.DEFAULT_SEED);

  @Option(names = "--replicate", paramLabel = "N", description = "Counted from 0 (default: 0).")
  String replicate = "0";

  @Option(
      names = "--average-last",
      paramLabel = "N",
      description =
          "The last iterations that give the velocity, at most half of the run (default: ${DEFAULT-VALUE}).")
  String averageLast = Integer.toString(StudyFile.DEFAULT_AVERAGE_LAST);

  @Option(
      names = "--energy-rule",
      paramLabel = "RULE",
      description = "One of ${COMPLETION-CANDIDATES} (default: actual).")
  EnergyRule energyRule = EnergyRule.ACTUAL;

  @Option(
      names = "--initial-velocity",
      paramLabel = "RECIPE",
      description = "One of ${COMPLETION-CANDIDATES} (default: ${DEFAULT-VALUE}).")
  InitialVelocityRecipe recipe = InitialVelocityRecipe.SAMPLED;

  @Mixin SingleRun single;

  @Override
  public Integer call() throws IOException {
    Setting setting =
        Notation.parse(String.join(" ", words), count("--iterations", iterations), energyRule);
    RunSpec run =
        new RunSpec(
            Notation.wholeNumber("--seed", seed, Long.MIN_VALUE, Long.MAX_VALUE),
            setting,
            (int) Notation.wholeNumber("--replicate", replicate, 0, Integer.MAX_VALUE));
    single.perform(run, count("--average-last", averageLast), recipe, spec.commandLine());
    return 0;
  }

  private static int count(String option, String text) {
    return (int) Notation.wholeNumber(option, text, 1, Setting.MAX_ITERATIONS);
  }
}
