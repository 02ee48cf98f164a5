package org.metachron.job.picture;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import javax.imageio.ImageIO;
import javax.imageio.ImageReader;
import javax.imageio.stream.ImageInputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.metachron.engine.kernel.KernelChoice;
import org.metachron.engine.model.EnergyRule;
import org.metachron.engine.model.RunSpec;
import org.metachron.engine.model.Setting;
import org.metachron.engine.observe.Recording;
import org.metachron.engine.observe.Simulation;
import org.metachron.job.study.Notation;

class CameraTest {
  /** The tissue of an 8x8 grid at 200 pixels covers at least this corner of the picture. */
  private static final int LEFT = 14;

  private static final int TOP = 40;
  private static final int SIDE = 88;

  @TempDir Path folder;

  private static void film(Setting setting, Camera camera) throws IOException {
    Simulation simulation =
        Simulation.start(
            List.of(new RunSpec(1, setting, 0)), 10, Recording.NONE, KernelChoice.REFERENCE);
    camera.see(simulation);
    while (!simulation.finished()) {
      simulation.step();
      camera.see(simulation);
    }
  }

  /** Each frame as a viewer shows it, drawn over those before. */
  private List<BufferedImage> movie(String notation, int iterations, int snapshotAt)
      throws IOException {
    Setting setting = Notation.parse(notation, iterations, EnergyRule.ACTUAL);
    Path gif = folder.resolve("m.gif");
    Shots shots =
        new Shots(folder.resolve("s.png"), snapshotAt, gif, Shots.usualStride(setting), 200);
    try (Camera camera = Camera.open(setting, shots)) {
      film(setting, camera);
      camera.finish();
    }
    List<BufferedImage> frames = new ArrayList<>();
    try (ImageInputStream in = ImageIO.createImageInputStream(gif.toFile())) {
      ImageReader reader = ImageIO.getImageReaders(in).next();
      reader.setInput(in);
      for (int at = 0; at < reader.getNumImages(true); at++) {
        BufferedImage changes = reader.read(at);
        BufferedImage frame =
            new BufferedImage(changes.getWidth(), changes.getHeight(), BufferedImage.TYPE_INT_RGB);
        if (at > 0) {
          frame.setData(frames.get(at - 1).getRaster());
        }
        frame.getGraphics().drawImage(changes, 0, 0, null);
        frames.add(frame);
      }
    }
    return frames;
  }

  private static int[] tissue(BufferedImage picture) {
    return picture.getRGB(LEFT, TOP, SIDE, SIDE, null, 0, SIDE);
  }

  @ParameterizedTest
  @ValueSource(strings = {"USL", "UHL", "BHL", "BHL+L"})
  void freelyBeatingTissueDoesNotFlicker(String lattice) throws IOException {
    List<BufferedImage> frames = movie("8x8, " + lattice + ", DAU, TO, 0%, 1", 12, 1);
    assertThat(frames).hasSize(lattice.equals("BHL+L") ? 4 : 7);
    assertThat(frames)
        .allSatisfy(frame -> assertThat(tissue(frame)).isEqualTo(tissue(frames.get(0))));
    assertThat(tissue(ImageIO.read(folder.resolve("s.png").toFile())))
        .isNotEqualTo(tissue(frames.get(0)));
  }

  @Test
  void frameShowsWhatASnapshotOfItsIterationShows() throws IOException {
    List<BufferedImage> frames = movie("8x8, BHL, RAU1, OP, 50%, 1, 10%", 20, 14);
    BufferedImage snapshot = ImageIO.read(folder.resolve("s.png").toFile());
    int worst = 0;
    for (int y = 0; y < snapshot.getHeight(); y++) {
      for (int x = 0; x < snapshot.getWidth(); x++) {
        int blue = snapshot.getRGB(x, y) & 0xff;
        worst = Math.max(worst, Math.abs(blue - (frames.get(7).getRGB(x, y) & 0xff)));
      }
    }
    assertThat(worst).as("the palette's rounding").isLessThan(40);
    assertThat(tissue(frames.get(7))).isNotEqualTo(tissue(frames.get(6)));
  }

  @ParameterizedTest
  @CsvSource({
    "USL, 1, 1",
    "USL, 300, 2",
    "USL, 301, 4",
    "BHL+L, 60, 4",
    "USL, 2000, 16",
    "UHL, 1000000000, 6666668"
  })
  void strideIsWholeBeatsAndKeepsAMovieShort(String lattice, int iterations, int stride) {
    Setting setting =
        Notation.parse("8, " + lattice + ", DAU, TO, 1%, 1", iterations, EnergyRule.ACTUAL);
    assertThat(Shots.usualStride(setting)).isEqualTo(stride);
  }

  @Test
  void runThatDoesNotFinishLeavesTheFolderAsItWas() throws IOException {
    Path gif = Files.writeString(folder.resolve("m.gif"), "an earlier movie");
    Setting setting = Notation.parse("8, USL, DAU, TO, 16%, 1", 4, EnergyRule.ACTUAL);
    try (Camera camera = Camera.open(setting, new Shots(folder.resolve("s.png"), 2, gif, 2, 200))) {
      film(setting, camera);
    }
    assertThat(folder.toFile().list()).containsExactly("m.gif");
    assertThat(gif).hasContent("an earlier movie");
  }
}
