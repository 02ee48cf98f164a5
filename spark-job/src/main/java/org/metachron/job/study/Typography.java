package org.metachron.job.study;

/** Undoes what word processors, mail programs and PDF viewers do to pasted text. */
final class Typography {
  private Typography() {}

  /** The text with plain quotes, spaces and minus signs, on the same lines. */
  static String plain(String text) {
    return text.replaceAll("[“”„‟«»]", "\"")
        .replaceAll("[‘’‚‛]", "'")
        .replaceAll("[\\u2010-\\u2014\\u2212]", "-")
        .replaceAll("\\p{Cf}", "")
        .replaceAll("[\\p{Z}\\p{Cc}&&[^\n]]", " ");
  }
}
