package org.metachron.engine.model;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RandomnessTest {
  private static final String BASE = "20x20 USL RAU1 TO 16 0.5 25";
  private static final RunSpec RUN = Specs.run(BASE, 0);
  private static final RunSpec OTHER_MUCUS = Specs.run("20x20 USL RAU1 TO 32 0.5 25", 0);
  private static final RunSpec OTHER_EPSILON = Specs.run("20x20 USL RAU1 TO 16 0.75 25", 0);
  private static final RunSpec OTHER_SHARE = Specs.run("20x20 USL RAU1 TO 16 0.5 50", 0);
  private static final List<RunSpec> STRANGERS =
      List.of(
          Specs.run(BASE, 1),
          new RunSpec(2, RUN.setting(), 0),
          Specs.run("20x20 USL RAU1 OP 16 0.5 25", 0),
          Specs.run("20x20 BHL RAU1 TO 16 0.5 25", 0),
          Specs.run(BASE + " RELAXED", 0));

  private static int[] order(RunSpec run) {
    return VisitOrder.of(run).draw(5);
  }

  private static List<Integer> map(RunSpec run) {
    Tissue tissue = Tissue.initial(run);
    return IntStream.range(0, 400).filter(cell -> !tissue.ciliated(cell)).boxed().toList();
  }

  /** The lead of draw {@code k}, with 500 pushes to an iteration. */
  private static int lead(Dice dice, int k) {
    dice.turnTo(k / 500);
    return dice.lead(2 * (k % 500));
  }

  @ParameterizedTest
  @ValueSource(longs = {0, 1, -1, Long.MIN_VALUE, 0x123456789abcdefL})
  void splitMixIsTheGeneratorOfTheJdk(long key) {
    SplittableRandom jdk = new SplittableRandom(key);
    for (int position = 0; position < 100; position++) {
      assertThat(SplitMix.at(key, position)).isEqualTo(jdk.nextLong());
    }
  }

  @Test
  void boundedDrawSpansItsRange() {
    assertThat(SplitMix.below(0, Integer.MAX_VALUE)).isZero();
    assertThat(SplitMix.below(Long.MIN_VALUE, 10)).isEqualTo(5);
    assertThat(SplitMix.below(-1, Integer.MAX_VALUE)).isEqualTo(Integer.MAX_VALUE - 1);
  }

  @Test
  void runsOfOneReplicateShareTheirOrderAndMap() {
    assertThat(List.of(OTHER_MUCUS, OTHER_EPSILON, OTHER_SHARE))
        .allSatisfy(other -> assertThat(order(other)).isEqualTo(order(RUN)));
    assertThat(List.of(map(OTHER_MUCUS), map(OTHER_EPSILON))).containsOnly(map(RUN));
  }

  /** Independent orders agree in 1 place, sd 1. Independent maps share 25 cells, sd 3.8. */
  @Test
  void otherRunsShareNeitherOrderNorMap() {
    int[] own = order(RUN);
    for (RunSpec other : STRANGERS) {
      int[] theirs = order(other);
      assertThat(IntStream.range(0, 400).filter(k -> own[k] == theirs[k])).hasSizeLessThan(9);
      assertThat(map(other).stream().filter(map(RUN)::contains)).hasSizeBetween(6, 44);
    }
  }

  @Test
  void diceOfAnyTwoRunsAreIndependent() {
    Dice own = Dice.of(RUN);
    for (RunSpec other :
        Stream.concat(STRANGERS.stream(), Stream.of(OTHER_MUCUS, OTHER_EPSILON, OTHER_SHARE))
            .toList()) {
      Dice theirs = Dice.of(other);
      Counts.assertUniform(256, 100_000, k -> 16 * (lead(own, k) >> 12) + (lead(theirs, k) >> 12));
      Counts.assertUniform(
          256, 100_000, k -> 16 * (lead(own, k) >> 4 & 15) + (lead(theirs, k) >> 4 & 15));
    }
  }

  @Test
  void leadsAreUniformAndIndependentOfThePushAndIterationBefore() {
    Dice dice = Dice.of(RUN);
    Counts.assertUniform(1 << 16, 1 << 20, k -> lead(dice, k));
    Counts.assertUniform(
        256, 100_000, k -> 16 * (lead(dice, 2 * k) >> 12) + (lead(dice, 2 * k + 1) >> 12));
    Counts.assertUniform(
        256, 100_000, k -> 16 * (lead(dice, 3 * k) >> 12) + (lead(dice, 3 * k + 500) >> 12));
  }

  @Test
  void energyIsUniformBeyondItsLeadingByte() {
    Dice dice = Dice.of(RUN);
    Counts.assertUniform(4096, 200_000, push -> (int) (4096 * dice.energy(push)));
  }

  @ParameterizedTest
  @ValueSource(ints = {2, 3})
  void choiceIsUniformAndIndependentOfTheEnergy(int n) {
    Dice dice = Dice.of(RUN);
    // So many draws show a third that is off by one value in 256.
    Counts.assertUniform(
        2 * n,
        4_000_000,
        push -> 2 * dice.choice(push, dice.lead(push), n) + (int) (2 * dice.energy(push)));
  }

  @Test
  void longerRunContinuesAShorterOneUnderAnotherId() {
    RunSpec longer = new RunSpec(1, Specs.setting(BASE, 5000), 0);
    assertThat(Tissue.initial(longer).fields()).isEqualTo(Tissue.initial(RUN).fields());
    assertThat(order(longer)).isEqualTo(order(RUN));
    assertThat(Dice.of(longer).energy(3)).isEqualTo(Dice.of(RUN).energy(3));
    assertThat(longer.id()).isNotEqualTo(RUN.id());
  }

  @Test
  void spellingOfADecimalChangesNothing() {
    assertThat(Specs.run("20x20 USL RAU1 TO 16.0 0.50 2.5E1", 0).id()).isEqualTo(RUN.id());
  }
}
