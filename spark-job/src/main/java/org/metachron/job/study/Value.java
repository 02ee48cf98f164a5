package org.metachron.job.study;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import org.metachron.engine.model.Grid;
import org.metachron.engine.model.Setting;

/** One value as it was typed. Numbers are read from these digits, never through a double. */
record Value(String text, Place place) implements Node {
  private static final String DIGITS = "\\d++(?:_\\d++)*+";
  private static final Pattern NUMBER =
      Pattern.compile("[+-]?(?:D(?:\\.(?:D)?)?|\\.D)(?:[eE][+-]?D)?".replace("D", DIGITS));
  private static final Pattern LONG_EXPONENT = Pattern.compile("[eE][+-]?0*+\\d{4}");
  private static final Pattern HEXADECIMAL = Pattern.compile("0x\\p{XDigit}[\\p{XDigit}_]*");
  private static final Pattern THOUSANDS = Pattern.compile("[1-9]\\d{0,2}(?:[.,' ]\\d{3})++");
  private static final Pattern DECIMAL_COMMA = Pattern.compile("\\d++,\\d++ *%?");

  Value {
    text = text.strip();
  }

  /** A whole number, which may be written as 16, 16.0, 1e5 or 100_000. */
  long whole(long least, long most) {
    if (THOUSANDS.matcher(text).matches()) {
      throw place.mistake(
          shown() + " is ambiguous",
          "write a whole number without separators, such as " + text.replaceAll("\\D", ""));
    }
    String range = "a whole number from " + least + " to " + most;
    BigDecimal number =
        text.length() <= Limits.NUMBER_LENGTH && HEXADECIMAL.matcher(text).matches()
            ? new BigDecimal(new BigInteger(text.substring(2).replace("_", ""), 16))
            : number(text, range);
    if (number.stripTrailingZeros().scale() > 0) {
      throw place.mistake(shown() + " is not a whole number", "use " + range);
    }
    return within(number, least, most, range).longValueExact();
  }

  /** A number from 0 to {@code most}. */
  BigDecimal decimal(int most) {
    String range = "a number from 0 to " + most;
    return fewDecimals(within(number(text, range), 0, most, range));
  }

  /** A number from 0 to {@code most}, with or without a percent sign. */
  BigDecimal percent(int most) {
    String range = "a percentage from 0 to " + most;
    return fewDecimals(within(number(withoutPercentSign(), range), 0, most, range));
  }

  /** Any number, with or without a percent sign: a part of a range. */
  BigDecimal amount() {
    return number(withoutPercentSign(), "a number such as 2 or 0.25");
  }

  boolean endsInPercentSign() {
    return text.endsWith("%");
  }

  /** A side, or rows by columns. */
  Size size() {
    String[] sides = text.split("[xX×✕*]", -1);
    if (sides.length > 2 || Arrays.stream(sides).anyMatch(String::isBlank)) {
      throw place.mistake(
          shown() + " is not a size", "write 50 for a square, or \"300x100\" for rows x columns");
    }
    return new Size(side(sides[0]), side(sides[sides.length - 1]));
  }

  /** One of the choices, by its name in any letter case. */
  <T> T choice(List<T> choices) {
    String typed = Spelling.fold(text).replace(" ", "");
    for (T choice : choices) {
      if (Spelling.fold(choice.toString()).equals(typed)) {
        return choice;
      }
    }
    if (text.contains(",")) {
      throw place.mistake(shown() + " is several values in one", listAdvice());
    }
    List<String> names = choices.stream().map(Object::toString).toList();
    throw place.mistake(shown() + " is unknown", Spelling.advice(text, names));
  }

  boolean flag() {
    return choice(List.of(true, false));
  }

  /** The text for a message. */
  String shown() {
    return '"' + Place.excerpt(text) + '"';
  }

  private int side(String digits) {
    return (int) new Value(digits, place).whole(Grid.MIN_SIDE, Grid.MAX_CELLS / Grid.MIN_SIDE);
  }

  private String withoutPercentSign() {
    return endsInPercentSign() ? text.substring(0, text.length() - 1).strip() : text;
  }

  private BigDecimal number(String digits, String wanted) {
    if (DECIMAL_COMMA.matcher(text).matches()) {
      throw place.mistake(
          "the comma in " + shown() + " is ambiguous",
          "write %s with a decimal point, or [%s] for a list"
              .formatted(
                  Place.excerpt(text.replace(',', '.')), Place.excerpt(text.replace(",", ", "))));
    }
    if (text.contains(",") || text.contains(";")) {
      throw place.mistake(shown() + " is not one number", listAdvice());
    }
    if (digits.length() > Limits.NUMBER_LENGTH) {
      throw place.mistake(
          shown() + " is too long", "use at most " + Limits.NUMBER_LENGTH + " characters");
    }
    if (!NUMBER.matcher(digits).matches()) {
      String unit = digits.endsWith("%") ? ", without a % sign" : "";
      throw place.mistake(shown() + " is not a plain number", "use " + wanted + unit);
    }
    String plain = digits.replace("_", "");
    // Arithmetic on 1e999999999 would write out all of its digits.
    if (LONG_EXPONENT.matcher(plain).find()) {
      throw place.mistake(shown() + " is out of range", "use " + wanted);
    }
    return new BigDecimal(plain);
  }

  private BigDecimal within(BigDecimal number, long least, long most, String range) {
    if (number.compareTo(BigDecimal.valueOf(least)) < 0
        || number.compareTo(BigDecimal.valueOf(most)) > 0) {
      throw place.mistake(shown() + " is out of range", "use " + range);
    }
    return number;
  }

  private BigDecimal fewDecimals(BigDecimal number) {
    if (number.stripTrailingZeros().scale() > Setting.MAX_DECIMALS) {
      throw place.mistake(
          shown() + " has too many decimals", "use at most " + Setting.MAX_DECIMALS);
    }
    return number;
  }

  private static String listAdvice() {
    return "write a list as [a, b, c], decimals with a point, and comments after #";
  }
}
