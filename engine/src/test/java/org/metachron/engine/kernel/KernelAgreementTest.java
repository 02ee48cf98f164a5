package org.metachron.engine.kernel;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.metachron.engine.model.Boundary;
import org.metachron.engine.model.EnergyRule;
import org.metachron.engine.model.Grid;
import org.metachron.engine.model.Lattice;
import org.metachron.engine.model.RunSpec;
import org.metachron.engine.model.Specs;
import org.metachron.engine.model.Tissue;
import org.metachron.engine.model.UpdateScheme;

/** Holds every kernel to the reference. Tests tagged "short" also run in the JVMs of pom.xml. */
@SuppressWarnings("EnumOrdinal") // Ordinals only vary the cases; any order will do.
class KernelAgreementTest {
  private static final int[][] SMALL = {
    {4, 4}, {5, 5}, {4, 63}, {64, 4}, {5, 65}, {65, 5}, {4, 64}, {63, 5}
  };
  private static final int[] COMPANY = {70, 33, 31, 1};

  static Stream<Arguments> latticesAndSchemes() {
    return Stream.of(Lattice.values())
        .flatMap(
            lattice ->
                Stream.of(UpdateScheme.values()).map(scheme -> Arguments.of(lattice, scheme)));
  }

  /** Another start in the cycle of settings for each case. */
  private static int first(Grid grid, UpdateScheme scheme) {
    return 101 * grid.lattice().ordinal()
        + 37 * scheme.ordinal()
        + 13 * grid.boundary().ordinal()
        + grid.rows();
  }

  private static Boundary boundary(Lattice lattice, UpdateScheme scheme, int turn) {
    return Boundary.values()[(lattice.ordinal() + scheme.ordinal() + turn) % 4];
  }

  @Tag("short")
  @ParameterizedTest
  @MethodSource("latticesAndSchemes")
  void kernelsAgreeUnderEveryBoundaryAndRule(Lattice lattice, UpdateScheme scheme) {
    for (Boundary boundary : Boundary.values()) {
      for (EnergyRule rule : EnergyRule.values()) {
        Grid grid = Specs.fitting(5, 7, lattice, boundary);
        Lockstep.check(Batches.mixed(grid, scheme, rule, first(grid, scheme), 33), 5);
      }
    }
  }

  @ParameterizedTest
  @MethodSource("latticesAndSchemes")
  void kernelsAgreeAtAwkwardSizesInAnyCompany(Lattice lattice, UpdateScheme scheme) {
    for (Boundary boundary : Boundary.values()) {
      for (int size = 0; size < SMALL.length; size++) {
        Grid grid = Specs.fitting(SMALL[size][0], SMALL[size][1], lattice, boundary);
        int runs = COMPANY[(size + boundary.ordinal() + scheme.ordinal()) % 4];
        Lockstep.check(
            Batches.mixed(grid, scheme, EnergyRule.ACTUAL, first(grid, scheme), runs), 3);
      }
    }
  }

  /** Beyond the vector kernel's window of 4096 units, and the packed kernel's tally of 16384. */
  @ParameterizedTest
  @MethodSource("latticesAndSchemes")
  void kernelsAgreeOnLargeGrids(Lattice lattice, UpdateScheme scheme) {
    Grid square = Specs.fitting(65, 64, lattice, boundary(lattice, scheme, 0));
    Grid large = Specs.fitting(131, 129, lattice, boundary(lattice, scheme, 1));
    Lockstep.check(
        Batches.mixed(square, scheme, EnergyRule.ACTUAL, 10 * scheme.ordinal() + 1, 5), 3);
    Lockstep.check(
        Batches.mixed(large, scheme, EnergyRule.ACTUAL, 10 * lattice.ordinal() + 3, 2), 2);
  }

  /** Lines that end before, at and after the end of a band, and more bands than a pass takes. */
  @Tag("short")
  @ParameterizedTest
  @EnumSource
  void frontsAgreeAcrossTheirBands(Lattice lattice) {
    int turn = 0;
    for (int[] size : new int[][] {{63, 9}, {64, 6}, {66, 12}, {130, 5}, {200, 210}}) {
      for (boolean wrapped : List.of(false, true)) {
        int height = lattice.cellsPerUnit();
        Grid grid =
            lattice == Lattice.UHL
                ? Specs.fitting(size[1], size[0], lattice, wrapped ? Boundary.VC : Boundary.OP)
                : Specs.fitting(
                    size[0] * height, size[1], lattice, wrapped ? Boundary.HC : Boundary.OP);
        EnergyRule rule = EnergyRule.values()[turn++ % 3 / 2];
        List<RunSpec> batch =
            Batches.mixed(grid, UpdateScheme.DAU, rule, 10 * turn + 2, size[1] > 100 ? 1 : 8);
        assertThat(Front.suits(batch.get(0).setting())).isTrue();
        Lockstep.check(batch, 3);
      }
    }
  }

  /** With 17 bands under way at once, a step takes two passes. */
  @Test
  void frontsAgreeWhereAStepIsLongerThanAPass() {
    List<RunSpec> batch = List.of(Specs.run("1060x3100 USL DAU OP 10 0.5 10", 0));
    List<Tissue> start = List.of(Tissue.initial(batch.get(0)));
    Kernel fronts = Batches.load(Kernels.fronts(batch), start);
    Kernel packed = Batches.load(new PackedKernel(batch), start);
    fronts.iterate(0, new Flow(1));
    packed.iterate(0, new Flow(1));
    assertThat(Arrays.mismatch(fronts.tissue(0).fields(), packed.tissue(0).fields())).isEqualTo(-1);
  }

