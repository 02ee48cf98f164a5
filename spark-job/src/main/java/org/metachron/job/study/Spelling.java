package org.metachron.job.study;

import java.util.Collection;
import java.util.Locale;
import java.util.Optional;

/** Compares words as people type them, and finds the one that a typing mistake was meant to be. */
public final class Spelling {
  private static final int SHORTEST_ABBREVIATION = 3;

  private Spelling() {}

  /**
   * The known word that is nearest, in any letter case, if one is close: a third of its letters may
   * be wrong, or one word may be part of the other. Of equally near words the first wins.
   */
  public static Optional<String> nearest(String word, Collection<String> known) {
    String typed = fold(word);
    Optional<String> nearest = Optional.empty();
    int least = Integer.MAX_VALUE;
    for (String candidate : known) {
      String meant = fold(candidate);
      int distance = distance(typed, meant);
      boolean close =
          distance <= Math.max(1, meant.length() / 3)
              || abbreviates(typed, meant)
              || abbreviates(meant, typed);
      if (close && distance < least) {
        least = distance;
        nearest = Optional.of(candidate);
      }
    }
    return nearest;
  }

  /** The fix for an unknown word: the nearest known one, if any, and all that are allowed. */
  static String advice(String word, Collection<String> known) {
    String all = String.join(", ", known);
    return nearest(word, known)
        .map(meant -> "did you mean " + meant + "? The choices are " + all)
        .orElse("use one of " + all);
  }

  /** Lower case in any locale, with the dotted and dotless i of Turkish keyboards as plain i. */
  static String fold(String word) {
    return word.strip().replace('İ', 'i').replace('ı', 'i').toLowerCase(Locale.ROOT);
  }

  private static boolean abbreviates(String part, String whole) {
    return part.length() >= SHORTEST_ABBREVIATION && whole.contains(part);
  }

  /** The optimal string alignment distance: insertions, deletions, changes and swaps count 1. */
  private static int distance(String a, String b) {
    int[] twoBack = new int[b.length() + 1];
    int[] previous = twoBack;
    for (int i = 0; i <= a.length(); i++) {
      int[] row = new int[b.length() + 1];
      for (int j = 0; j <= b.length(); j++) {
        if (i == 0 || j == 0) {
          row[j] = i + j;
          continue;
        }
        int change = a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1;
        row[j] = Math.min(previous[j - 1] + change, Math.min(previous[j], row[j - 1]) + 1);
        if (i > 1
            && j > 1
            && a.charAt(i - 1) == b.charAt(j - 2)
            && a.charAt(i - 2) == b.charAt(j - 1)) {
          row[j] = Math.min(row[j], twoBack[j - 2] + 1);
        }
      }
      twoBack = previous;
      previous = row;
    }
    return previous[b.length()];
  }
}
