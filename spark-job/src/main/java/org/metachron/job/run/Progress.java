package org.metachron.job.run;

import java.io.PrintWriter;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import org.metachron.job.plan.Amounts;

/** Tells the user how far a job is: on one line of a terminal, or else in plain lines. */
public final class Progress {
  private static final long FIRST_GAP = TimeUnit.SECONDS.toNanos(5);
  private static final long LONGEST_GAP = TimeUnit.MINUTES.toNanos(5);
  private static final int BAR = 20;

  /** Share times nanoseconds. Before that, the start-up of the kernels would set the estimate. */
  private static final double TRUSTED = 1e9;

  private final PrintWriter err;
  private final boolean terminal;
  private final boolean verbose;
  private final Set<String> warned = new HashSet<>();
  private final Map<String, Integer> batches = new TreeMap<>();
  private long start;
  private long printed;
  private double furthest;
  private boolean drawn;
  private String last = "";

  /** Progress on standard error. If verbose, it also names each batch's kernel. */
  public Progress(PrintWriter err, boolean terminal, boolean verbose) {
    this.err = err;
    this.terminal = terminal;
    this.verbose = verbose;
  }

  /** Prints a line of its own. */
  synchronized void say(String line) {
    if (drawn) {
      err.print("\r\033[K");
      drawn = false;
    }
    err.println(line);
    err.flush();
  }

  void begin() {
    start = System.nanoTime();
    printed = start;
  }

  /** Prints each warning once, and counts the batches of each kernel. */
  void hear(Tally tally) {
    Tally.drain(tally.warnings()).stream().filter(warned::add).forEach(this::say);
    for (String line : Tally.drain(tally.kernels())) {
      batches.merge(line.substring(0, line.indexOf(' ')), 1, Integer::sum);
      if (verbose) {
        say(line);
      }
    }
  }

  /**
   * Shows the state of the job, and returns it as a line.
   *
   * @param share of this job's planned cost
   */
  synchronized String show(long runsDone, long runs, double share) {
    long now = System.nanoTime();
    furthest = Math.min(0.999, Math.max(furthest, share));
    String line =
        (int) (100 * furthest)
            + "%, "
            + Amounts.count(runsDone)
            + " of "
            + Amounts.count(runs)
            + " runs done"
            + (now - start > FIRST_GAP && furthest * (now - start) > TRUSTED
                ? ", about "
                    + Amounts.time(Math.max(1e9, (now - start) * (1 - furthest) / furthest))
                    + " left"
                : "");
    if (terminal) {
      int filled = (int) (BAR * furthest);
      err.print("\r[" + "#".repeat(filled) + " ".repeat(BAR - filled) + "] " + line + "\033[K");
      err.flush();
      drawn = true;
    } else if (!line.equals(last)
        && now - printed > Math.min(LONGEST_GAP, Math.max(FIRST_GAP, (now - start) / 5))) {
      printed = now;
      last = line;
      say(line);
    }
    return line;
  }

  void end(long runs) {
    say(
        "Ran "
            + Amounts.count(runs)
            + (runs == 1 ? " run in " : " runs in ")
            + Amounts.time((double) (System.nanoTime() - start))
            + ". Batches by kernel: "
            + batches.entrySet().stream()
                .map(kernel -> kernel.getKey() + " " + Amounts.count(kernel.getValue()))
                .collect(Collectors.joining(", "))
            + ".");
  }
}
