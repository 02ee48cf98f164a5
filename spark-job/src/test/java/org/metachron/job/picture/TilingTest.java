package org.metachron.job.picture;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.metachron.engine.model.Boundary;
import org.metachron.engine.model.Grid;
import org.metachron.engine.model.Lattice;

class TilingTest {
  @ParameterizedTest
  @EnumSource
  void neighboursLieOneStepOfTheRuleApart(Lattice lattice) {
    Grid grid = new Grid(6, 5, lattice, Boundary.OP);
    Tiling tiling = new Tiling(grid);
    for (int field = 0; field < 2 * grid.cells(); field++) {
      for (int k = 0; k < 3; k++) {
        int neighbour = grid.neighbour(field, k);
        if (neighbour != Grid.OUTSIDE) {
          Lattice.Link step = grid.link(field, k);
          assertThat(tiling.x(neighbour) - tiling.x(field)).isEqualTo(step.x());
          assertThat(tiling.y(field) - tiling.y(neighbour)).isEqualTo(step.y());
        }
      }
    }
  }

  @ParameterizedTest
  @EnumSource
  void everyPointLiesInTheOutlineOfItsFieldAndInNoOther(Lattice lattice) {
    Grid grid = new Grid(6, 5, lattice, Boundary.OP);
    Tiling tiling = new Tiling(grid);
    Random random = new Random(1);
    for (int point = 0; point < 2000; point++) {
      double x = random.nextDouble(-1, tiling.width() + 1);
      double y = random.nextDouble(-1, tiling.height() + 1);
      int[] covering =
          IntStream.range(0, 2 * grid.cells())
              .filter(field -> tiling.outline(field, field, 0).contains(x, y))
              .toArray();
      int found = tiling.fieldAt(x, y);
      assertThat(covering).isEqualTo(found == Grid.OUTSIDE ? new int[0] : new int[] {found});
    }
  }

  @ParameterizedTest
  @EnumSource
  void dominoesFillTheWidthAndHeight(Lattice lattice) {
    Tiling tiling = new Tiling(new Grid(6, 5, lattice, Boundary.OP));
    Path2D all = new Path2D.Double();
    for (int cell = 0; cell < 30; cell++) {
      all.append(tiling.outline(2 * cell, 2 * cell + 1, 0), false);
    }
    Rectangle2D bounds = all.getBounds2D();
    assertThat(new double[] {bounds.getX(), bounds.getY(), bounds.getWidth(), bounds.getHeight()})
        .containsExactly(new double[] {0, 0, tiling.width(), tiling.height()}, within(1e-9));
  }
}
