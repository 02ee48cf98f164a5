package org.metachron.job.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import javax.imageio.ImageIO;
import org.apache.commons.io.FileUtils;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** The commands that show a stored study, {@code report} and {@code replay}, on one small study. */
class StoredStudyTest {
  private static final String COMMENT =
      "# </script><img src=x onerror=\"console.error(1)\"> {{data}} $1 <!--";
  private static final String STUDY =
      COMMENT
          + """

          seed = -7
          iterations = 400
          average_last = 50
          replicates = 2
          [record]
          correlation_series = true
          damage_percent = [4]
          fields_at = [0, "last"]
          velocity_field = true
          autocorrelogram = true
          local_transient_time = true
          wave_field = true
          topology = true
          [[sweep]]
          size = [16, "4x202"]
          lattice = "USL"
          update_scheme = "DAU"
          boundary = "TO"
          mucus_percent = [0, 64]
          epsilon = 0.25
          unciliated_percent = [0, 10]
          """;

  @TempDir static Path temporary;
  private static Path study;
  private static JsonNode runs;
  private static Browser browser;

  @BeforeAll
  static void runAndReport() throws IOException {
    study = temporary.resolve("it's <b>a $(echo study) \"&\" [1]");
    Path file = Files.writeString(temporary.resolve("<i>all.toml"), STUDY);
    Invocation.succeeding("run", file, "--out", study);
    assertThat(Invocation.succeeding("report", study).out().strip())
        .isEqualTo(study + "/report.html");
    runs = query("SELECT * FROM runs ORDER BY functioning DESC, speed DESC, run_id");
  }

  @AfterEach
  void consoleStaysSilent() {
    if (browser != null) {
      assertThat(browser.complaints()).isEmpty();
    }
  }

  @AfterAll
  static void closeBrowser() {
    if (browser != null) {
      browser.close();
    }
  }

  private static JsonNode query(String sql) throws IOException {
    return new ObjectMapper()
        .readTree(Invocation.succeeding("sql", study, sql, "--format=json").out());
  }

  private static Browser page(Path folder) {
    if (browser == null) {
      browser = new Browser(temporary);
    }
    browser.open(folder);
    return browser;
  }

  /** A copy of the study whose manifest has one text replaced. */
  private static Path edited(String name, String pattern, String replacement) throws IOException {
    Path copy = temporary.resolve(name);
    FileUtils.copyDirectory(study.toFile(), copy.toFile());
    Path manifest = copy.resolve("manifest.json");
    Files.writeString(manifest, Files.readString(manifest).replaceFirst(pattern, replacement));
    return copy;
  }

  private static String bestRun() {
    return runs.get(0).get("run_id").asText();
  }

  @Test
  void reportOpensOfflineWithItsAnswerAndEveryChart() throws IOException {
    Browser page = page(study);
    long functioning = runs.findValues("functioning").stream().filter(JsonNode::asBoolean).count();
    assertThat(page.element(".answer").getText()).startsWith(functioning + " of 16 runs function");
    page.choose(
        "#fields select[name=setting]",
        "4x202, USL, DAU, TO, 64% mucus, ε = 0.25, 0% unciliated, 400 iterations");
    assertThat(page.drawnCharts())
        .containsExactly(
            "functioning",
            "class-counts",
            "speed-map",
            "verdict-map",
            "speed-order",
            "rate-order",
            "initial-velocity",
            "final-velocity",
            "observable-by-class",
            "class-by-parameter",
            "initial-speed",
            "speed-over-time",
            "co-evolution",
            "damage",
            "transient-by-size",
            "order-by-unciliated",
            "field-state",
            "field-state_centre",
            "field-droplets",
            "field-speed",
            "field-correlation",
            "field-correlation_envelope",
            "field-power",
            "field-transient_time",
            "field-lock_in",
            "field-lock_out",
            "field-mucus_degree");
    assertThat(Files.size(study.resolve("report.html"))).isLessThan(3_000_000);
  }

  @Test
  @Timeout(120)
  void selectorsSortingAndSavingWork() throws Exception {
    Browser page = page(study);
    page.choose("#maps select[name=size]", "16x16");
    for (int unciliated : List.of(10, 0)) {
      page.choose("#maps select[name=unciliated_percent]", Integer.toString(unciliated));
      JsonNode speed =
          query(
              "SELECT avg(speed) AS v FROM runs WHERE grid_rows = 16 AND mucus_percent = 64 AND unciliated_percent = "
                  + unciliated);
      List<String> labels = page.texts("#chart-speed-map .heatmap-label");
      assertThat(labels).hasSize(2).startsWith("0.00");
      assertThat(Double.parseDouble(labels.get(1)))
          .isCloseTo(speed.get(0).get("v").asDouble(), within(0.006));
    }

    page.choose("#fields select[name=iteration]", "0");
    assertThat(page.texts("#chart-field-state .gtitle").get(0)).startsWith("State, iteration 0");

    page.element("#best button[name=transient_time]").click();
    List<String> times = page.texts("#best td:nth-last-child(2)");
    assertThat(
            times.stream().map(time -> time.matches("\\d+") ? Integer.parseInt(time) : -1).toList())
        .hasSize(16)
        .isSortedAccordingTo(Comparator.<Integer>reverseOrder());

    Path svg = saved(page, "svg");
    assertThat(svg).content(UTF_8).startsWith("<svg").contains("Functioning settings");
    assertThat(ImageIO.read(saved(page, "png").toFile()).getWidth()).isEqualTo(1440);
  }

