package org.metachron.engine.kernel;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.metachron.engine.model.Boundary;
import org.metachron.engine.model.EnergyRule;
import org.metachron.engine.model.Grid;
import org.metachron.engine.model.Lattice;
import org.metachron.engine.model.Specs;
import org.metachron.engine.model.Tissue;

/** Single visits of the reference kernel on 4x4 cells, against hand calculations. */
class SinglePushTest {
  private static final int X = Tissue.COVERED;
  private static final int TRIALS = 20_000;

  // On USL: field 0 of cell (1, 1), and its neighbours above, to the left and to the right.
  private static final int CELL = 5;
  private static final int OWN = 10;
  private static final int UP = 3;
  private static final int LEFT = 8;
  private static final int RIGHT = 12;

  private final Flow flow = new Flow(1);

  /** A grid of unciliated, empty cells. */
  private static ReferenceKernel.Run blank(String lattice, String epsilon, EnergyRule rule) {
    return new ReferenceKernel.Run(
        0, Specs.run("4x4 " + lattice + " DAU OP 0 " + epsilon + " 0 " + rule.name(), 0));
  }

  private static ReferenceKernel.Run square(String epsilon) {
    return blank("USL", epsilon, EnergyRule.ACTUAL);
  }

  /** Sets up a push and makes it, with the dice of the given visit. */
  private List<Integer> push(
      ReferenceKernel.Run run, int visit, int own, int up, int left, int right) {
    int[] fields = run.fields;
    fields[OWN] = own;
    fields[OWN + 1] = X;
    fields[UP] = up;
    fields[LEFT] = left;
    fields[RIGHT] = right;
    flow.clear();
    run.visit(CELL, visit, flow);
    assertThat(fields[OWN + 1]).isEqualTo(fields[OWN] == X ? 0 : X);
    return List.of(fields[OWN], fields[UP], fields[LEFT], fields[RIGHT]);
  }

  private void assertFlow(long x, long y, long involved) {
    assertThat(new long[] {flow.x(0), flow.y(0), flow.involved(0)}).containsExactly(x, y, involved);
  }

  private Map<List<Integer>, Integer> outcomes(
      ReferenceKernel.Run run, int own, int up, int left, int right) {
    Map<List<Integer>, Integer> counts = new HashMap<>();
    for (int visit = 0; visit < TRIALS; visit++) {
      counts.merge(push(run, visit, own, up, left, right), 1, Integer::sum);
    }
    return counts;
  }

  /** Five binomial standard deviations, and so exact for a probability of 0 or 1. */
  private static void assertShare(int count, double probability) {
    assertThat((double) count / TRIALS)
        .isCloseTo(probability, within(5 * Math.sqrt(probability * (1 - probability) / TRIALS)));
  }

  @Test
  void emptyActuatorFlipsEvenIfEnclosed() {
    assertThat(push(square("0"), 0, 0, X, X, X)).containsExactly(X, X, X, X);
    assertFlow(0, 0, 0);
  }

  @Test
  void lockedActuatorKeepsItsStateAndStillCounts() {
    assertThat(push(square("1"), 0, 2, X, X, X)).containsExactly(2, X, X, X);
    assertFlow(0, 0, 2);
  }

  @Test
  void tieSucceedsWithoutEnergy() {
    assertThat(push(square("0"), 0, 5, X, X, 0)).containsExactly(X, X, X, 5);
    assertFlow(5, 0, 5);
  }

  @Test
  void failedPushChangesNothingAndStillCounts() {
    assertThat(push(square("0"), 0, 1, 1, 1, 1)).containsExactly(1, 1, 1, 1);
    assertFlow(0, 0, 4);
  }

  @Test
  void neighbourThatLosesDropletsCountsAgainstItsStep() {
    long[][] local = new long[1][32];
    flow.trackLocal(local);
    assertThat(push(square("0"), 0, 1, 0, 5, 0)).containsExactly(X, 2, 2, 2);
    assertFlow(3 + 2, 2, 6);
    assertThat(local[0][2 * CELL]).isEqualTo(Flow.LOCAL_ONE * 5 / 6);
    assertThat(local[0][2 * CELL + 1]).isEqualTo(Flow.LOCAL_ONE / 3);
  }

