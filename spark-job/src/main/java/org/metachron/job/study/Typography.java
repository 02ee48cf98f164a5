package org.metachron.job.study;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Undoes what word processors, mail programs and PDF viewers do to pasted text. */
final class Typography {
  // Unicode normalisation would cover these too, but would also turn 10⁵ into 105.
  private static final Pattern FULL_WIDTH = Pattern.compile("[\\uFF01-\\uFF5E]");
  private static final int FULL_WIDTH_OFFSET = 0xFF01 - '!';

  private Typography() {}

  /** The text with plain letters, quotes, spaces and minus signs, on the same lines. */
  static String plain(String text) {
    return FULL_WIDTH
        .matcher(text)
        .replaceAll(
            wide ->
                Matcher.quoteReplacement(
                    Character.toString(wide.group().charAt(0) - FULL_WIDTH_OFFSET)))
        .replaceAll("[“”„‟«»]", "\"")
        .replaceAll("[‘’‚‛]", "'")
        .replaceAll("[\\u2010-\\u2014\\u2212]", "-")
        .replaceAll("\\p{Cf}", "")
        .replaceAll("[\\p{Z}\\p{Cc}&&[^\n]]", " ");
  }
}
