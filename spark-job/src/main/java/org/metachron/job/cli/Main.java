package org.metachron.job.cli;

import java.io.BufferedWriter;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import org.apache.hadoop.fs.FSError;
import org.metachron.engine.model.RunSpec;
import org.metachron.job.run.JobFailure;
import org.metachron.job.store.Manifest;
import org.metachron.job.study.InputException;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ScopeType;

/** The {@code metachron} command. */
@Command(
    name = "metachron",
    description = "Simulates how ciliated cells organise themselves to carry mucus.",
    footer = "%nStart with: metachron run conf/quickstart.toml",
    mixinStandardHelpOptions = true,
    scope = ScopeType.INHERIT,
    versionProvider = Main.Version.class,
    subcommands = {
      RunCommand.class,
      PlanCommand.class,
      StatusCommand.class,
      StopCommand.class,
      SqlCommand.class,
      ReportCommand.class,
      SimulateCommand.class,
      ReplayCommand.class,
    })
public final class Main {
  private static final int MISTAKE = 2;
  private static final int FAILURE = 1;

  @Option(
      names = "--verbose",
      scope = ScopeType.INHERIT,
      description = "Show Spark's logs, each batch's kernel, and stack traces.")
  boolean verbose;

  private Main() {}

  /** Runs a command, and exits with 0 on success, 2 on a mistake in the input, or else 1. */
  public static void main(String[] args) {
    PrintWriter out =
        new PrintWriter(
            new BufferedWriter(new OutputStreamWriter(System.out, StandardCharsets.UTF_8)));
    PrintWriter err =
        new PrintWriter(new OutputStreamWriter(System.err, StandardCharsets.UTF_8), true);
    int code = execute(out, err, args);
    if (code == 0 && System.out.checkError()) {
      err.println("Cannot write to standard output: its disk is full, or its reader has gone.");
      code = FAILURE;
    }
    Yarn.end(code);
    Sessions.stop();
    // YARN takes any exit from a driver for a failure, even with code 0.
    if (code != 0) {
      System.exit(code);
    }
  }

  /** Runs a command in this JVM, and returns its exit code. */
  static int execute(PrintWriter out, PrintWriter err, String... args) {
    Main main = new Main();
    CommandLine line =
        new CommandLine(main)
            .setOut(out)
            .setErr(err)
            .setExpandAtFiles(false)
            .setOverwrittenOptionsAllowed(true)
            .setCaseInsensitiveEnumValuesAllowed(true)
            .setParameterExceptionHandler((e, unused) -> usage(e))
            .setExecutionStrategy(
                parsed -> {
                  Logs.configure(main.verbose);
                  return new CommandLine.RunLast().execute(parsed);
                })
            .setExecutionExceptionHandler((e, command, parsed) -> main.fail(e, err));
    try {
      return line.execute(args);
    } catch (OutOfMemoryError | LinkageError | FSError e) {
      return main.fail(e, err);
    } finally {
      out.flush();
      err.flush();
    }
  }

  private static int usage(ParameterException e) {
    PrintWriter err = e.getCommandLine().getErr();
    err.println(e.getMessage());
    CommandLine.UnmatchedArgumentException.printSuggestions(e, err);
    err.println("See: " + e.getCommandLine().getCommandSpec().qualifiedName() + " --help");
    return MISTAKE;
  }

  private int fail(Throwable e, PrintWriter err) {
    if (verbose) {
      e.printStackTrace(err);
    }
    String message =
        e instanceof InputException ? String.valueOf(e.getMessage()) : JobFailure.explain(e);
    err.println(message);
    Yarn.noteFailure(message);
    return e instanceof InputException ? MISTAKE : FAILURE;
  }

  static final class Version implements CommandLine.IVersionProvider {
    @Override
    public String[] getVersion() {
      String release = Main.class.getPackage().getImplementationVersion();
      return new String[] {
        "Metachron "
            + (release == null ? "(unpackaged)" : release)
            + ", model version "
            + RunSpec.MODEL_VERSION
            + ", format version "
            + Manifest.FORMAT_VERSION
      };
    }
  }
}
