package org.metachron.job.study;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;

/** Writes out an arithmetic or a geometric range, in decimals. */
final class Range {
  static final String EXAMPLE = "{ from = 0, to = 1, step = 0.25 }";

  /** Powers of a factor such as 1.1 gain digits without end; the tables' doubles hold 15. */
  private static final MathContext KEPT = new MathContext(15);

  private Range() {}

  /** The values from {@code from} up to and including {@code to}, each read as if it was typed. */
  static <T> List<T> expand(Table range, Function<Value, T> reader) {
    range.allowOnly(List.of("from", "to", "step", "times"));
    boolean arithmetic = range.find("step").isPresent();
    if (arithmetic == range.find("times").isPresent()) {
      throw range
          .place()
          .mistake(
              "a range needs either step or times",
              "write " + EXAMPLE + " or { from = 1, to = 64, times = 2 }");
    }
    Value from = part(range, "from");
    List<T> values = new ArrayList<>(List.of(reader.apply(from)));
    Value to = part(range, "to");
    T last = reader.apply(to);
    Value change = part(range, arithmetic ? "step" : "times");
    if (change.endsInPercentSign()) {
      requirePercentages(change, arithmetic, reader);
    }
    BigDecimal end = to.amount();
    for (BigDecimal number :
        arithmetic ? steps(from.amount(), end, change) : multiples(from.amount(), end, change)) {
      String text = number.stripTrailingZeros().toPlainString();
      values.add(number.compareTo(end) == 0 ? last : reader.apply(new Value(text, range.place())));
    }
    return values;
  }

  private static Value part(Table range, String key) {
    return range
        .findValue(key)
        .orElseThrow(
            () -> range.place().mistake("the range has no \"" + key + "\"", "write " + EXAMPLE));
  }

  /** Lets "5%" be a step only where the values themselves take a percent sign. */
  private static void requirePercentages(
      Value change, boolean arithmetic, Function<Value, ?> reader) {
    if (!arithmetic) {
      throw change.place().mistake(change.shown() + " is not a factor", "remove the % sign");
    }
    var unused = reader.apply(new Value(change.text().replaceFirst("^-", ""), change.place()));
  }

  /** The values after the first. */
  private static List<BigDecimal> steps(BigDecimal from, BigDecimal to, Value change) {
    BigDecimal step = change.amount();
    int direction = to.compareTo(from);
    if (step.signum() == 0 || step.signum() == -direction) {
      throw neverEnds(change, "use a step " + (direction < 0 ? "below 0" : "above 0"));
    }
    BigDecimal count = to.subtract(from).divideToIntegralValue(step);
    if (count.compareTo(BigDecimal.valueOf(Limits.VALUES_PER_KEY)) >= 0) {
      throw tooLong(change, "use a larger step");
    }
    List<BigDecimal> values = new ArrayList<>();
    for (int i = 1; i <= count.intValue(); i++) {
      values.add(from.add(step.multiply(BigDecimal.valueOf(i))));
    }
    return values;
  }

  /** The values after the first. */
  private static List<BigDecimal> multiples(BigDecimal from, BigDecimal to, Value change) {
    BigDecimal factor = change.amount();
    int direction = to.compareTo(from);
    int growth = factor.compareTo(BigDecimal.ONE);
    if (from.signum() == 0 || to.signum() == 0) {
      throw neverEnds(
          change,
          "times cannot leave or reach 0, so list it apart: [0, { from = 1, to = 8, times = 2 }]");
    }
    if (factor.signum() <= 0 || growth == 0 || growth == -direction) {
      throw neverEnds(change, "use a factor " + (direction < 0 ? "between 0 and 1" : "above 1"));
    }
    List<BigDecimal> values = new ArrayList<>();
    BigDecimal value = from.multiply(factor, MathContext.DECIMAL128);
    while (value.round(KEPT).compareTo(to) != growth) {
      if (values.size() + 1 == Limits.VALUES_PER_KEY) {
        throw tooLong(change, "use a factor further from 1");
      }
      values.add(value.round(KEPT));
      value = value.multiply(factor, MathContext.DECIMAL128);
    }
    return values;
  }

  private static InputException neverEnds(Value change, String fix) {
    return change.place().mistake("with " + change.shown() + " the range never ends", fix);
  }

  private static InputException tooLong(Value change, String fix) {
    return change
        .place()
        .mistake(
            "the range has more than " + Place.grouped(Limits.VALUES_PER_KEY) + " values", fix);
  }
}
