package org.metachron.job.study;

import java.util.Locale;
import java.util.function.Supplier;

/** Where a user typed something, as the start of a message: a file's line and key, or a flag. */
record Place(String description) {
  private static final int MOST_ECHOED = 80;

  static Place line(String file, int line) {
    return new Place(file + ", line " + line);
  }

  Place key(String key) {
    return new Place(description + ", " + excerpt(key));
  }

  InputException mistake(String cause, String fix) {
    return new InputException(description + ": " + cause + "; " + fix);
  }

  /** Makes one of the engine's values, whose refusals already give the cause and the fix. */
  <T> T checked(Supplier<T> constructor) {
    try {
      return constructor.get();
    } catch (IllegalArgumentException e) {
      throw new InputException(description + ": " + e.getMessage(), e);
    }
  }

  /** A user's text, cut to fit one line of a message. */
  static String excerpt(String text) {
    String line = text.replaceAll("\\p{Cc}", " ").strip();
    return line.length() > MOST_ECHOED ? line.substring(0, MOST_ECHOED) + "..." : line;
  }

  /** A count for a message, such as 10,000. */
  static String grouped(Number count) {
    return String.format(Locale.ROOT, "%,d", count);
  }
}
