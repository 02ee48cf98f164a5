package org.metachron.engine.kernel;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.metachron.engine.model.Boundary;
import org.metachron.engine.model.EnergyRule;
import org.metachron.engine.model.Grid;
import org.metachron.engine.model.Lattice;
import org.metachron.engine.model.RunSpec;
import org.metachron.engine.model.Specs;
import org.metachron.engine.model.Tissue;
import org.metachron.engine.model.UpdateScheme;

class InvariantsTest {
  @Property(seed = "1", tries = 150)
  void dropletsAreConservedAndEachActuatorCoversOneEmptyField(
      @ForAll KernelChoice choice,
      @ForAll Lattice lattice,
      @ForAll UpdateScheme scheme,
      @ForAll Boundary boundary,
      @ForAll EnergyRule rule,
      @ForAll @IntRange(min = 4, max = 14) int rows,
      @ForAll @IntRange(min = 4, max = 14) int columns,
      @ForAll @IntRange(max = 629) int first) {
    Grid grid = Specs.fitting(rows, columns, lattice, boundary);
    List<RunSpec> batch = Batches.mixed(grid, scheme, rule, first, 5);
    Kernel kernel = Batches.start(choice, batch);
    for (int iteration = 0; iteration < 12; iteration++) {
      kernel.iterate(iteration, new Flow(batch.size()));
    }
    for (int run = 0; run < batch.size(); run++) {
      Tissue tissue = kernel.tissue(run);
      // A droplet on a covered field would go missing from this sum, or uncover the field.
      assertThat(IntStream.range(0, grid.cells()).map(tissue::droplets).sum())
          .isEqualTo(batch.get(run).setting().droplets());
      assertThat(covers(tissue)).isEqualTo(covers(Tissue.initial(batch.get(run))));
    }
  }

  /** For each cell, minus the number of its covered fields. */
  private static int[] covers(Tissue tissue) {
    int[] fields = tissue.fields();
    return IntStream.range(0, fields.length / 2)
        .map(cell -> Math.min(fields[2 * cell], 0) + Math.min(fields[2 * cell + 1], 0))
        .toArray();
  }

  @Property(seed = "2", tries = 150)
  void splitKeepsEachRunOnceAndHonoursItsLimit(
      @ForAll UpdateScheme scheme,
      @ForAll @IntRange(min = 1, max = 630) int runs,
      @ForAll @IntRange(min = 1, max = 400) int most) {
    List<RunSpec> family =
        Batches.mixed(
            new Grid(10, 10, Lattice.USL, Boundary.OP), scheme, EnergyRule.ACTUAL, 0, runs);
    List<List<RunSpec>> batches = Batching.split(family, most);
    assertThat(batches)
        .allSatisfy(
            batch -> assertThat(batch).hasSizeBetween(1, Math.min(most, Batching.MOST_RUNS)));
    assertThat(tally(batches.stream().flatMap(List::stream))).isEqualTo(tally(family.stream()));
  }

  private static Map<RunSpec, Long> tally(Stream<RunSpec> runs) {
    return runs.collect(Collectors.groupingBy(run -> run, Collectors.counting()));
  }
}
