package org.metachron.job.study;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.metachron.engine.model.Setting;
import org.metachron.engine.observe.InitialVelocityRecipe;
import org.metachron.engine.observe.Recording;

/** Reads study files, as {@code docs/study-file.md} describes them. */
public final class StudyFile {
  /** The largest file. Read one byte more, and {@link #parse} refuses a larger one. */
  public static final int MAX_BYTES = Limits.BYTES;

  /** The seed where none is given. */
  public static final long DEFAULT_SEED = 1;

  /** The window where none is given. */
  public static final int DEFAULT_AVERAGE_LAST = 1000;

  private static final int DEFAULT_CHECKPOINT_SECONDS = 600;

  private StudyFile() {}

  /**
   * The file's text, with Unix line ends and no byte-order mark. Its UTF-8 bytes parse to the same
   * study as the file.
   *
   * @param name what messages call the file
   * @throws InputException if the file is too large or is not text
   */
  public static String decode(byte[] bytes, String name) {
    return Encodings.decode(bytes, new Place(name));
  }

  /**
   * Reads and checks a study, without expanding its blocks.
   *
   * @param name what messages call the file
   * @throws InputException at the first mistake, with its line, key, cause and fix
   */
  public static Study parse(byte[] bytes, String name) {
    Table top = Section.TOP.open(TomlTree.parse(decode(bytes, name), name));
    Optional<Node> record = top.find("record");
    // A key that slipped below [record] is reported there, and not as missing from its block.
    record.filter(Table.class::isInstance).ifPresent(Section.RECORD::open);
    List<Sweep> sweeps = sweeps(top);
    int longestRun = sweeps.stream().mapToInt(Sweep::iterations).max().orElseThrow();
    return new Study(
        top.findValue("seed")
            .map(value -> value.whole(Long.MIN_VALUE, Long.MAX_VALUE))
            .orElse(DEFAULT_SEED),
        count(top, "average_last", Setting.MAX_ITERATIONS).orElse(DEFAULT_AVERAGE_LAST),
        top.findValue("initial_velocity")
            .map(value -> value.choice(List.of(InitialVelocityRecipe.values())))
            .orElse(InitialVelocityRecipe.SAMPLED),
        record.map(node -> RecordTable.read(node, longestRun)).orElse(Recording.NONE),
        top.findValue("checkpoint_minutes")
            .map(StudyFile::seconds)
            .orElse(DEFAULT_CHECKPOINT_SECONDS),
        sweeps);
  }

  private static List<Sweep> sweeps(Table top) {
    List<Table> blocks =
        top.find("sweep").map(Node::items).orElse(List.of()).stream()
            .map(Section.SWEEP::open)
            .toList();
    if (blocks.isEmpty()) {
      throw top.place()
          .mistake(
              "the study has no [[sweep]] block",
              "add one with size, lattice, update_scheme, boundary, mucus_percent and epsilon");
    }
    Optional<Integer> iterations = count(top, "iterations", Setting.MAX_ITERATIONS);
    int replicates = count(top, "replicates", Limits.RUNS).orElse(1);
    List<Sweep> sweeps = new ArrayList<>();
    BigInteger runs = BigInteger.ZERO;
    int values = 0;
    for (Table block : blocks) {
      Sweep sweep =
          Sweep.read(
              block,
              count(block, "iterations", Setting.MAX_ITERATIONS)
                  .or(() -> iterations)
                  .orElseThrow(() -> noIterations(block)),
              count(block, "replicates", Limits.RUNS).orElse(replicates));
      runs = runs.add(sweep.runCount());
      values += sweep.valueCount();
      requireAtMost(Limits.RUNS, runs, "runs", block);
      requireAtMost(Limits.VALUES, BigInteger.valueOf(values), "listed values", block);
      sweep.checkCombinations(block);
      sweeps.add(sweep);
    }
    return sweeps;
  }

  private static void requireAtMost(int limit, BigInteger total, String what, Table block) {
    if (total.compareTo(BigInteger.valueOf(limit)) > 0) {
      throw block
          .place()
          .mistake(
              "this block brings the study to %s %s, and the limit is %s"
                  .formatted(Place.grouped(total), what, Place.grouped(limit)),
              "use fewer values or replicates, or split the study");
    }
  }

  private static InputException noIterations(Table block) {
    return block
        .place()
        .mistake(
            "the block has no iterations",
            "add a line such as iterations = 10_000 to it, or above the first [[sweep]] for all"
                + " blocks");
  }

  private static Optional<Integer> count(Table table, String key, int most) {
    return table.findValue(key).map(value -> (int) value.whole(1, most));
  }

  private static int seconds(Value minutes) {
    BigDecimal seconds =
        minutes.decimal(Limits.CHECKPOINT_MINUTES).multiply(BigDecimal.valueOf(60));
    if (seconds.compareTo(BigDecimal.ONE) < 0) {
      throw minutes
          .place()
          .mistake(minutes.shown() + " minutes is less than a second", "use at least 0.017");
    }
    return seconds.setScale(0, RoundingMode.HALF_UP).intValueExact();
  }
}
