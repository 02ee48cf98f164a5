package org.metachron.job.plan;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Locale;

/** Counts, times and sizes as people read them, the same in every locale. */
public final class Amounts {
  private Amounts() {}

  /** With thousands separators. */
  public static String count(long count) {
    return String.format(Locale.ROOT, "%,d", count);
  }

  /** To two significant digits. */
  public static String rough(double value) {
    return BigDecimal.valueOf(value).round(new MathContext(2)).stripTrailingZeros().toPlainString();
  }

  /** In seconds, minutes or hours. */
  public static String time(double nanos) {
    long seconds = Math.round(nanos / 1e9);
    if (seconds < 100) {
      return seconds + " s";
    }
    return seconds < 6000 ? Math.round(seconds / 60.0) + " min" : rough(seconds / 3600.0) + " h";
  }

  /** In kB, MB or GB. */
  public static String bytes(double bytes) {
    if (bytes < 1e6) {
      return rough(bytes / 1e3) + " kB";
    }
    return bytes < 1e9 ? rough(bytes / 1e6) + " MB" : rough(bytes / 1e9) + " GB";
  }
}
