package org.metachron.job.picture;

import java.awt.Color;
import org.metachron.engine.model.Tissue;

/** The pictures' colours. They differ in lightness, so they also tell apart in grey. */
final class Colours {
  static final Color PAPER = Color.WHITE;
  static final Color INK = new Color(0x1c2630);
  static final Color FAINT = new Color(0xb4bcc4);
  static final Color STATE_0 = new Color(0xd3e4f2);
  static final Color STATE_1 = new Color(0x2f5f8a);
  static final Color UNCILIATED = new Color(0xb8619a);
  static final Color DROPLET = new Color(0xf0a000);

  private Colours() {}

  static Color of(Tissue tissue, int cell) {
    if (!tissue.ciliated(cell)) {
      return UNCILIATED;
    }
    return tissue.state(cell) == 0 ? STATE_0 : STATE_1;
  }

  /** The actuator on a cell of this colour: close to it, so that the pattern of states leads. */
  static Color actuator(Color cell) {
    return mix(cell, INK, cell.equals(STATE_0) ? 0.18 : 0.5);
  }

  /** The colour {@code share} of the way from one to the other. */
  static Color mix(Color from, Color to, double share) {
    return new Color(
        (int) Math.round(from.getRed() + share * (to.getRed() - from.getRed())),
        (int) Math.round(from.getGreen() + share * (to.getGreen() - from.getGreen())),
        (int) Math.round(from.getBlue() + share * (to.getBlue() - from.getBlue())));
  }
}
