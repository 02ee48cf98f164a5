package org.metachron.job.study;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Refuses lists in which a comma between digits may be a decimal comma or a thousands separator.
 * Most such commas are plain separators, as in [0,5,10] and [16,32], so it takes a further sign.
 */
final class ListCommas {
  private static final List<String> WHOLE_KEYS = List.of("size", "fields_at");
  private static final Pattern LOOSE_COMMA = Pattern.compile(",\\s++|\\s,");
  private static final Pattern PAIR = Pattern.compile("(\\d{1,20}),(\\d{1,20}) *%?");
  private static final Pattern THOUSANDS = Pattern.compile("[1-9]\\d{0,2},\\d{3}");
  private static final Pattern LEADING_ZERO = Pattern.compile("(?<!\\d)\\d++,0\\d++");
  private static final Pattern AFTER_ZERO =
      Pattern.compile("(?<![\\d.])(0,(\\d{0,19}[1-9])),(\\d{1,20})");

  private ListCommas() {}

  /** Checks the text between a list's brackets. */
  static void check(String key, String content, Place place) {
    boolean whole = WHOLE_KEYS.contains(Table.normalise(key));
    Matcher leadingZero = LEADING_ZERO.matcher(content);
    if (leadingZero.find()) {
      throw ambiguous(leadingZero.group(), whole, place);
    }
    List<String> groups =
        Arrays.stream(LOOSE_COMMA.split(content.strip())).map(String::strip).toList();
    if (whole) {
      checkThousands(groups, place);
    } else if (!content.contains(".")) {
      checkDecimals(groups, place);
    }
  }

  /** Refuses [100, 1,500]. */
  private static void checkThousands(List<String> groups, Place place) {
    for (String group : groups) {
      if (groups.size() > 1 && THOUSANDS.matcher(group).matches()) {
        throw ambiguous(group, true, place);
      }
    }
  }

  /** Refuses [0,5, 1, 2], [0,5] and [0,5,1,2]. */
  private static void checkDecimals(List<String> groups, Place place) {
    for (String group : groups) {
      Matcher pair = PAIR.matcher(group);
      if (pair.matches() && (groups.size() > 1 || readsAsDecimal(pair.group(1), pair.group(2)))) {
        throw ambiguous(group, false, place);
      }
      Matcher run = AFTER_ZERO.matcher(group);
      while (run.find()) {
        if (descends(run.group(2), run.group(3))) {
          throw ambiguous(run.group(1), false, place);
        }
      }
    }
  }

  /** True for 0,25 and 2,5 and 12,3; false for 0,10 and 16,32, and for 0,1, the ends of epsilon. */
  private static boolean readsAsDecimal(String before, String after) {
    if (after.endsWith("0")) {
      return false;
    }
    return before.equals("0") ? !after.equals("1") : after.equals("5") || descends(before, after);
  }

  private static boolean descends(String first, String second) {
    return new BigInteger(first).compareTo(new BigInteger(second)) > 0;
  }

  /** The refusal of two numbers that may be one: a whole number, or else a decimal. */
  static InputException ambiguous(String pair, boolean whole, Place place) {
    String shown = Place.excerpt(pair);
    return place.mistake(
        "the comma in \"" + shown + "\" is ambiguous",
        "write %s for one number, or \"%s\" with a space for two"
            .formatted(shown.replace(",", whole ? "" : "."), shown.replace(",", ", ")));
  }
}
