package org.metachron.job.picture;

import java.awt.Color;
import java.awt.image.DataBuffer;
import java.awt.image.IndexColorModel;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** The fixed colours of a movie: those of {@link Colours}, and the blends along their edges. */
final class Palette {
  /** The index of a pixel that stays as it was in the frame before. */
  static final byte UNCHANGED = 0;

  private static final int SIZE = 128;

  private final List<Color> colours = new ArrayList<>();
  private final Map<Integer, Byte> nearest = new HashMap<>();

  Palette() {
    Set<Color> blends = new LinkedHashSet<>();
    blend(blends, Colours.PAPER, Colours.INK, 12);
    blend(blends, Colours.PAPER, Colours.FAINT, 1);
    blend(blends, Colours.STATE_0, Colours.STATE_1, 16);
    Color between = Colours.mix(Colours.STATE_0, Colours.STATE_1, 0.5);
    for (Color cell : List.of(Colours.STATE_0, between, Colours.STATE_1)) {
      blend(blends, cell, Colours.DROPLET, 9);
      blend(blends, cell, Colours.UNCILIATED, 6);
      blends.add(Colours.actuator(cell));
    }
    blend(blends, Colours.UNCILIATED, Colours.DROPLET, 4);
    blend(blends, Colours.PAPER, Colours.DROPLET, 4);
    colours.add(Color.BLACK);
    colours.addAll(blends);
  }

  private static void blend(Set<Color> blends, Color from, Color to, int steps) {
    for (int step = 0; step <= steps; step++) {
      blends.add(Colours.mix(from, to, (double) step / steps));
    }
  }

  IndexColorModel model() {
    int[] rgb = new int[SIZE];
    for (int index = 0; index < colours.size(); index++) {
      rgb[index] = colours.get(index).getRGB();
    }
    return new IndexColorModel(8, SIZE, rgb, 0, false, UNCHANGED, DataBuffer.TYPE_BYTE);
  }

  /** The index of the closest colour; never {@link #UNCHANGED}. */
  byte index(int rgb) {
    return nearest.computeIfAbsent(rgb, this::search);
  }

  private byte search(int rgb) {
    Color wanted = new Color(rgb);
    int best = 1;
    for (int index = 2; index < colours.size(); index++) {
      if (distance(colours.get(index), wanted) < distance(colours.get(best), wanted)) {
        best = index;
      }
    }
    return (byte) best;
  }

  private static int distance(Color one, Color other) {
    int red = one.getRed() - other.getRed();
    int green = one.getGreen() - other.getGreen();
    int blue = one.getBlue() - other.getBlue();
    return red * red + green * green + blue * blue;
  }
}