  /** One iteration's sum of M is several times what a tally of 21 bits holds. */
  @ParameterizedTest
  @ValueSource(strings = {"DAU", "RAU1", "RAU2"})
  void sumsOfAHugeIterationDoNotOverflow(String scheme) {
    Lockstep.check(List.of(Specs.run("700x700 USL " + scheme + " TO 300 0.25 0", 0)), 1);
  }

  /** About two million pushes, most of them against a barrier. */
  @Tag("short")
  @Test
  void kernelsAgreeOverALongCrowdedRun() {
    List<RunSpec> batch = new ArrayList<>();
    for (String mucus : List.of("128", "200", "300", "400")) {
      for (String epsilon : List.of("0.02", "0.1", "0.25", "0.37", "0.5", "0.75", "0.9", "0.97")) {
        batch.add(Specs.run("24x24 BHL DAU OP " + mucus + " " + epsilon + " 5", 0));
      }
    }
    Lockstep.check(batch, 120);
  }

  /**
   * More runs than a vector has bits, most of them sparse enough for bits to settle their pushes.
   */
  @Tag("short")
  @ParameterizedTest
  @MethodSource("latticesAndSchemes")
  void kernelsAgreeInEveryLaneOfBits(Lattice lattice, UpdateScheme scheme) {
    Grid grid = Specs.fitting(8, 9, lattice, boundary(lattice, scheme, 3));
    EnergyRule rule = EnergyRule.values()[first(grid, scheme) % 2];
    Lockstep.check(Batches.sweep(grid, scheme, rule), 4);
  }

  /**
   * A run evens out its piles, so it seldom meets the lopsided neighbourhoods where rounded
   * logarithms err most. These starts are full of them, under many epsilons.
   */
  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 4, 7, 8, 31, 32, 127})
  void kernelsAgreeOnUnevenPilesUpToTheLimitsOfTables(int most) {
    SplittableRandom random = new SplittableRandom(most);
    for (int round = 0; round < (most == 7 ? 8 : 2); round++) {
      List<RunSpec> batch = new ArrayList<>();
      List<Tissue> tissues = new ArrayList<>();
      for (int run = 0; run < 32; run++) {
        String epsilon =
            run < 9 ? Batches.EPSILONS.get(run) : "0." + random.nextInt(10) + random.nextInt(1000);
        batch.add(Specs.run("40x40 USL RAU1 OP 0 " + epsilon + " 20", round));
        tissues.add(uneven(batch.get(run), most, random));
      }
      Lockstep.check(batch, tissues, 1);
    }
  }

  /**
   * Whole odds have nearly whole logarithms in the vector kernel's unit, so rounding them adds no
   * slack to its bounds. A bound that is one unit too tight fails here.
   */
  @Test
  void kernelsAgreeWhereTheEnergyBoundsHaveNoSlack() {
    SplittableRandom random = new SplittableRandom(1);
    List<String> epsilons =
        List.of("0.5", "0.75", "0.8", "0.9", "0.6666", "0.8571", "0.9411", "0.96");
    for (int round = 0; round < 16; round++) {
      List<RunSpec> batch = new ArrayList<>();
      for (int run = 0; run < 32; run++) {
        batch.add(
            Specs.run("40x40 USL DAU TO 0 " + epsilons.get(run % 8) + " 0", 32 * round + run));
      }
      Lockstep.check(batch, batch.stream().map(run -> uneven(run, 7, random)).toList(), 1);
    }
  }

  /** A run's start with up to {@code most} droplets on every free field, and often that many. */
  private static Tissue uneven(RunSpec run, int most, SplittableRandom random) {
    Tissue tissue = Tissue.initial(run);
    int[] fields = tissue.fields();
    Arrays.setAll(
        fields,
        field ->
            fields[field] < 0 ? fields[field] : Math.min(most, random.nextInt(most * 5 / 4 + 1)));
    return tissue;
  }

  @Tag("short")
  @ParameterizedTest
  @MethodSource("latticesAndSchemes")
  void runMovesBetweenKernelsAndLanesWithoutATrace(Lattice lattice, UpdateScheme scheme) {
    Grid grid = Specs.fitting(6, 9, lattice, boundary(lattice, scheme, 2));
    List<RunSpec> batch = Batches.mixed(grid, scheme, EnergyRule.ACTUAL, first(grid, scheme), 35);
    List<Kernel> kernels = new ArrayList<>(Batches.fastKernels(batch).values());
    kernels.add(new ReferenceKernel(batch));
    int iterations = 2 * kernels.size();
    List<Tissue> tissues = batch.stream().map(Tissue::initial).toList();
    Flow flow = new Flow(batch.size());
    // Each kernel comes up twice, so loading has to overwrite what it held.
    for (int iteration = 0; iteration < iterations; iteration++) {
      Kernel kernel = Batches.load(kernels.get(iteration % kernels.size()), tissues);
      kernel.iterate(iteration, flow);
      tissues = IntStream.range(0, batch.size()).mapToObj(kernel::tissue).toList();
    }
    for (int run = 0; run < batch.size(); run++) {
      Kernel alone = Batches.start(KernelChoice.REFERENCE, List.of(batch.get(run)));
      for (int iteration = 0; iteration < iterations; iteration++) {
        alone.iterate(iteration, new Flow(1));
      }
      assertThat(tissues.get(run).fields())
          .as("%s", batch.get(run))
          .isEqualTo(alone.tissue(0).fields());
    }
  }
}
