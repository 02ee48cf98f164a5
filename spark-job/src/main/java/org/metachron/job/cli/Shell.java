package org.metachron.job.cli;

import java.util.Objects;

/** Commands for the user to paste. */
final class Shell {
  private Shell() {}

  /** The launcher as the user called it. */
  static String launcher() {
    return quote(
        Objects.requireNonNullElse(System.getenv("METACHRON_LAUNCHER"), "submit/metachron"));
  }

  /** One word for a POSIX shell, whatever the text. */
  static String quote(String text) {
    return text.matches("[\\w./:+,@=%-]+") ? text : "'" + text.replace("'", "'\\''") + "'";
  }
}
