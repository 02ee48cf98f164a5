package org.metachron.job.picture;

import java.awt.Graphics2D;
import java.awt.geom.AffineTransform;
import java.awt.geom.Path2D;
import java.io.IOException;
import java.io.InputStream;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import org.apache.fontbox.ttf.GlyphData;
import org.apache.fontbox.ttf.TTFParser;
import org.apache.fontbox.ttf.TrueTypeFont;
import org.apache.pdfbox.io.RandomAccessReadBuffer;

/**
 * Writes text as filled outlines from a font in the jar. Java's own text needs fontconfig, FreeType
 * and an installed font even to load a bundled one, and cluster nodes often have none of them.
 */
final class Lettering {
  private static final String FONT = "/com/formdev/flatlaf/fonts/roboto/Roboto-Regular.ttf";

  /** An outline and its advance, for a font of size 1 with y down. */
  private record Glyph(Path2D outline, double advance) {}

  private final Map<Character, Glyph> glyphs = new HashMap<>();

  /** Reads the printable ASCII characters. */
  Lettering() throws IOException {
    try (InputStream in = Objects.requireNonNull(Lettering.class.getResourceAsStream(FONT), FONT);
        TrueTypeFont font = new TTFParser().parse(new RandomAccessReadBuffer(in))) {
      double unit = 1.0 / font.getUnitsPerEm();
      for (char letter = ' '; letter <= '~'; letter++) {
        int id = font.getUnicodeCmapLookup().getGlyphId(letter);
        GlyphData data = font.getGlyph().getGlyph(id);
        Path2D outline = data == null ? new Path2D.Double() : data.getPath();
        outline.transform(AffineTransform.getScaleInstance(unit, -unit));
        glyphs.put(letter, new Glyph(outline, font.getAdvanceWidth(id) * unit));
      }
    }
  }

  double width(String text, double size) {
    return size * text.chars().mapToDouble(letter -> glyph((char) letter).advance()).sum();
  }

  /** Writes from a point on the baseline, in the current colour. */
  void write(Graphics2D graphics, String text, double size, double x, double y) {
    AffineTransform pen = new AffineTransform(size, 0, 0, size, x, y);
    for (int at = 0; at < text.length(); at++) {
      Glyph glyph = glyph(text.charAt(at));
      graphics.fill(pen.createTransformedShape(glyph.outline()));
      pen.translate(glyph.advance(), 0);
    }
  }

  private Glyph glyph(char letter) {
    return Objects.requireNonNull(glyphs.get(letter), "no glyph for " + letter);
  }
}
