package org.metachron.job.picture;

import java.awt.image.BufferedImage;
import java.awt.image.DataBufferByte;
import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Path;
import javax.imageio.IIOImage;
import javax.imageio.ImageIO;
import javax.imageio.ImageTypeSpecifier;
import javax.imageio.ImageWriteParam;
import javax.imageio.ImageWriter;
import javax.imageio.metadata.IIOMetadata;
import javax.imageio.metadata.IIOMetadataNode;
import javax.imageio.stream.FileImageOutputStream;
import javax.imageio.stream.ImageOutputStream;

/**
 * Writes a looping GIF frame by frame, each as its changes, and keeps only the latest in memory.
 */
final class GifWriter implements Closeable {
  private final Palette palette = new Palette();
  private final ImageWriter writer = ImageIO.getImageWritersByFormatName("gif").next();
  private final ImageOutputStream out;
  private byte[] shown = new byte[0];

  GifWriter(Path file) throws IOException {
    out = new FileImageOutputStream(file.toFile());
    writer.setOutput(out);
    writer.prepareWriteSequence(null);
  }

  /** Adds a frame of the first one's size, to be shown for so many hundredths of a second. */
  void add(BufferedImage picture, int centiseconds) throws IOException {
    int width = picture.getWidth();
    BufferedImage frame =
        new BufferedImage(
            width, picture.getHeight(), BufferedImage.TYPE_BYTE_INDEXED, palette.model());
    byte[] pixels = ((DataBufferByte) frame.getRaster().getDataBuffer()).getData();
    boolean first = shown.length == 0;
    if (first) {
      shown = new byte[pixels.length];
    }
    int[] line = new int[width];
    for (int y = 0; y < picture.getHeight(); y++) {
      picture.getRaster().getDataElements(0, y, width, 1, line);
      byte index = 0;
      for (int x = 0, at = y * width; x < width; x++, at++) {
        if (x == 0 || line[x] != line[x - 1]) {
          index = palette.index(line[x]);
        }
        pixels[at] = index == shown[at] ? Palette.UNCHANGED : index;
        shown[at] = index;
      }
    }
    ImageWriteParam plain = writer.getDefaultWriteParam();
    plain.setProgressiveMode(ImageWriteParam.MODE_DISABLED);
    writer.writeToSequence(
        new IIOImage(frame, null, metadata(frame, plain, centiseconds, first)), plain);
  }

  private IIOMetadata metadata(
      BufferedImage frame, ImageWriteParam param, int centiseconds, boolean first)
      throws IOException {
    IIOMetadata metadata = writer.getDefaultImageMetadata(new ImageTypeSpecifier(frame), param);
    IIOMetadataNode root = new IIOMetadataNode(metadata.getNativeMetadataFormatName());
    IIOMetadataNode control = child(root, "GraphicControlExtension");
    control.setAttribute("disposalMethod", "doNotDispose");
    control.setAttribute("userInputFlag", "FALSE");
    control.setAttribute("transparentColorFlag", "TRUE");
    control.setAttribute("transparentColorIndex", Integer.toString(Palette.UNCHANGED));
    control.setAttribute("delayTime", Integer.toString(centiseconds));
    if (first) {
      IIOMetadataNode loop = child(child(root, "ApplicationExtensions"), "ApplicationExtension");
      loop.setAttribute("applicationID", "NETSCAPE");
      loop.setAttribute("authenticationCode", "2.0");
      // Sub-block 1 holds the number of repeats, where 0 is for ever.
      loop.setUserObject(new byte[] {1, 0, 0});
    }
    metadata.mergeTree(metadata.getNativeMetadataFormatName(), root);
    return metadata;
  }

  private static IIOMetadataNode child(IIOMetadataNode parent, String name) {
    IIOMetadataNode child = new IIOMetadataNode(name);
    parent.appendChild(child);
    return child;
  }

  @Override
  public void close() throws IOException {
    try (out) {
      writer.endWriteSequence();
    } finally {
      writer.dispose();
    }
  }
}
