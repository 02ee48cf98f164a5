package org.metachron.job.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.metachron.job.store.Duck;
import org.metachron.job.store.SmallStudy;

/** The launcher with a real spark-submit, from a folder with a space in its name. */
class LauncherIT {
  private static final SmallStudy STUDY =
      SmallStudy.PLAIN
          .with("\"USL\"", "[\"USL\", \"BHL+L\"]")
          .with("\"DAU\"", "[\"DAU\", \"RAU1\"]")
          .with("[16, 32]", "[16, 32, 64, 256]")
          .with("epsilon = 0.5", "epsilon = [0.5, 1]")
          .with("iterations = 300", "iterations = 140");

  @TempDir static Path temp;
  private static Path home;
  private static Path reference;

  @BeforeAll
  static void runTheReferenceOnOneCore() throws Exception {
    home = Files.createDirectory(temp.resolve("my studies"));
    STUDY.in(home);
    reference = home.resolve("reference");
    Launch.in(
            home,
            "run",
            "study.toml",
            "--kernel",
            "reference",
            "--master",
            "local[1]",
            "--out",
            reference)
        .succeed();
  }

  @Test
  void defaultsGiveTheSameRowsWithSparksLogsOutOfTheWay() throws Exception {
    Invocation run = Launch.in(home, "run", "study.toml").succeed();
    assertThat(run.err()).contains("Batches by kernel: ").doesNotContain("INFO", "WARN ", "\r");
    assertThat(run.out()).contains("Tables in results/study:");
    Duck.assertSameTables(home.resolve("results/study"), reference);
  }

  @Test
  void queryPrintsItsAnswerAndNothingElse() throws Exception {
    Invocation sql =
        Launch.in(home, "sql", reference, "SELECT 6 * 7 AS n", "--format", "csv").succeed();
    assertThat(sql.out()).isEqualTo("n\n42\n");
    assertThat(sql.err()).isEmpty();
  }

  @Test
  void vectorKernelGivesTheSameRows() throws Exception {
    Invocation run =
        Invocation.succeeding(
            "run",
            home.resolve("study.toml"),
            "--kernel",
            "vector",
            "--out",
            home.resolve("vector"));
    assertThat(run.err()).contains("Batches by kernel: vector");
    Duck.assertSameTables(home.resolve("vector"), reference);
  }

  @Test
  void twoExecutorsGiveTheSameRows() throws Exception {
    Invocation run =
        Launch.in(home, "run", "study.toml", "--master=local-cluster[2,1,1024]", "--out", "cluster")
            .succeed();
    assertThat(run.err()).doesNotContain("vector kernel is off");
    Duck.assertSameTables(home.resolve("cluster"), reference);
  }

  @Test
  void withoutTheVectorModuleTheJobRunsAndSaysOnceHowToTurnItOn() throws Exception {
    Invocation run =
        Launch.in(
                home,
                "run",
                "study.toml",
                "--conf",
                "spark.driver.defaultJavaOptions=",
                "--out",
                "scalar")
            .succeed();
    assertThat(run.err())
        .containsOnlyOnce("--add-modules=jdk.incubator.vector")
        .contains("Batches by kernel: packed");
    Duck.assertSameTables(home.resolve("scalar"), reference);
  }

  @Test
  void diskThatRefusesMoreEndsTheJobWithTheCauseAndTheSetting() throws Exception {
    String large =
        "[[sweep]]\nsize = 700\nlattice = \"UHL\"\nupdate_scheme = \"DAU\"\nboundary = \"TO\"\nmucus_percent = 200\nepsilon = 1\niterations = 40\nreplicates = 1\n";
    Path folder = Files.createDirectory(temp.resolve("full"));
    SmallStudy small =
        new SmallStudy(SmallStudy.PLAIN.text() + "[record]\nvelocity_field = true\n");
    Invocation.succeeding("run", small.in(folder), "--out", folder.resolve("out"));
    new SmallStudy(small.text() + large).in(folder);
    // Plain Java, because spark-submit would copy the jar, which is larger than the limit.
    List<String> limited =
        new ArrayList<>(List.of("bash", "-c", "ulimit -f 1200 && exec \"$@\"", "bash"));
    limited.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    limited.addAll(ManagementFactory.getRuntimeMXBean().getInputArguments());
    Path target = Path.of("target").toAbsolutePath();
    limited.addAll(
        List.of(
            "-cp", target + "/metachron.jar:" + target + "/spark/jars/*", Main.class.getName()));
    Invocation run = Launch.of(limited, folder, "run", "study.toml", "--out", "out").finish();
    assertThat(run.code()).as(run.err()).isEqualTo(1);
    assertThat(run.err())
        .contains("700x700, UHL, DAU, TO, 200%, 1, 0%", "File too large", "Free some disk")
        .doesNotContain("\tat ");
    assertThat(Duck.value(folder.resolve("out"), "SELECT count(*) FROM runs")).isEqualTo(6L);
  }
}
