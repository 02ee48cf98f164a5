package org.metachron.benchmarks;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.metachron.engine.model.Boundary;
import org.metachron.engine.model.EnergyRule;
import org.metachron.engine.model.Grid;
import org.metachron.engine.model.Lattice;
import org.metachron.engine.model.RunSpec;
import org.metachron.engine.model.Setting;
import org.metachron.engine.model.UpdateScheme;

/**
 * The runs of one family, written as words so that they can be a JMH parameter.
 *
 * @param words size, lattice, scheme and boundary, then lists with commas of mucus, epsilon and
 *     unciliated share, and the number of replicates
 */
record Workload(String words) {
  static final String MUCUS = "0.5,1,2,4,8,16,32,64,128,256";
  static final String EPSILONS = "0,0.25,0.5,0.75,1";
  static final String UNCILIATED = "0,5,10,15,20,25";

  /** One run that is large enough for the vector kernel to give a lane to each line. */
  static final Workload FRONT = new Workload("250 USL DAU OP 20 0.5 10 1");

  /** Settings of the paper's study on 50x50, under the boundary that speed-ratio gives them. */
  @SuppressWarnings("EnumOrdinal") // The script lists the values in the order of the enums.
  static Workload sweep(Lattice lattice, UpdateScheme scheme, String mucus, String unciliated) {
    Boundary boundary = Boundary.values()[(lattice.ordinal() + scheme.ordinal()) % 4];
    return new Workload(
        String.join(
            " ",
            "50",
            lattice.name(),
            scheme.name(),
            boundary.name(),
            mucus,
            EPSILONS,
            unciliated,
            "1"));
  }

  List<Setting> settings() {
    String[] word = words.split(" ", -1);
    int side = Integer.parseInt(word[0]);
    Grid grid = new Grid(side, side, Lattice.valueOf(word[1]), Boundary.valueOf(word[3]));
    List<Setting> settings = new ArrayList<>();
    for (BigDecimal mucus : decimals(word[4])) {
      for (BigDecimal epsilon : decimals(word[5])) {
        for (BigDecimal unciliated : decimals(word[6])) {
          settings.add(
              new Setting(
                  grid,
                  UpdateScheme.valueOf(word[2]),
                  mucus,
                  epsilon,
                  unciliated,
                  EnergyRule.ACTUAL,
                  100_000));
        }
      }
    }
    return settings;
  }

  List<RunSpec> runs() {
    int replicates = Integer.parseInt(words.substring(words.lastIndexOf(' ') + 1));
    return settings().stream()
        .flatMap(
            setting ->
                IntStream.range(0, replicates)
                    .mapToObj(replicate -> new RunSpec(1, setting, replicate)))
        .toList();
  }

  /** The cell updates in one iteration of all runs. */
  long cells() {
    return runs().stream().mapToLong(run -> run.setting().grid().cells()).sum();
  }

  private static List<BigDecimal> decimals(String list) {
    return Stream.of(list.split(",", -1)).map(BigDecimal::new).toList();
  }
}
