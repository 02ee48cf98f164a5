package org.metachron.job.picture;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.metachron.engine.model.Lattice;
import org.metachron.engine.model.Setting;

/**
 * The pictures to take of a run.
 *
 * @param snapshot the PNG file, if one is wanted
 * @param snapshotAt the iteration that it shows
 * @param movie the GIF file, if one is wanted
 * @param stride the iterations from one frame to the next
 * @param size the most pixels along the tissue's longer side
 */
public record Shots(
    @Nullable Path snapshot, int snapshotAt, @Nullable Path movie, int stride, int size) {
  /** The least {@code size}. */
  public static final int MIN_SIZE = 100;

  /** The largest {@code size}, at which a frame takes about 100 MB of heap. */
  public static final int MAX_SIZE = 4000;

  private static final int USUAL_FRAMES = 150;

  /** The iterations after which a free actuator, or a free L, is back in its state. */
  public static int beat(Setting setting) {
    return setting.grid().lattice() == Lattice.BHL_L ? 4 : 2;
  }

  /**
   * The shortest stride of whole beats that gives at most 150 frames after the first. Beyond one
   * beat it is a multiple of 4, since patterns of that period occur on every lattice.
   */
  public static int usualStride(Setting setting) {
    int least = (setting.iterations() + USUAL_FRAMES - 1) / USUAL_FRAMES;
    int stride = least <= beat(setting) ? beat(setting) : (least + 3) / 4 * 4;
    return Math.min(stride, setting.iterations());
  }

  /** About 800 pixels, or for a large grid one for each field, up to about 2000. */
  public static int usualSize(Setting setting) {
    return TissuePainter.usualSize(setting.grid());
  }
}
