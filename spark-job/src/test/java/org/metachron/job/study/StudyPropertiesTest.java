package org.metachron.job.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.metachron.job.study.Studies.parse;
import static org.metachron.job.study.Studies.with;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;
import org.metachron.engine.model.Boundary;
import org.metachron.engine.model.EnergyRule;
import org.metachron.engine.model.Grid;
import org.metachron.engine.model.Lattice;
import org.metachron.engine.model.Setting;
import org.metachron.engine.model.UpdateScheme;

class StudyPropertiesTest {
  record Block(
      List<Integer> sizes,
      List<String> schemes,
      List<Integer> mucus,
      int iterations,
      int replicates) {
    String toml() {
      return String.join(
          "\n",
          "[[sweep]]",
          "size = " + sizes,
          "lattice = USL",
          "update_scheme = " + schemes,
          "boundary = OP",
          "mucus_percent = " + mucus,
          "epsilon = 1",
          "iterations = " + iterations,
          "replicates = " + replicates,
          "");
    }
  }

  @Provide
  Arbitrary<List<Block>> blocks() {
    return Combinators.combine(
            Arbitraries.of(4, 9, 10).list().ofMinSize(1).ofMaxSize(3),
            Arbitraries.of("DAU", "RAU1", "SRAU2").list().ofMinSize(1).ofMaxSize(3),
            Arbitraries.of(0, 2, 16, 100).list().ofMinSize(1).ofMaxSize(4),
            Arbitraries.of(10, 20),
            Arbitraries.integers().between(1, 5))
        .as(Block::new)
        .list()
        .ofMinSize(1)
        .ofMaxSize(5);
  }

  @Property(seed = "11", tries = 200)
  void aStudyIsTheUnionOfItsBlocks(@ForAll("blocks") List<Block> blocks) {
    Map<String, Integer> expected = new HashMap<>();
    for (Block block : blocks) {
      for (int size : block.sizes()) {
        for (String scheme : block.schemes()) {
          for (int mucus : block.mucus()) {
            String setting = size + "x" + size + ", USL, " + scheme + ", OP, " + mucus + "%, 1, 0%";
            expected.merge(setting + block.iterations(), block.replicates(), Math::max);
          }
        }
      }
    }
    Study study = study(blocks);

    Map<String, Integer> found =
        study
            .ensembles()
            .collect(
                Collectors.toMap(
                    ensemble -> ensemble.setting().notation() + ensemble.setting().iterations(),
                    Study.Ensemble::replicates));
    assertThat(found).isEqualTo(expected);
    assertThat(study.settingCount()).isEqualTo(expected.size());
    assertThat(study.runCount()).isEqualTo(expected.values().stream().mapToLong(n -> n).sum());
  }

  @Property(seed = "12", tries = 200)
  void theOrderIgnoresHowTheFileWasWritten(
      @ForAll("blocks") List<Block> blocks, @ForAll long seed) {
    List<Block> shuffled = new ArrayList<>(blocks);
    Collections.shuffle(shuffled, new Random(seed));

    assertThat(study(shuffled).ensembles()).isEqualTo(study(blocks).ensembles().toList());
  }

  @Property(seed = "13", tries = 200)
  void settingsThatCanShareAKernelAreAdjacent(@ForAll("blocks") List<Block> blocks) {
    List<List<Object>> families =
        study(blocks)
            .ensembles()
            .map(Study.Ensemble::setting)
            .map(
                setting ->
                    List.<Object>of(setting.grid(), setting.updateScheme(), setting.iterations()))
            .toList();

    assertThat(
            IntStream.range(0, families.size())
                .filter(i -> i == 0 || !families.get(i).equals(families.get(i - 1)))
                .mapToObj(families::get))
        .doesNotHaveDuplicates();
  }

  @Property(seed = "14", tries = 200)
  void decimalRangesKeepTheirEnd(
      @ForAll @IntRange(max = 999) int from,
      @ForAll @IntRange(min = 1, max = 999) int step,
      @ForAll @IntRange(max = 50) int steps) {
    BigDecimal end = BigDecimal.valueOf(from + (long) steps * step, 3);
    String range =
        "{ from = %s, to = %s, step = %s }"
            .formatted(BigDecimal.valueOf(from, 3), end, BigDecimal.valueOf(step, 3));

    List<Study.Ensemble> found =
        parse(with("mucus", "mucus_percent = " + range)).ensembles().toList();

    assertThat(found).hasSize(steps + 1);
    assertThat(found.get(steps).setting().mucusPercent()).isEqualByComparingTo(end);
  }

  @Property(seed = "15", tries = 200)
  void everySettingIsReadBackFromItsNotation(
      @ForAll Lattice lattice,
      @ForAll UpdateScheme scheme,
      @ForAll Boundary boundary,
      @ForAll @IntRange(min = 2, max = 500) int half,
      @ForAll @IntRange(max = 1000) int digits) {
    Setting setting =
        new Setting(
            new Grid(2 * half, 6, lattice, boundary),
            scheme,
            BigDecimal.valueOf(digits),
            BigDecimal.valueOf(digits, 3),
            BigDecimal.valueOf(digits, 1),
            EnergyRule.ACTUAL,
            5);

    assertThat(Notation.parse(setting.notation(), 5, EnergyRule.ACTUAL)).isEqualTo(setting);
  }

  @Property(seed = "16", tries = 3000)
  void aMistypedFileIsReadOrRefusedAndNeverCrashes(@ForAll long seed) {
    Random random = new Random(seed);
    StringBuilder text =
        new StringBuilder(
            with("epsilon", "epsilon = [0, { from = 0.5, to = 1, step = 0.25 }]")
                + "[record]\nfields_at = [{ from = 1, to = 4, times = 2 }, \"last\"]\n");
    String keys = "[]{}=,.\"'#\\%-_ \n0159ex×";
    for (int slips = 1 + random.nextInt(3); slips > 0; slips--) {
      int at = random.nextInt(text.length());
      String typed = random.nextBoolean() ? "" : "" + keys.charAt(random.nextInt(keys.length()));
      text.replace(at, at + random.nextInt(3), typed);
    }

    try {
      assertThat(parse(text.toString()).runCount()).isPositive();
    } catch (InputException refusal) {
      assertThat(refusal.getMessage()).matches("study\\.toml.*: .+; .+");
    }
  }

  private static Study study(List<Block> blocks) {
    return parse(blocks.stream().map(Block::toml).collect(Collectors.joining()));
  }
}