  private static Path saved(Browser page, String format) throws InterruptedException {
    page.element("#chart-functioning + figcaption button[name=" + format + "]").click();
    Path file = temporary.resolve("functioning." + format);
    while (file.toFile().length() == 0) {
      Thread.sleep(50);
    }
    return file;
  }

  @Test
  void textFromTheStudyAndItsPathStaysTextInThePageAndInTheShell() throws Exception {
    Browser page = page(study);
    assertThat(page.texts("h1")).containsExactly("<i>all.toml");
    assertThat(page.texts("#study-text").get(0)).startsWith(COMMENT);
    assertThat(page.texts("main img, main i, main b")).isEmpty();

    Process shell =
        new ProcessBuilder("sh", "-c", "printf '%s\\n' " + page.texts("#best code").get(0)).start();
    assertThat(new String(shell.getInputStream().readAllBytes(), UTF_8).lines())
        .containsSequence("replay", study.toString(), bestRun(), "--movie");
  }

  @Test
  void studyWithNoRunDoneSaysSo() throws IOException {
    Path empty = edited("empty", "\"finished\" *: *true", "\"finished\": false");
    FileUtils.deleteDirectory(empty.resolve("runs").toFile());
    FileUtils.deleteDirectory(empty.resolve("speed_series").toFile());
    assertThat(Invocation.succeeding("report", empty).err()).contains("0 of 16");
    assertThat(page(empty).element(".warning").getText()).contains("0 of 16 runs are done");
  }

  @Test
  void unfinishedStudyOfOneRunWithColumnsOfNullsGivesASensiblePage() throws IOException {
    Path single = temporary.resolve("single");
    String bare =
        """
        iterations = 1
        [sweep]
        size = 4
        lattice = "BHL+L"
        update_scheme = "DAU"
        boundary = "OP"
        mucus_percent = 0
        epsilon = 1
        unciliated_percent = 100
        """;
    Invocation.succeeding(
        "run", Files.writeString(temporary.resolve("single.toml"), bare), "--out", single);
    Path manifest = single.resolve("manifest.json");
    Files.writeString(
        manifest,
        Files.readString(manifest).replaceFirst("\"finished\" *: *true", "\"finished\": false"));
    Invocation.succeeding("report", single);

    Browser page = page(single);
    assertThat(page.element(".answer").getText()).startsWith("The one run does not function.");
    assertThat(page.element("main").getText())
        .contains("unfinished", "No run has ciliated cells")
        .doesNotContain("NaN", "null", "Infinity");
  }

  @Test
  void simulateGivesTheRowOfTheStudy() throws IOException {
    Invocation simulated =
        Invocation.succeeding(
            "simulate",
            "16, USL, DAU, TO, 64%, 0.25, 10%",
            "--iterations=400",
            "--seed=-7",
            "--replicate=1",
            "--average-last=50",
            "--kernel=reference",
            "--format=json");
    assertThat(runs).contains(new ObjectMapper().readTree(simulated.out()).get(0));
  }

  @Test
  void replayGivesTheStoredNumbersAndAPicture() {
    Path png = temporary.resolve("replay.png");
    assertThat(Invocation.succeeding("replay", study, bestRun(), "--snapshot", png).out())
        .contains("exactly the stored numbers");
    assertThat(png).isNotEmptyFile();
  }

  @Test
  void replayFailsAndNamesTheColumnsThatDiffer() throws IOException {
    Path other = edited("other", "\"average_last\" *: *50", "\"average_last\": 60");
    Invocation replayed = Invocation.of("replay", other, bestRun());
    assertThat(replayed.code()).isEqualTo(1);
    assertThat(replayed.err()).contains("differs", "speed").doesNotContain("correlation_length");
  }

  @Test
  void unknownRunOrFolderIsAMistake() {
    for (Invocation refused :
        List.of(
            Invocation.of("replay", study, "0123456789abcdef"),
            Invocation.of("replay", study, "best"),
            Invocation.of("report", temporary.resolve("absent")))) {
      assertThat(refused.code()).isEqualTo(2);
      assertThat(refused.err()).containsAnyOf("List the runs with", "holds no results");
    }
  }
}
