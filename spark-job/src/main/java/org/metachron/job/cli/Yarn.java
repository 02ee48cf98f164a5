package org.metachron.job.cli;

import org.metachron.job.run.JobFailure;

/**
 * Tells YARN how a command ended, if the driver runs on one of its nodes. It ignores exit codes.
 */
final class Yarn {
  private static String failure = "The driver's log has the cause.";

  private Yarn() {}

  /** Keeps a message for YARN's report, which the user sees without fetching any log. */
  static void noteFailure(String message) {
    failure = message;
  }

  /** Returns on success or away from YARN, and else throws what YARN is to report. */
  static void end(int code) {
    if (!"yarn".equals(System.getProperty("spark.master"))
        || !"cluster".equals(System.getProperty("spark.submit.deployMode"))) {
      return;
    }
    // A driver that never started Spark counts as failed, even if it had nothing to do.
    if (!Sessions.started()) {
      Sessions.forJob();
    }
    Sessions.stop();
    if (code != 0) {
      JobFailure report = new JobFailure(failure);
      report.setStackTrace(new StackTraceElement[0]);
      throw report;
    }
  }
}
