package org.metachron.engine.observe;

import static org.assertj.core.api.Assertions.assertThat;
import static org.metachron.engine.observe.Fixtures.tissue;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.metachron.engine.model.Boundary;
import org.metachron.engine.model.Grid;
import org.metachron.engine.model.Lattice;

class TopologyTest {
  private static final Grid OPEN = new Grid(5, 5, Lattice.USL, Boundary.OP);

  @Test
  void openSquareLatticeHasLeadersAtItsSides() {
    Topology topology = Topology.of(tissue(OPEN, (i, j) -> 0));
    assertThat(rows(topology.mucusOut())).isEqualTo("23332 34443 34443 34443 23332");
    assertThat(rows(topology.mucusIn())).isEqualTo("23332 34443 34443 34443 23332");
    assertThat(rows(topology.lockIn())).isEqualTo("03330 04440 04440 04440 03330");
    assertThat(rows(topology.lockOut())).isEqualTo("12321 13431 13431 13431 12321");
  }

  @Test
  void unciliatedCellPassesMucusButFreesTheCellsBesideIt() {
    Topology topology = Topology.of(tissue(OPEN, (i, j) -> i == 2 && j == 2 ? -1 : 0));
    assertThat(rows(topology.mucusOut())).isEqualTo("23332 34443 34443 34443 23332");
    assertThat(rows(topology.lockIn())).isEqualTo("03330 04340 00000 04340 03330");
    assertThat(rows(topology.lockOut())).isEqualTo("12321 12321 02020 12321 12321");
  }

  @ParameterizedTest
  @CsvSource({"USL,4", "UHL,6", "BHL,6", "BHL_L,6"})
  void torusHasNoHierarchy(Lattice lattice, byte degree) {
    Topology topology = Topology.of(tissue(new Grid(6, 8, lattice, Boundary.TO), (i, j) -> 0));
    assertThat(
            List.of(topology.mucusIn(), topology.mucusOut(), topology.lockIn(), topology.lockOut()))
        .allSatisfy(degrees -> assertThat(degrees).containsOnly(degree));
  }

  private static String rows(byte[] degrees) {
    StringBuilder text = new StringBuilder();
    for (int cell = 0; cell < degrees.length; cell++) {
      text.append(cell % 5 == 0 ? " " : "").append(degrees[cell]);
    }
    return text.toString().strip();
  }
}
