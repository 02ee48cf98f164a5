package org.metachron.job.study;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.metachron.engine.model.Boundary;
import org.metachron.engine.model.EnergyRule;
import org.metachron.engine.model.Grid;
import org.metachron.engine.model.Lattice;
import org.metachron.engine.model.Setting;
import org.metachron.engine.model.UpdateScheme;

/** One block: every combination of its lists, each of which is sorted and free of repeats. */
record Sweep(
    List<Size> sizes,
    List<Lattice> lattices,
    List<Boundary> boundaries,
    List<UpdateScheme> updateSchemes,
    List<EnergyRule> energyRules,
    List<BigDecimal> unciliatedPercents,
    List<BigDecimal> mucusPercents,
    List<BigDecimal> epsilons,
    int iterations,
    int replicates) {
  /** The order of {@link #setting}. Settings that can share a kernel are adjacent in it. */
  static final Comparator<Setting> ORDER =
      Comparator.comparing(
              Setting::grid,
              Comparator.comparingInt(Grid::rows)
                  .thenComparingInt(Grid::columns)
                  .thenComparing(Grid::lattice)
                  .thenComparing(Grid::boundary))
          .thenComparing(Setting::updateScheme)
          .thenComparing(Setting::energyRule)
          .thenComparingInt(Setting::iterations)
          .thenComparing(Setting::unciliatedPercent)
          .thenComparing(Setting::mucusPercent)
          .thenComparing(Setting::epsilon);

  static Sweep read(Table block, int iterations, int replicates) {
    return new Sweep(
        Parameter.SIZE.required(block),
        Parameter.LATTICE.required(block),
        Parameter.BOUNDARY.required(block),
        Parameter.UPDATE_SCHEME.required(block),
        Parameter.ENERGY_RULE.optional(block, List.of(EnergyRule.ACTUAL)),
        Parameter.UNCILIATED.optional(block, List.of(BigDecimal.ZERO)),
        Parameter.MUCUS.required(block),
        Parameter.EPSILON.required(block),
        iterations,
        replicates);
  }

  /** Refuses grids that a lattice cannot tile, and more droplets than a run can hold. */
  void checkCombinations(Table block) {
    Place sizePlace = Parameter.SIZE.place(block);
    for (Size size : sizes) {
      for (Lattice lattice : lattices) {
        for (Boundary boundary : boundaries) {
          sizePlace.checked(() -> size.grid(lattice, boundary));
        }
      }
    }
    Size largest = Collections.max(sizes, Comparator.comparingLong(Size::cells));
    Parameter.MUCUS
        .place(block)
        .checked(
            () ->
                new Setting(
                    largest.grid(lattices.get(0), boundaries.get(0)),
                    updateSchemes.get(0),
                    Collections.max(mucusPercents),
                    epsilons.get(0),
                    unciliatedPercents.get(0),
                    energyRules.get(0),
                    iterations));
  }

  /** The number of combinations, which may exceed a {@code long} until it has been checked. */
  BigInteger settingCount() {
    return lists().stream()
        .map(list -> BigInteger.valueOf(list.size()))
        .reduce(BigInteger.ONE, BigInteger::multiply);
  }

  BigInteger runCount() {
    return settingCount().multiply(BigInteger.valueOf(replicates));
  }

  int valueCount() {
    return lists().stream().mapToInt(List::size).sum();
  }

  /** The combination at an index, whose digits choose from the lists, the last list fastest. */
  Setting setting(int index) {
    Digits digits = new Digits(index);
    BigDecimal epsilon = digits.pick(epsilons);
    BigDecimal mucus = digits.pick(mucusPercents);
    BigDecimal unciliated = digits.pick(unciliatedPercents);
    EnergyRule rule = digits.pick(energyRules);
    UpdateScheme scheme = digits.pick(updateSchemes);
    Boundary boundary = digits.pick(boundaries);
    Lattice lattice = digits.pick(lattices);
    Grid grid = digits.pick(sizes).grid(lattice, boundary);
    return new Setting(grid, scheme, mucus, epsilon, unciliated, rule, iterations);
  }

  private List<List<?>> lists() {
    return List.of(
        sizes,
        lattices,
        boundaries,
        updateSchemes,
        energyRules,
        unciliatedPercents,
        mucusPercents,
        epsilons);
  }

  private static final class Digits {
    private int rest;

    Digits(int index) {
      rest = index;
    }

    <T> T pick(List<T> list) {
      T picked = list.get(rest % list.size());
      rest /= list.size();
      return picked;
    }
  }
}
