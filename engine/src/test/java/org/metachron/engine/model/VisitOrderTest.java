package org.metachron.engine.model;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Map;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class VisitOrderTest {
  private static VisitOrder order(Lattice lattice, UpdateScheme scheme) {
    return new VisitOrder(new Grid(4, 4, lattice, Boundary.OP), scheme, 7);
  }

  private static int[] cells(VisitOrder order, int iteration) {
    return Arrays.stream(order.draw(iteration)).map(order::cell).toArray();
  }

  @Test
  void dauGoesByRowsButOnUhlByColumns() {
    assertThat(cells(order(Lattice.USL, UpdateScheme.DAU), 3))
        .startsWith(0, 1, 2, 3, 4)
        .hasSize(16);
    assertThat(cells(order(Lattice.BHL, UpdateScheme.DAU), 3))
        .startsWith(0, 1, 2, 3, 4)
        .hasSize(16);
    assertThat(cells(order(Lattice.UHL, UpdateScheme.DAU), 3))
        .startsWith(0, 4, 8, 12, 1)
        .hasSize(16);
    assertThat(cells(order(Lattice.BHL_L, UpdateScheme.DAU), 3))
        .containsExactly(0, 1, 2, 3, 8, 9, 10, 11);
  }

  @ParameterizedTest
  @EnumSource
  void stripsComeInTurnAndEachUnitOnce(Lattice lattice) {
    int[] byColumn = cells(order(lattice, UpdateScheme.SRAU1), 0);
    int[] byRow = cells(order(lattice, UpdateScheme.SRAU2), 0);
    int[] all = cells(order(lattice, UpdateScheme.DAU), 0);
    assertThat(Arrays.stream(byColumn).map(cell -> cell % 4)).isSorted();
    assertThat(Arrays.stream(byRow).map(cell -> cell / 4)).isSorted();
    assertThat(byColumn).containsExactlyInAnyOrder(all);
    assertThat(byRow).containsExactlyInAnyOrder(all);
    assertThat(cells(order(lattice, UpdateScheme.RAU1), 0)).containsExactlyInAnyOrder(all);
  }

  /**
   * The first four visits: 4! orders of a strip, 8 * 7 * 6 * 5 of 8 Ls, or 8^4 with replacement.
   */
  @ParameterizedTest
  @CsvSource({"USL, SRAU1, 24", "USL, SRAU2, 24", "BHL_L, RAU1, 1680", "BHL_L, RAU2, 4096"})
  void everyPossibleOrderIsEquallyLikely(Lattice lattice, UpdateScheme scheme, int possible) {
    VisitOrder order = order(lattice, scheme);
    Map<String, Long> seen = new TreeMap<>();
    for (int iteration = 0; iteration < 30 * possible; iteration++) {
      seen.merge(Arrays.toString(Arrays.copyOf(order.draw(iteration), 4)), 1L, Long::sum);
    }
    assertThat(seen).hasSize(possible);
    Counts.assertUniform(seen.values().stream().mapToLong(Long::longValue).toArray());
  }

  @ParameterizedTest
  @EnumSource
  void orderDoesNotDependOnEarlierDraws(UpdateScheme scheme) {
    VisitOrder used = order(Lattice.USL, scheme);
    used.draw(8);
    assertThat(used.draw(2)).isEqualTo(order(Lattice.USL, scheme).draw(2));
  }
}
