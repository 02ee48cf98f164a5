package org.metachron.job.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SimulateCommandTest {
  @TempDir Path folder;

  @Test
  void publishedSettingFunctionsAtThePublishedSpeed() throws IOException {
    String json =
        Invocation.succeeding(
                "simulate",
                "50x50, USL, DAU, HC, 128%, 0.75",
                "--iterations",
                "1e4",
                "--format",
                "json")
            .out();
    JsonNode row = new ObjectMapper().readTree(json).get(0);
    assertThat(row.get("speed").asDouble()).isBetween(0.67, 0.77);
    assertThat(row.get("functioning").asBoolean()).isTrue();
  }

  @Test
  void sheetGivesUnitsAndTheVerdictAndNullForWhatIsUndefined() {
    assertThat(Invocation.succeeding("simulate", "8,", "USL,", "DAU,", "TO,", "0%,", "1").out())
        .startsWith("8x8, USL, DAU, TO, 0%, 1, 0%")
        .containsPattern("speed +0.0000 +cells/iteration")
        .containsPattern("cos_theta +NULL")
        .contains("Verdict: not functioning");
  }

  @ParameterizedTest
  @Timeout(value = 20, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          --movie DIR/none/m.gif                      | there is no folder
          --movie DIR/m.mp4                           | End the name in .gif
          --snapshot DIR                              | is a folder
          --snapshot DIR/s.png --movie DIR/none/m.gif | there is no folder
          --snapshot DIR/s.png --snapshot-at 2e9      | --snapshot-at
          --movie DIR/m.gif --stride 0                | --stride
          --movie DIR/m.gif --pixels 100000           | --pixels
          --stride 4                                  | Add --movie
          --replicate -1                              | --replicate
          --average-last many                         | --average-last
          --energy-rule lazy                          | --energy-rule
          """)
  void mistakeIsRefusedBeforeALongRunAndLeavesNoFile(String options, String message) {
    List<String> words =
        new ArrayList<>(List.of("simulate", "500, USL, DAU, TO, 64%, 1", "--iterations", "1e9"));
    for (String word : options.split(" ", 0)) {
      words.add(word.replace("DIR", folder.toString()));
    }
    Invocation refused = Invocation.of(words.toArray());
    assertThat(refused.code()).isEqualTo(2);
    assertThat(refused.err()).contains(message).doesNotContain("\tat ");
    assertThat(folder).isEmptyDirectory();
  }

  @Test
  void oddStrideIsAllowedWithAWarning() {
    Path gif = folder.resolve("m.gif");
    Invocation filmed =
        Invocation.succeeding(
            "simulate",
            "4, USL, DAU, TO, 0%, 1",
            "--iterations",
            3,
            "--movie",
            gif,
            "--stride",
            1,
            "--pixels",
            100);
    assertThat(filmed.err()).contains("4 frames", "flickers");
    assertThat(gif).isNotEmptyFile();
  }

  /** All 401 frames together would take 150 MB as drawn, and 38 MB with one byte a pixel. */
  @Test
  void longMovieNeedsNoDisplayNoFontNoSparkAndLittleHeap() throws Exception {
    Path classes = folder.resolve("classes.log");
    Path log = folder.resolve("output.log");
    ProcessBuilder java =
        new ProcessBuilder(
            Path.of(System.getProperty("java.home"), "bin", "java").toString(),
            "-Xmx36m",
            "-XX:TieredStopAtLevel=1",
            "-Xlog:class+load:file=classes.log",
            "-cp",
            System.getProperty("java.class.path"),
            Main.class.getName(),
            "simulate",
            "8x8, USL, DAU, TO, 16%, 1",
            "--iterations=800",
            "--stride=2",
            "--pixels=100",
            "--movie=m.gif",
            "--snapshot=s.png");
    java.environment().put("DISPLAY", "not a display");
    Process process =
        java.directory(folder.toFile())
            .redirectErrorStream(true)
            .redirectOutput(log.toFile())
            .start();

    assertThat(process.waitFor()).as(Files.readString(log)).isZero();
    assertThat(ImageIO.read(folder.resolve("s.png").toFile())).isNotNull();
    assertThat(Files.readString(log)).contains("401 frames");
    assertThat(Files.readAllLines(classes))
        .anyMatch(line -> line.contains("picture.Lettering"))
        .noneMatch(line -> line.matches(".*(FontManager|FontConfig|SparkContext).*"));
  }
}
