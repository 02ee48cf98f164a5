package org.metachron.engine.observe;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.metachron.engine.kernel.Flow;
import org.metachron.engine.model.Grid;
import org.metachron.engine.model.Velocity;

/**
 * Owns the sums of X / M that the kernel keeps for each cell, and reads local velocities off them.
 */
final class LocalObserver implements Observer {
  /** A local speed up to this is zero: {@link Flow} rounds each push by less than 3e-10. */
  private static final double ZERO_LOCAL_SPEED = 1e-9;

  private final Grid grid;
  private final Timeline timeline;
  private final @Nullable LocalSpeedHistory history;
  private long @Nullable [] sums;

  LocalObserver(Grid grid, Timeline timeline, Recording recording) {
    this.grid = grid;
    this.timeline = timeline;
    history =
        recording.localTransientTime()
            ? new LocalSpeedHistory(grid, timeline.iterations(), recording.perPush())
            : null;
  }

  /** Whether the pushes of an iteration must go into {@link #sums}. */
  boolean tracks(int iteration) {
    return history != null || iteration > timeline.beforeWindow();
  }

  /** The array for {@link Flow#trackLocal}, made on first use since it is most of a run's heap. */
  long[] sums() {
    if (sums == null) {
      sums = new long[2 * grid.cells()];
    }
    return sums;
  }

  /** The array for {@link Flow#countPushes}, if the pushes must be counted. */
  int @Nullable [] pushes() {
    return history == null ? null : history.pushes();
  }

  void see(int iteration) {
    if (history != null) {
      history.see(iteration, sums());
      if (iteration == timeline.beforeWindow()) {
        history.moveOrigin(sums());
        Arrays.fill(sums(), 0);
      }
    }
  }

  @Nullable Double cosTheta(Velocity mean) {
    if (mean.speed() <= SpeedObserver.ZERO_SPEED) {
      return null;
    }
    long[] window = sums();
    double scale = scale();
    double projections = 0;
    int moving = 0;
    for (int cell = 0; cell < grid.cells(); cell++) {
      double x = (double) window[2 * cell] * scale;
      double y = (double) window[2 * cell + 1] * scale;
      double speed = Math.sqrt(x * x + y * y);
      if (speed > ZERO_LOCAL_SPEED) {
        projections += (x * mean.x() + y * mean.y()) / speed;
        moving++;
      }
    }
    return moving == 0 ? null : Math.max(-1, Math.min(1, projections / mean.speed() / moving));
  }

  VelocityField field() {
    long[] window = sums();
    double scale = scale();
    double[] x = new double[grid.cells()];
    double[] y = new double[grid.cells()];
    Arrays.setAll(x, cell -> (double) window[2 * cell] * scale);
    Arrays.setAll(y, cell -> (double) window[2 * cell + 1] * scale);
    return new VelocityField(grid.rows(), grid.columns(), x, y);
  }

  @Nullable LocalTransientTimes transientTimes(Velocity mean) {
    if (history == null || mean.speed() < StateClass.STILL) {
      return null;
    }
    if (pushes() != null) {
      return history.firstTimesNear(mean.speed());
    }
    long[] window = sums();
    double x = 0;
    double y = 0;
    for (int cell = 0; cell < grid.cells(); cell++) {
      x += (double) window[2 * cell];
      y += (double) window[2 * cell + 1];
    }
    // A cell pushes only while it holds mucus, so its speed is held against the same kind of mean.
    double finalSpeed = new Velocity(x, y).speed() * scale() / grid.cells();
    return finalSpeed > ZERO_LOCAL_SPEED ? history.firstTimesNear(finalSpeed) : null;
  }

  private double scale() {
    return grid.lattice().stepUnit() / Flow.LOCAL_ONE / timeline.window();
  }

  @Override
  public void save(int iteration, DataOutput out) throws IOException {
    if (tracks(iteration)) {
      Checkpoint.write(out, sums());
    }
    if (history != null) {
      history.save(iteration, out);
    }
  }

  @Override
  public void load(int iteration, DataInput in) throws IOException {
    if (tracks(iteration)) {
      Checkpoint.read(in, sums());
    }
    if (history != null) {
      history.load(iteration, in);
    }
  }
}
