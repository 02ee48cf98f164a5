package org.metachron.job.study;

import java.math.BigDecimal;
import java.util.List;
import org.metachron.engine.model.Setting;
import org.metachron.engine.observe.Recording;

/** Reads the {@code [record]} table. */
final class RecordTable {
  private static final Parameter<BigDecimal> DAMAGE =
      new Parameter<>("damage_percent", "1", true, RecordTable::damage);

  private RecordTable() {}

  /** Reads the table for a study whose longest run has so many iterations. */
  static Recording read(Node node, int longestRun) {
    if (node.items().size() != 1) {
      throw node.place()
          .mistake("a study has one record table", "put its keys below a single [record] header");
    }
    Table table = Section.RECORD.open(node.items().get(0));
    List<BigDecimal> damage = DAMAGE.optional(table, List.of());
    if (damage.size() > Limits.TWINS) {
      throw DAMAGE
          .place(table)
          .mistake(
              "each value adds a twin to every run", "use at most " + Limits.TWINS + " values");
    }
    Parameter<Integer> fieldsAt =
        new Parameter<>("fields_at", "\"last\"", true, value -> iteration(value, longestRun));
    String localTransientTime =
        table
            .findValue("local_transient_time")
            .map(value -> value.choice(List.of("true", "false", Recording.PER_PUSH)))
            .orElse("false");
    return new Recording(
        flag(table, "correlation_series"),
        damage,
        fieldsAt.optional(table, List.of()),
        flag(table, "velocity_field"),
        flag(table, "autocorrelogram"),
        !localTransientTime.equals("false"),
        flag(table, "wave_field"),
        flag(table, "topology"),
        localTransientTime.equals(Recording.PER_PUSH));
  }

  private static boolean flag(Table table, String key) {
    return table.findValue(key).map(Value::flag).orElse(false);
  }

  private static BigDecimal damage(Value value) {
    BigDecimal percent = value.percent(100);
    if (percent.signum() == 0) {
      throw value.place().mistake("a twin with no damage is the run itself", "use a value above 0");
    }
    return percent;
  }

  private static int iteration(Value value, int longestRun) {
    if (!value.text().isEmpty() && Character.isLetter(value.text().charAt(0))) {
      if (Spelling.fold(value.text()).equals("last")) {
        return Recording.LAST;
      }
      throw value.place().mistake(value.shown() + " is unknown", "use an iteration or \"last\"");
    }
    long iteration = value.whole(0, Setting.MAX_ITERATIONS);
    if (iteration > longestRun) {
      throw value
          .place()
          .mistake(
              "no run reaches iteration " + iteration,
              "use at most " + longestRun + " or \"last\", or raise iterations");
    }
    return (int) iteration;
  }
}
