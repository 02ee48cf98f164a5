package org.metachron.job.study;

import java.math.BigDecimal;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.metachron.engine.model.EnergyRule;
import org.metachron.engine.model.Grid;
import org.metachron.engine.model.Setting;

/** Reads settings and numbers from the command line, by the rules of study files. */
public final class Notation {
  private static final String FORM =
      "write size, lattice, update scheme, boundary, mucus, epsilon and optionally the unciliated"
          + " share, with decimal points, as in \"50x50, USL, DAU, TO, 16%, 0.5, 0%\"";
  private static final Pattern TIGHT_COMMA = Pattern.compile("(?<![\\d.])\\d++,\\d++(?![.\\d])");
  private static final Pattern COMMA_IN_EPSILON = Pattern.compile("(?:[^,]*+,){5} *(0,\\d*[1-9])");

  private Notation() {}

  /**
   * A setting in the paper's notation, such as {@code (50×50, USL, DAU, TO, 16%, 0.5, 0%)}.
   *
   * @throws InputException naming the wrong item and the fix
   */
  public static Setting parse(String text, int iterations, EnergyRule rule) {
    Place place = new Place("setting \"" + Place.excerpt(text) + "\"");
    String list = unwrap(Typography.plain(text).replace('\n', ' ').strip());
    refuseDecimalComma(list, place);
    String[] items = list.split(",", -1);
    if (items.length < 6 || items.length > 7) {
      throw place.mistake("a setting has 6 or 7 items, and this has " + items.length, FORM);
    }
    Grid grid =
        place.checked(
            () ->
                read(Parameter.SIZE, items[0], place)
                    .grid(
                        read(Parameter.LATTICE, items[1], place),
                        read(Parameter.BOUNDARY, items[3], place)));
    return place.checked(
        () ->
            new Setting(
                grid,
                read(Parameter.UPDATE_SCHEME, items[2], place),
                read(Parameter.MUCUS, items[4], place),
                read(Parameter.EPSILON, items[5], place),
                items.length == 7 ? read(Parameter.UNCILIATED, items[6], place) : BigDecimal.ZERO,
                rule,
                iterations));
  }

  /**
   * A whole number from {@code min} to {@code max}, such as 1500, 1e5 or 100_000.
   *
   * @param what what messages call it, such as {@code --iterations}
   * @throws InputException if the text is no such number
   */
  public static long wholeNumber(String what, String text, long min, long max) {
    return new Value(Typography.plain(text), new Place(what)).whole(min, max);
  }

  private static String unwrap(String text) {
    boolean wrapped = text.length() > 1 && text.matches("\\(.*\\)|\".*\"|'.*'");
    return wrapped ? text.substring(1, text.length() - 1).strip() : text;
  }

  /**
   * The last item is optional, so "16%, 0,5" could be epsilon 0.5, or epsilon 0 with 5% unciliated
   * cells. Only a space after the comma or a percent sign after the 5 settles that.
   */
  private static void refuseDecimalComma(String list, Place place) {
    Matcher epsilon = COMMA_IN_EPSILON.matcher(list);
    if (epsilon.matches()) {
      throw ListCommas.ambiguous(epsilon.group(1), false, place);
    }
    Matcher comma = TIGHT_COMMA.matcher(list);
    while (comma.find()) {
      String rest = list.substring(comma.end());
      if (list.contains(", ") && !rest.equals("%")) {
        throw ListCommas.ambiguous(comma.group(), false, place);
      }
    }
  }

  private static <T extends Comparable<T>> T read(
      Parameter<T> parameter, String item, Place place) {
    return parameter.reader().apply(new Value(item, place.key(parameter.key())));
  }
}
