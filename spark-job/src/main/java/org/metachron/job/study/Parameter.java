package org.metachron.job.study;

import java.math.BigDecimal;
import java.util.List;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.Function;
import org.metachron.engine.model.Boundary;
import org.metachron.engine.model.EnergyRule;
import org.metachron.engine.model.Lattice;
import org.metachron.engine.model.Setting;
import org.metachron.engine.model.UpdateScheme;

/**
 * A key that takes one value or many, and how one of them is read.
 *
 * @param example a value to show in messages
 * @param numeric whether it takes ranges
 */
record Parameter<T extends Comparable<T>>(
    String key, String example, boolean numeric, Function<Value, T> reader) {
  static final Parameter<Size> SIZE = new Parameter<>("size", "50", true, Value::size);
  static final Parameter<Lattice> LATTICE = choice("lattice", Lattice.values());
  static final Parameter<UpdateScheme> UPDATE_SCHEME =
      choice("update_scheme", UpdateScheme.values());
  static final Parameter<Boundary> BOUNDARY = choice("boundary", Boundary.values());
  static final Parameter<EnergyRule> ENERGY_RULE = choice("energy_rule", EnergyRule.values());
  static final Parameter<BigDecimal> MUCUS =
      new Parameter<>(
          "mucus_percent", "16", true, value -> value.percent(Setting.MAX_MUCUS_PERCENT));
  static final Parameter<BigDecimal> EPSILON =
      new Parameter<>("epsilon", "0.5", true, value -> value.decimal(1));
  static final Parameter<BigDecimal> UNCILIATED =
      new Parameter<>("unciliated_percent", "0", true, value -> value.percent(100));

  private static <E extends Enum<E>> Parameter<E> choice(String key, E[] constants) {
    List<E> choices = List.of(constants);
    return new Parameter<>(key, "\"" + constants[0] + "\"", false, value -> value.choice(choices));
  }

  /** The key's distinct values in rising order. The table must have the key. */
  List<T> required(Table table) {
    return values(
        table
            .find(key)
            .orElseThrow(
                () ->
                    table
                        .place()
                        .mistake(
                            "the block has no " + key,
                            "add a line such as " + key + " = " + example)));
  }

  /** The key's distinct values in rising order, or the fallback if the table lacks the key. */
  List<T> optional(Table table, List<T> fallback) {
    return table.find(key).map(this::values).orElse(fallback);
  }

  /** Where the key stands in a table. */
  Place place(Table table) {
    return table.find(key).orElse(table).place();
  }

  private List<T> values(Node node) {
    if (node.items().isEmpty()) {
      throw node.place()
          .mistake("the list is empty", "give at least one value, such as [" + example + "]");
    }
    SortedSet<T> values = new TreeSet<>();
    int count = 0;
    for (Node item : node.items()) {
      List<T> more = expand(item);
      count += more.size();
      if (count > Limits.VALUES_PER_KEY) {
        throw node.place()
            .mistake(
                "the list has more than " + Place.grouped(Limits.VALUES_PER_KEY) + " values",
                "use fewer");
      }
      values.addAll(more);
    }
    return List.copyOf(values);
  }

  private List<T> expand(Node item) {
    if (!(item instanceof Table range)) {
      return List.of(reader.apply(item.value()));
    }
    if (!numeric) {
      throw item.place()
          .mistake("only numbers take a range", "write a list, such as [" + example + "]");
    }
    return Range.expand(range, reader);
  }
}
