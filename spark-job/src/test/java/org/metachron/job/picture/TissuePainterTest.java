package org.metachron.job.picture;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.Color;
import java.awt.image.BufferedImage;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.metachron.engine.model.EnergyRule;
import org.metachron.engine.model.RunSpec;
import org.metachron.engine.model.Setting;
import org.metachron.engine.model.Tissue;
import org.metachron.engine.model.Velocity;
import org.metachron.job.study.Notation;

class TissuePainterTest {
  private static Setting setting(String notation) {
    return Notation.parse(notation, 1, EnergyRule.ACTUAL);
  }

  private static Tissue start(String notation) {
    return Tissue.initial(new RunSpec(1, setting(notation), 0));
  }

  private static BufferedImage paint(Tissue tissue, int size) {
    TissuePainter painter = new TissuePainter(tissue.grid(), size);
    BufferedImage image =
        new BufferedImage(painter.width(), painter.height(), BufferedImage.TYPE_INT_RGB);
    painter.paint(tissue, image, 0, 0);
    return image;
  }

  private static Color at(BufferedImage image, Tiling tiling, int field) {
    double scale = (double) image.getWidth() / tiling.width();
    return new Color(
        image.getRGB((int) (scale * tiling.x(field)), (int) (scale * tiling.y(field))));
  }

  @ParameterizedTest
  @ValueSource(strings = {"USL", "UHL", "BHL", "BHL+L"})
  void eachFieldShowsItsActuatorItsDropletsOrItsCell(String lattice) {
    Tissue tissue = start("8x7, " + lattice + ", DAU, OP, 40%, 1, 20%");
    BufferedImage image = paint(tissue, 400);
    for (int field = 0; field < tissue.fields().length; field++) {
      int content = tissue.fields()[field];
      Color cell = Colours.of(tissue, field / 2);
      assertThat(at(image, new Tiling(tissue.grid()), field))
          .isEqualTo(content < 0 ? Colours.actuator(cell) : content > 0 ? Colours.DROPLET : cell);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"USL", "UHL", "BHL"})
  void onePixelForEachFieldStillShowsEveryState(String lattice) {
    Tissue tissue = start("60x60, " + lattice + ", DAU, OP, 0%, 1, 20%");
    BufferedImage image = paint(tissue, 125);
    for (int field = 0; field < tissue.fields().length; field++) {
      assertThat(at(image, new Tiling(tissue.grid()), field))
          .isEqualTo(Colours.of(tissue, field / 2));
    }
  }

  @Test
  void pixelOverSeveralCellsTakesTheirMean() {
    Tissue stripes = start("200x200, USL, DAU, OP, 0%, 1");
    for (int cell = 0; cell < stripes.grid().cells(); cell++) {
      if (stripes.state(cell) != cell % 2) {
        stripes.invert(cell);
      }
    }
    // Halfway between d3e4f2 and 2f5f8a.
    assertThat(new Color(paint(stripes, 100).getRGB(20, 40))).isEqualTo(new Color(0x81a1be));
  }

  @ParameterizedTest
  @ValueSource(strings = {"1000x1000, BHL", "4x20000, USL", "20000x4, UHL", "4x4, USL"})
  void anyGridGivesAPictureOfSensibleSize(String grid) throws Exception {
    Setting setting = setting(grid + ", DAU, OP, 10%, 1");
    BufferedImage picture =
        new Scene(setting, Shots.usualSize(setting))
            .draw(start(setting.notation()), 0, new Velocity(0, 0));
    assertThat(picture.getWidth()).isBetween(400, 2700);
    assertThat(picture.getHeight()).isBetween(400, 2700);
  }
}
