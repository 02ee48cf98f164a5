package org.metachron.job.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;
import org.metachron.engine.kernel.KernelChoice;
import org.metachron.engine.model.RunSpec;
import org.metachron.engine.model.Setting;
import org.metachron.engine.observe.InitialVelocity;
import org.metachron.engine.observe.InitialVelocityRecipe;
import org.metachron.engine.observe.Recording;
import org.metachron.engine.observe.RunResult;
import org.metachron.engine.observe.Simulation;
import org.metachron.job.picture.Camera;
import org.metachron.job.picture.Shots;
import org.metachron.job.plan.Amounts;
import org.metachron.job.store.RunRows;
import picocli.CommandLine;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** What {@code simulate} and {@code replay} share: one run in this JVM, drawn and printed. */
final class SingleRun {
  private static final long FIRST_PROGRESS = TimeUnit.SECONDS.toNanos(5);

  @Mixin PictureOptions pictures = new PictureOptions();

  @Option(
      names = "--kernel",
      paramLabel = "KERNEL",
      description = "One of ${COMPLETION-CANDIDATES} (default: auto). All give the same numbers.")
  KernelChoice kernel = KernelChoice.AUTO;

  @Option(
      names = "--format",
      paramLabel = "FORMAT",
      description =
          "One of ${COMPLETION-CANDIDATES} (default: table). csv and json give the row of the runs table.")
  Format format = Format.TABLE;

  /** Makes the run, writes its pictures and prints its result. */
  RunResult perform(RunSpec run, int averageLast, InitialVelocityRecipe recipe, CommandLine line)
      throws IOException {
    Setting setting = run.setting();
    Shots shots = pictures.shots(setting);
    RunResult result;
    try (Camera camera = Camera.open(setting, shots)) {
      Simulation simulation = Simulation.start(List.of(run), averageLast, Recording.NONE, kernel);
      iterate(simulation, setting.iterations(), camera, line.getErr());
      camera.finish();
      result = simulation.result(0, InitialVelocity.of(run.seed(), setting, recipe));
    }
    print(result, line);
    line.getOut().flush();
    PictureOptions.announce(shots, setting, line.getErr());
    return result;
  }

  private static void iterate(Simulation simulation, int iterations, Camera camera, PrintWriter err)
      throws IOException {
    long start = System.nanoTime();
    long due = FIRST_PROGRESS;
    camera.see(simulation);
    while (!simulation.finished()) {
      simulation.step();
      camera.see(simulation);
      long spent = System.nanoTime() - start;
      int done = simulation.iteration();
      if (spent > due && done < iterations) {
        due = spent + Math.max(FIRST_PROGRESS, spent / 5);
        String left = Amounts.time((double) spent * (iterations - done) / done);
        err.println(
            "Iteration "
                + Amounts.count(done)
                + " of "
                + Amounts.count(iterations)
                + ", about "
                + left
                + " left");
      }
    }
  }

  private void print(RunResult result, CommandLine line) throws IOException {
    if (format == Format.TABLE) {
      RunSheet.print(result, line.getOut());
      return;
    }
    Map<String, @Nullable Object> row = RunRows.named(result);
    List<@Nullable Object> values = new ArrayList<>(row.values());
    format.print(
        List.copyOf(row.keySet()), List.of(values).iterator(), line.getOut(), line.getErr());
  }
}
