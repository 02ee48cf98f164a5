package org.metachron.job.picture;

import java.awt.image.BufferedImage;
import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import javax.imageio.ImageIO;
import javax.imageio.stream.FileImageOutputStream;
import javax.imageio.stream.ImageOutputStream;
import org.jspecify.annotations.Nullable;
import org.metachron.engine.model.Setting;
import org.metachron.engine.model.Velocity;
import org.metachron.engine.observe.Simulation;

/**
 * Takes the {@link Shots} of a simulation's first run. Show it the start and every iteration, then
 * {@link #finish}. Closing it without that leaves no file behind.
 */
public final class Camera implements Closeable {
  /** The arrow averages so many iterations: whole beats, and enough to hold it steady. */
  private static final int ARROW_ITERATIONS = 20;

  // In hundredths of a second. The pause at the end shows where the loop starts again.
  private static final int FRAME_TIME = 10;
  private static final int LAST_FRAME_TIME = 150;

  private final Setting setting;
  private final Shots shots;
  private final Deque<Velocity> recent = new ArrayDeque<>();
  private @Nullable PendingFile snapshot;
  private @Nullable PendingFile movie;
  private @Nullable GifWriter frames;
  private @Nullable Scene scene;

  private Camera(Setting setting, Shots shots) {
    this.setting = setting;
    this.shots = shots;
  }

  /**
   * Makes sure that the files can be written.
   *
   * @throws org.metachron.job.study.InputException if one cannot
   */
  public static Camera open(Setting setting, Shots shots) throws IOException {
    // Otherwise a stale DISPLAY, as left by ssh, makes Java look for an X server.
    System.setProperty("java.awt.headless", "true");
    Camera camera = new Camera(setting, shots);
    try {
      camera.openFiles();
      return camera;
    } catch (IOException | RuntimeException e) {
      camera.close();
      throw e;
    }
  }

  private void openFiles() throws IOException {
    Path png = shots.snapshot();
    if (png != null) {
      snapshot = new PendingFile("--snapshot", png, ".png");
    }
    Path gif = shots.movie();
    if (gif != null) {
      movie = new PendingFile("--movie", gif, ".gif");
      frames = new GifWriter(movie.draft());
    }
  }

  /** Looks at the simulation as it is now, and draws it if a picture is due. */
  public void see(Simulation simulation) throws IOException {
    int iteration = simulation.iteration();
    if (iteration > 0) {
      recent.addLast(simulation.lastVelocity(0));
    }
    if (recent.size() > ARROW_ITERATIONS) {
      recent.removeFirst();
    }
    if (frames != null && iteration % shots.stride() == 0) {
      boolean last = setting.iterations() - iteration < shots.stride();
      frames.add(draw(simulation), last ? LAST_FRAME_TIME : FRAME_TIME);
    }
    if (snapshot != null && iteration == shots.snapshotAt()) {
      try (ImageOutputStream out = new FileImageOutputStream(snapshot.draft().toFile())) {
        ImageIO.write(draw(simulation), "png", out);
      }
    }
  }

  private BufferedImage draw(Simulation simulation) throws IOException {
    if (scene == null) {
      scene = new Scene(setting, shots.size());
    }
    Velocity mean =
        new Velocity(
            recent.stream().mapToDouble(Velocity::x).average().orElse(0),
            recent.stream().mapToDouble(Velocity::y).average().orElse(0));
    return scene.draw(simulation.tissue(0), simulation.iteration(), mean);
  }

  /** Completes the files and gives them their names. */
  public void finish() throws IOException {
    closeFrames();
    if (movie != null) {
      movie.commit();
    }
    if (snapshot != null) {
      snapshot.commit();
    }
  }

  private void closeFrames() throws IOException {
    GifWriter open = frames;
    frames = null;
    if (open != null) {
      open.close();
    }
  }

  @Override
  @SuppressWarnings("try") // The resources are here to be closed whatever else fails.
  public void close() throws IOException {
    try (PendingFile png = snapshot;
        PendingFile gif = movie) {
      closeFrames();
    }
  }
}
