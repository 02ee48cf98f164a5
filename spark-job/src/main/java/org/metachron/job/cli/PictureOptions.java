package org.metachron.job.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.metachron.engine.model.Setting;
import org.metachron.job.picture.Shots;
import org.metachron.job.study.InputException;
import org.metachron.job.study.Notation;
import picocli.CommandLine.Option;

/** The pictures that {@code simulate} and {@code replay} are asked for. */
final class PictureOptions {
  @Option(
      names = "--snapshot",
      paramLabel = "FILE.png",
      description = "Write a picture of the tissue.")
  @Nullable Path snapshot;

  @Option(
      names = "--snapshot-at",
      paramLabel = "N",
      description = "The iteration that it shows; 0 is the start (default: the last).")
  @Nullable String snapshotAt;

  @Option(names = "--movie", paramLabel = "FILE.gif", description = "Write an animated GIF.")
  @Nullable Path movie;

  @Option(
      names = "--stride",
      paramLabel = "N",
      description =
          "The iterations between its frames (default: whole beats, about 150 frames at most).")
  @Nullable String stride;

  @Option(
      names = "--pixels",
      paramLabel = "N",
      description =
          "The most pixels along the tissue's longer side (default: about 800, more for large grids).")
  @Nullable String pixels;

  /** The shots of a run of this setting. */
  Shots shots(Setting setting) {
    needs("--snapshot-at", snapshotAt, snapshot != null, "--snapshot FILE.png");
    needs("--stride", stride, movie != null, "--movie FILE.gif");
    needs(
        "--pixels",
        pixels,
        snapshot != null || movie != null,
        "--snapshot FILE.png or --movie FILE.gif");
    int last = setting.iterations();
    return new Shots(
        snapshot,
        number("--snapshot-at", snapshotAt, 0, last, last),
        movie,
        number("--stride", stride, 1, last, Shots.usualStride(setting)),
        number("--pixels", pixels, Shots.MIN_SIZE, Shots.MAX_SIZE, Shots.usualSize(setting)));
  }

  /** Says which files were written, and why a movie may flicker. */
  static void announce(Shots shots, Setting setting, PrintWriter err) {
    if (shots.snapshot() != null) {
      err.printf(Locale.ROOT, "Wrote %s: iteration %,d.%n", shots.snapshot(), shots.snapshotAt());
    }
    if (shots.movie() != null) {
      int frames = setting.iterations() / shots.stride() + 1;
      err.printf(
          Locale.ROOT,
          "Wrote %s: %,d frames at a stride of %,d.%n",
          shots.movie(),
          frames,
          shots.stride());
      if (shots.stride() % Shots.beat(setting) != 0) {
        err.println(
            "It flickers with the beat. A --stride that is a multiple of "
                + Shots.beat(setting)
                + " holds the pattern still.");
      }
    }
  }

  private static void needs(String option, @Nullable String value, boolean met, String other) {
    if (value != null && !met) {
      throw new InputException(option + " does nothing on its own. Add " + other + ".");
    }
  }

  private static int number(String option, @Nullable String text, int min, int max, int usual) {
    return text == null ? usual : (int) Notation.wholeNumber(option, text, min, max);
  }
}
