package org.metachron.engine.observe;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.stream.IntStream;
import org.metachron.engine.model.Velocity;

/** Sums the velocity of each iteration into its bin, and into the window at the end. */
final class SpeedObserver implements Observer {
  /** A mean speed up to this is what rounding leaves of velocities that cancel. */
  static final double ZERO_SPEED = 1e-12;

  private final Timeline timeline;
  private final double stepUnit;
  private final double[] sumX;
  private final double[] sumY;
  private final double[] sumSpeed;
  private final int beforeWindow;
  private int bin;
  private int binEnd;
  private double lastX;
  private double lastY;
  private double windowX;
  private double windowY;

  SpeedObserver(Timeline timeline, double stepUnit) {
    this.timeline = timeline;
    this.stepUnit = stepUnit;
    beforeWindow = timeline.beforeWindow();
    sumX = new double[timeline.bins().count()];
    sumY = new double[sumX.length];
    sumSpeed = new double[sumX.length];
  }

  void see(int iteration, long movedX, long movedY, long involved) {
    if (iteration > binEnd) {
      bin = timeline.bins().completed(iteration - 1);
      binEnd = timeline.bins().last(bin);
    }
    double scale = involved == 0 ? 0 : stepUnit / (double) involved;
    double x = (double) movedX * scale;
    double y = (double) movedY * scale;
    lastX = x;
    lastY = y;
    sumX[bin] += x;
    sumY[bin] += y;
    sumSpeed[bin] += Math.sqrt(x * x + y * y);
    if (iteration > beforeWindow) {
      windowX += x;
      windowY += y;
    }
  }

  Velocity last() {
    return new Velocity(lastX, lastY);
  }

  Velocity mean() {
    return new Velocity(windowX / timeline.window(), windowY / timeline.window());
  }

  SpeedSeries series() {
    Bins bins = timeline.bins();
    return new SpeedSeries(
        IntStream.range(0, bins.count()).map(bins::first).toArray(),
        IntStream.range(0, bins.count()).map(bins::last).toArray(),
        means(sumX),
        means(sumY),
        means(sumSpeed));
  }

  private double[] means(double[] sums) {
    double[] means = new double[sums.length];
    for (int k = 0; k < sums.length; k++) {
      means[k] = sums[k] / timeline.bins().width(k);
    }
    return means;
  }

  @Override
  public void save(int iteration, DataOutput out) throws IOException {
    Checkpoint.write(out, new double[] {lastX, lastY, windowX, windowY});
    Checkpoint.write(out, sumX);
    Checkpoint.write(out, sumY);
    Checkpoint.write(out, sumSpeed);
  }

  @Override
  public void load(int iteration, DataInput in) throws IOException {
    lastX = in.readDouble();
    lastY = in.readDouble();
    windowX = in.readDouble();
    windowY = in.readDouble();
    Checkpoint.read(in, sumX);
    Checkpoint.read(in, sumY);
    Checkpoint.read(in, sumSpeed);
  }
}
