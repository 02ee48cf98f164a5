package org.metachron.job.picture;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.util.Locale;
import org.metachron.engine.model.Setting;
import org.metachron.engine.model.Tissue;
import org.metachron.engine.model.Velocity;

/** One whole picture: the setting above the tissue, and beside it the time, velocity and key. */
final class Scene {
  // Lengths are in pixels of a small picture, and grow by the zoom in a large one.
  private static final int MARGIN = 14;
  private static final int HEADING = 40;
  private static final int PANEL_WIDTH = 170;
  private static final int PANEL_HEIGHT = 400;
  private static final int DIAL = 72;
  private static final int TEXT = 14;
  private static final int TITLE = 16;

  /** The least speed that does not print as 0.00. */
  private static final double VISIBLE_SPEED = 0.005;

  private final Setting setting;
  private final TissuePainter painter;
  private final Lettering lettering = new Lettering();
  private final double zoom;

  Scene(Setting setting, int size) throws IOException {
    this.setting = setting;
    painter = new TissuePainter(setting.grid(), size);
    zoom = Math.max(1, Math.max(painter.width(), painter.height()) / 700.0);
  }

  BufferedImage draw(Tissue tissue, int iteration, Velocity velocity) {
    int panel = painter.width() + zoomed(2.5 * MARGIN);
    int width = panel + zoomed(PANEL_WIDTH);
    int height = Math.max(painter.height(), zoomed(PANEL_HEIGHT)) + zoomed(HEADING + MARGIN);
    BufferedImage image = new BufferedImage(width, height, BufferedImage.TYPE_INT_RGB);
    Graphics2D graphics = image.createGraphics();
    graphics.setColor(Colours.PAPER);
    graphics.fillRect(0, 0, width, height);
    painter.paint(tissue, image, zoomed(MARGIN), zoomed(HEADING));

    graphics.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
    graphics.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
    graphics.scale(zoom, zoom);
    graphics.setColor(Colours.INK);
    String title = setting.notation();
    double fitting = (width / zoom - 2 * MARGIN) / lettering.width(title, 1);
    lettering.write(graphics, title, Math.min(TITLE, fitting), MARGIN, HEADING - MARGIN);

    graphics.translate(panel / zoom, HEADING);
    lettering.write(graphics, String.format(Locale.ROOT, "iteration %,d", iteration), TITLE, 0, 14);
    drawDial(graphics, velocity, DIAL + 2, DIAL + 34);
    String speed = String.format(Locale.ROOT, "%.2f cells/iteration", velocity.speed());
    lettering.write(graphics, "mucus velocity", TEXT, 0, 2 * DIAL + 58);
    lettering.write(graphics, iteration == 0 ? "none yet" : speed, TEXT, 0, 2 * DIAL + 76);
    graphics.translate(0, 2 * DIAL + 102);
    drawKey(graphics);
    graphics.dispose();
    return image;
  }

  /** The rings are at 0.5 and 1 cell per iteration. */
  private void drawDial(Graphics2D panel, Velocity velocity, int x, int y) {
    Graphics2D graphics = (Graphics2D) panel.create();
    graphics.translate(x, y);
    graphics.setColor(Colours.FAINT);
    graphics.draw(new Line2D.Double(-DIAL, 0, DIAL, 0));
    graphics.draw(new Line2D.Double(0, -DIAL, 0, DIAL));
    graphics.draw(disc(0, 0, DIAL / 2.0));
    graphics.draw(disc(0, 0, DIAL));
    graphics.setColor(Colours.INK);
    lettering.write(graphics, "0.5", 11, 3, -3 - DIAL / 2.0);
    lettering.write(graphics, "1", 11, 3, 12 - DIAL);
    graphics.fill(disc(0, 0, 2));
    double length = DIAL * Math.min(1, velocity.speed());
    // A slow flow still shows its direction.
    double head = velocity.speed() < VISIBLE_SPEED ? 0 : Math.max(7, Math.min(11, length));
    length = Math.max(length, head);
    graphics.rotate(Math.atan2(-velocity.y(), velocity.x()));
    graphics.setStroke(new BasicStroke(3, BasicStroke.CAP_BUTT, BasicStroke.JOIN_MITER));
    graphics.draw(new Line2D.Double(0, 0, length - 0.8 * head, 0));
    Path2D tip = new Path2D.Double();
    tip.moveTo(length, 0);
    tip.lineTo(length - head, head / 2);
    tip.lineTo(length - head, -head / 2);
    graphics.fill(tip);
    graphics.dispose();
  }

  private void drawKey(Graphics2D graphics) {
    drawCell(graphics, Colours.STATE_0, 0, "state 0");
    drawCell(graphics, Colours.STATE_1, 1, "state 1");
    if (setting.unciliatedCells() > 0) {
      drawCell(graphics, Colours.UNCILIATED, -1, "unciliated");
    }
    if (painter.showsActuators()) {
      graphics.setColor(Colours.actuator(Colours.STATE_0));
      graphics.fill(new Rectangle2D.Double(2, 3, 8, 8));
      graphics.setColor(Colours.actuator(Colours.STATE_1));
      graphics.fill(new Rectangle2D.Double(2, 13, 8, 8));
      label(graphics, "actuator");
    }
    graphics.setColor(Colours.DROPLET);
    graphics.fill(disc(6, 12, 5));
    label(graphics, "mucus droplets");
  }

  private void drawCell(Graphics2D graphics, Color colour, int covered, String name) {
    graphics.setColor(colour);
    graphics.fill(new Rectangle2D.Double(0, 0, 12, 24));
    if (covered >= 0 && painter.showsActuators()) {
      graphics.setColor(Colours.actuator(colour));
      graphics.fill(new Rectangle2D.Double(2, 2 + 12 * covered, 8, 8));
    }
    label(graphics, name);
  }

  private void label(Graphics2D graphics, String text) {
    graphics.setColor(Colours.INK);
    lettering.write(graphics, text, TEXT, 22, 17);
    graphics.translate(0, 32);
  }

  private static Ellipse2D disc(double x, double y, double radius) {
    return new Ellipse2D.Double(x - radius, y - radius, 2 * radius, 2 * radius);
  }

  private int zoomed(double length) {
    return (int) Math.round(length * zoom);
  }
}
