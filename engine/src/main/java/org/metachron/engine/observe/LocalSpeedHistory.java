package org.metachron.engine.observe;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.metachron.engine.kernel.Flow;
import org.metachron.engine.model.Grid;

/**
 * Every cell's smoothed speed in every epoch. The speed to reach is known only at the end, so the
 * whole history is kept, in one byte per cell and epoch on a logarithmic scale.
 */
final class LocalSpeedHistory implements Observer {
  /** The share of the final speed that counts as close to it. */
  private static final double CLOSE = 0.9;

  /** In each cell and epoch. Fewer count as so many, or one stray push would be at full speed. */
  private static final double FEWEST_PUSHES = 1;

  /** Gives even and odd neighbours the same weight, since the lattices alternate between them. */
  private static final int[] SMOOTHING = {1, 2, 2, 2, 1};

  /** The least speed of each byte value: 0, then from 0.0001 up to 2 in steps of 4%. */
  private static final double[] LEVELS = new double[256];

  static {
    Arrays.setAll(LEVELS, level -> level == 0 ? 0 : 2 * StrictMath.pow(1.04, level - 255));
  }

  private final Grid grid;
  private final Bins epochs;
  private final long[] sumsAtEpochStart;
  private final List<byte[]> levels = new ArrayList<>();

  /** Each cell's pushes in this epoch. Null if speeds are per iteration. */
  private final int @Nullable [] pushes;

  LocalSpeedHistory(Grid grid, int iterations, boolean perPush) {
    this.grid = grid;
    epochs = Bins.epochs(iterations);
    sumsAtEpochStart = new long[2 * grid.cells()];
    pushes = perPush ? new int[grid.cells()] : null;
  }

  int @Nullable [] pushes() {
    return pushes;
  }

  /** Shows it the running sums after each iteration. */
  void see(int iteration, long[] sums) {
    int epoch = levels.size();
    if (iteration < epochs.last(epoch)) {
      return;
    }
    double unit = grid.lattice().stepUnit() / Flow.LOCAL_ONE;
    double[] x = smoothedGain(sums, 0);
    double[] y = smoothedGain(sums, 1);
    double[] counts = null;
    if (pushes != null) {
      counts = smoothed(Arrays.stream(pushes).asDoubleStream().toArray());
      Arrays.fill(pushes, 0);
    }
    byte[] speeds = new byte[grid.cells()];
    for (int cell = 0; cell < speeds.length; cell++) {
      double scale =
          unit / (counts == null ? epochs.width(epoch) : Math.max(FEWEST_PUSHES, counts[cell]));
      speeds[cell] = (byte) level(scale * Math.sqrt(x[cell] * x[cell] + y[cell] * y[cell]));
    }
    levels.add(speeds);
    System.arraycopy(sums, 0, sumsAtEpochStart, 0, sums.length);
  }

  /** Prepares for the running sums to start again from zero. */
  void moveOrigin(long[] sums) {
    for (int k = 0; k < sums.length; k++) {
      sumsAtEpochStart[k] -= sums[k];
    }
  }

  LocalTransientTimes firstTimesNear(double finalSpeed) {
    int needed = Math.max(1, level(CLOSE * finalSpeed));
    int[] times = new int[grid.cells()];
    Arrays.fill(times, LocalTransientTimes.NEVER);
    for (int epoch = levels.size() - 1; epoch >= 0; epoch--) {
      byte[] speeds = levels.get(epoch);
      for (int cell = 0; cell < times.length; cell++) {
        if (Byte.toUnsignedInt(speeds[cell]) >= needed) {
          times[cell] = epochs.first(epoch) + (epochs.width(epoch) - 1) / 2;
        }
      }
    }
    return new LocalTransientTimes(grid.rows(), grid.columns(), times);
  }

  private static int level(double speed) {
    int found = Arrays.binarySearch(LEVELS, speed);
    return found >= 0 ? found : -found - 2;
  }

  private double[] smoothedGain(long[] sums, int axis) {
    double[] gain = new double[grid.cells()];
    Arrays.setAll(
        gain, cell -> (double) (sums[2 * cell + axis] - sumsAtEpochStart[2 * cell + axis]));
    return smoothed(gain);
  }

  private double[] smoothed(double[] values) {
    double[] alongRows = smooth(values, 1, grid.columns(), grid.boundary().wrapsColumns());
    return smooth(alongRows, grid.columns(), grid.rows(), grid.boundary().wrapsRows());
  }

  /** Weighted means along the axis whose {@code length} cells lie {@code stride} apart. */
  private static double[] smooth(double[] values, int stride, int length, boolean wraps) {
    double[] means = new double[values.length];
    for (int cell = 0; cell < values.length; cell++) {
      int place = cell / stride % length;
      double sum = 0;
      int weights = 0;
      for (int k = 0; k < SMOOTHING.length; k++) {
        int other = place + k - SMOOTHING.length / 2;
        boolean inside = other >= 0 && other < length;
        if (inside || wraps) {
          int wrapped = inside ? other : Math.floorMod(other, length);
          sum += SMOOTHING[k] * values[cell + (wrapped - place) * stride];
          weights += SMOOTHING[k];
        }
      }
      means[cell] = sum / weights;
    }
    return means;
  }

  @Override
  public void save(int iteration, DataOutput out) throws IOException {
    Checkpoint.write(out, sumsAtEpochStart);
    for (int cell = 0; pushes != null && cell < pushes.length; cell++) {
      out.writeInt(pushes[cell]);
    }
    for (byte[] speeds : levels) {
      out.write(speeds);
    }
  }

  @Override
  public void load(int iteration, DataInput in) throws IOException {
    Checkpoint.read(in, sumsAtEpochStart);
    for (int cell = 0; pushes != null && cell < pushes.length; cell++) {
      pushes[cell] = in.readInt();
    }
    while (levels.size() < epochs.completed(iteration)) {
      byte[] speeds = new byte[grid.cells()];
      in.readFully(speeds);
      levels.add(speeds);
    }
  }
}
