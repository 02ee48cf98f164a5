package org.metachron.job.picture;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.geom.Ellipse2D;
import java.awt.image.BufferedImage;
import java.util.HashMap;
import java.util.Map;
import org.metachron.engine.model.Grid;
import org.metachron.engine.model.Tissue;

/** Paints a tissue in its lattice's true geometry, with as much detail as its size has room for. */
final class TissuePainter {
  /** About the longer side in pixels, unless the grid needs more to give each field a pixel. */
  private static final int USUAL_SIZE = 800;

  private static final int LARGEST_USUAL_SIZE = 2010;

  // The pixels along a field's side from which there is room for discs, and for actuators.
  private static final int DISCS_FROM = 4;
  private static final int ACTUATORS_FROM = 8;

  /** A disc's area grows with its droplets up to so many, where it fills its field. */
  private static final int FULL_DISC = 4;

  /** How far droplets tint a field that is too small for a disc. */
  private static final double TINT = 0.55;

  private final Tiling tiling;
  private final double scale;
  private final Map<Color, Color> tinted = new HashMap<>();

  /** A painter whose picture's longer side is at most {@code size} pixels. */
  TissuePainter(Grid grid, int size) {
    tiling = new Tiling(grid);
    double most = (double) size / Math.max(tiling.width(), tiling.height());
    // Whole pixels give equal fields equal sizes; anything else adds a moire of its own.
    scale = most >= 1 ? Math.floor(most) : most;
  }

  static int usualSize(Grid grid) {
    Tiling tiling = new Tiling(grid);
    int onePixelEach = Math.max(tiling.width(), tiling.height());
    int scale = Math.max(1, Math.round((float) USUAL_SIZE / onePixelEach));
    return Math.min(scale * onePixelEach, LARGEST_USUAL_SIZE);
  }

  int width() {
    return Math.max(1, (int) Math.round(tiling.width() * scale));
  }

  int height() {
    return Math.max(1, (int) Math.round(tiling.height() * scale));
  }

  boolean showsDiscs() {
    return scale * tiling.side() >= DISCS_FROM;
  }

  boolean showsActuators() {
    return scale * tiling.side() >= ACTUATORS_FROM;
  }

  /** Paints onto white, with the tissue's top left corner at the given pixel. */
  void paint(Tissue tissue, BufferedImage image, int left, int top) {
    if (!showsDiscs()) {
      paintPixels(tissue, image, left, top);
      return;
    }
    Graphics2D graphics = image.createGraphics();
    graphics.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
    // The offset keeps edges off the pixels' centres, where rounding would decide their side.
    graphics.translate(left + 0.02, top + 0.05);
    graphics.scale(scale, scale);
    paintCells(tissue, graphics);
    graphics.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
    paintDroplets(tissue, graphics);
    graphics.dispose();
  }

  private void paintCells(Tissue tissue, Graphics2D graphics) {
    double gap = showsActuators() ? 0.5 / (scale * tiling.side()) : 0;
    for (int cell = 0; cell < tissue.grid().cells(); cell++) {
      Color colour = Colours.of(tissue, cell);
      graphics.setColor(colour);
      graphics.fill(tiling.outline(2 * cell, 2 * cell + 1, gap));
      if (showsActuators() && tissue.ciliated(cell)) {
        int covered = 2 * cell + tissue.state(cell);
        graphics.setColor(Colours.actuator(colour));
        graphics.fill(tiling.outline(covered, covered, gap + 0.14));
      }
    }
  }

  private void paintDroplets(Tissue tissue, Graphics2D graphics) {
    graphics.setColor(Colours.DROPLET);
    int[] fields = tissue.fields();
    double single = showsActuators() ? 0.28 : 0.38;
    for (int field = 0; field < fields.length; field++) {
      if (fields[field] > 0) {
        double fullness = (Math.min(fields[field], FULL_DISC) - 1.0) / (FULL_DISC - 1);
        double radius =
            tiling.side() * Math.sqrt(single * single + fullness * (0.25 - single * single));
        graphics.fill(
            new Ellipse2D.Double(
                tiling.x(field) - radius, tiling.y(field) - radius, 2 * radius, 2 * radius));
      }
    }
  }

  /** Gives each pixel the mean colour of the fields under it. */
  private void paintPixels(Tissue tissue, BufferedImage image, int left, int top) {
    int samples = (int) Math.ceil(1 / scale);
    double step = 1 / (scale * samples);
    int[] line = new int[width()];
    for (int y = 0; y < height(); y++) {
      for (int x = 0; x < line.length; x++) {
        int red = 0;
        int green = 0;
        int blue = 0;
        int count = samples * samples;
        for (int sample = 0; sample < count; sample++) {
          int across = x * samples + sample % samples;
          int down = y * samples + sample / samples;
          // Off centre, since the diamonds' edges run through the centres.
          Color colour = colour(tissue, tiling.fieldAt((across + 0.4) * step, (down + 0.3) * step));
          red += colour.getRed();
          green += colour.getGreen();
          blue += colour.getBlue();
        }
        line[x] = (red / count) << 16 | (green / count) << 8 | blue / count;
      }
      image.setRGB(left, top + y, line.length, 1, line, 0, line.length);
    }
  }

  private Color colour(Tissue tissue, int field) {
    if (field == Grid.OUTSIDE) {
      return Colours.PAPER;
    }
    Color cell = Colours.of(tissue, field / 2);
    return tissue.fields()[field] > 0
        ? tinted.computeIfAbsent(cell, plain -> Colours.mix(plain, Colours.DROPLET, TINT))
        : cell;
  }
}