  @Test
  void remainderGoesToUniformlyDrawnNeighbours() {
    assertThat(outcomes(square("1"), 4, 0, 0, 0))
        .containsOnlyKeys(List.of(List.of(X, 2, 1, 1), List.of(X, 1, 2, 1), List.of(X, 1, 1, 2)))
        .allSatisfy((outcome, count) -> assertShare(count, 1.0 / 3));
    assertThat(outcomes(square("1"), 2, 0, 0, 0))
        .containsOnlyKeys(List.of(List.of(X, 0, 1, 1), List.of(X, 1, 0, 1), List.of(X, 1, 1, 0)))
        .allSatisfy((outcome, count) -> assertShare(count, 1.0 / 3));
    assertThat(outcomes(square("1"), 3, 0, X, 0))
        .containsOnlyKeys(List.of(List.of(X, 2, X, 1), List.of(X, 1, X, 2)))
        .allSatisfy((outcome, count) -> assertShare(count, 0.5));
  }

  /** With one free neighbour, exp(work) is a binomial coefficient; relaxed, that of the halves. */
  @ParameterizedTest
  @CsvSource({
    "ACTUAL, 0.5, 1, 1, 1, 3",
    "ACTUAL, 0.75, 1, 1, 3, 5",
    "ACTUAL, 0.25, 2, 2, 1, 19",
    "ACTUAL, 0, 1, 1, 0, 1",
    "ACTUAL, 1, 50, 50, 1, 1",
    "ACTUAL, 0.5, 4, 0, 1, 1",
    "RELAXED, 0.5, 4, 0, 1, 7",
    "RELAXED, 0, 1, 0, 1, 1"
  })
  void barrierIsCrossedWithItsProbability(
      EnergyRule rule, String epsilon, int own, int right, int numerator, int denominator) {
    Map<List<Integer>, Integer> counts = outcomes(blank("USL", epsilon, rule), own, X, X, right);
    assertShare(
        counts.getOrDefault(List.of(X, X, X, own + right), 0), (double) numerator / denominator);
  }

  @Test
  void eachNeighbourBeyondAnOpenEdgeIsAnEmptyFieldOfItsOwn() {
    ReferenceKernel.Run run = square("0");
    run.fields[0] = 6;
    run.fields[1] = X;
    run.visit(0, 0, flow);
    assertThat(run.fields).startsWith(X, 0, 2);
    assertThat(run.departed).isEqualTo(4);
    assertFlow(0, 2, 6);
  }

  @Test
  void unciliatedCellPushesBothFields() {
    ReferenceKernel.Run run = square("0");
    run.fields[OWN] = 3;
    run.fields[OWN + 1] = 6;
    run.visit(CELL, 0, flow);
    assertThat(Arrays.copyOfRange(run.fields, LEFT, RIGHT + 2)).containsExactly(1, 2, 0, 0, 1, 2);
    assertThat(new int[] {run.fields[UP], run.fields[18]}).containsExactly(1, 2);
    assertFlow(0, 1 - 2, 9);
  }

  @Test
  void wholeLBeatsInFourPhases() {
    ReferenceKernel.Run run = blank("BHL+L", "0", EnergyRule.ACTUAL);
    Tissue tissue = new Tissue(new Grid(4, 4, Lattice.BHL_L, Boundary.OP), run.fields);
    run.fields[0] = X;
    run.fields[8] = X;
    List<String> phases = new ArrayList<>();
    for (int visit = 0; visit < 4; visit++) {
      run.visit(0, visit, flow);
      phases.add(tissue.state(0) + " over " + tissue.state(4));
    }
    assertThat(phases).containsExactly("0 over 1", "1 over 1", "1 over 0", "0 over 0");
  }

  @Test
  void brokenLActivatesBothCellsUpperFirst() {
    ReferenceKernel.Run run = blank("BHL+L", "1", EnergyRule.ACTUAL);
    // Field 1 of cell (0, 1) can only push to field 0 of the unciliated (1, 1), which passes it on.
    run.fields[3] = 3;
    run.fields[2] = X;
    run.fields[0] = X;
    run.fields[12] = X;
    run.visit(1, 0, flow);
    assertThat(run.fields[3]).isEqualTo(X);
    assertThat(run.fields[10]).isZero();
    assertThat(run.fields[1] + run.fields[9]).isEqualTo(3);
    assertThat(flow.involved(0)).isEqualTo(6);
  }
}
