package org.metachron.engine.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class GridTest {
  /** The table of docs/model.md: row and column offset, field and step of each neighbour. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      USL | 2 | 2 | 0 | -1,0,1↑ 0,-1,0← 0,1,0→
      USL | 3 | 3 | 1 | 1,0,0↓ 0,-1,1← 0,1,1→
      UHL | 3 | 2 | 0 | -1,0,1↑ -1,-1,1← -1,1,1→
      UHL | 3 | 2 | 1 | 1,0,0↓ 0,-1,0← 0,1,0→
      UHL | 2 | 3 | 0 | -1,0,1↑ 0,-1,1← 0,1,1→
      UHL | 2 | 3 | 1 | 1,0,0↓ 1,-1,0← 1,1,0→
      BHL | 2 | 3 | 0 | -1,0,1↖ -1,1,1↗ 0,1,1↘
      BHL | 2 | 3 | 1 | 0,-1,0↖ 1,0,0↙ 1,1,0↘
      BHL | 3 | 2 | 0 | -1,-1,1↖ -1,0,1↗ 0,-1,1↙
      BHL | 3 | 2 | 1 | 0,1,0↗ 1,-1,0↙ 1,0,0↘
      BHL_L | 2 | 3 | 0 | -1,0,1↖ -1,1,1↗ 0,1,1↘
      BHL_L | 3 | 2 | 1 | 0,1,0↗ 1,-1,0↙ 1,0,0↘
      """)
  void neighboursAreThoseOfTheManual(
      Lattice lattice, int row, int column, int field, String expected) {
    Grid grid = new Grid(6, 8, lattice, Boundary.OP);
    int from = 2 * (8 * row + column) + field;
    List<String> found = new ArrayList<>();
    for (int k = 0; k < 3; k++) {
      int to = grid.neighbour(from, k);
      Lattice.Link link = grid.link(from, k);
      char arrow = "↖↑↗←·→↙↓↘".charAt(3 * (1 - link.y()) + link.x() + 1);
      found.add((to / 16 - row) + "," + (to / 2 % 8 - column) + "," + (to % 2) + arrow);
      assertThat(Math.hypot(link.x(), link.y()) * lattice.stepUnit()).isCloseTo(1, within(1e-15));
    }
    assertThat(found).containsExactlyInAnyOrder(expected.split(" ", -1));
  }

  @ParameterizedTest
  @EnumSource
  void everyLinkHasOneWayBackWithTheOppositeStep(Lattice lattice) {
    for (Boundary boundary : Boundary.values()) {
      for (int side : new int[] {4, 5}) {
        Grid grid = Specs.fitting(side, side, lattice, boundary);
        for (int link = 0; link < 6 * grid.cells(); link++) {
          int from = link / 3;
          int to = grid.neighbour(from, link % 3);
          Lattice.Link there = grid.link(from, link % 3);
          if (to != Grid.OUTSIDE) {
            assertThat(
                    IntStream.range(0, 3)
                        .filter(k -> grid.neighbour(to, k) == from)
                        .mapToObj(k -> List.of(-grid.link(to, k).x(), -grid.link(to, k).y())))
                .as("%s, field %d", grid, from)
                .containsExactly(List.of(there.x(), there.y()));
          }
        }
      }
    }
  }

  /** On 4x6 USL, 12 links cross the top and bottom, and 16 the sides. */
  @ParameterizedTest
  @CsvSource({"OP, 28", "VC, 12", "HC, 16", "TO, 0"})
  void onlyOpenEdgesLeadOutside(Boundary boundary, int links) {
    Grid grid = new Grid(4, 6, Lattice.USL, boundary);
    assertThat(
            IntStream.range(0, 6 * 24)
                .filter(link -> grid.neighbour(link / 3, link % 3) == Grid.OUTSIDE))
        .hasSize(links);
  }

  @ParameterizedTest
  @CsvSource({
    "3, 4, USL, OP, too small",
    "4, 3, USL, OP, too small",
    "65536, 65536, USL, OP, too large",
    "4, 5, UHL, VC, even number of columns",
    "5, 4, BHL, HC, even number of rows",
    "5, 4, BHL_L, OP, even number of rows"
  })
  void impossibleGridIsRefusedWithItsCause(
      int rows, int columns, Lattice lattice, Boundary boundary, String cause) {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> new Grid(rows, columns, lattice, boundary))
        .withMessageContaining(cause);
  }
}
