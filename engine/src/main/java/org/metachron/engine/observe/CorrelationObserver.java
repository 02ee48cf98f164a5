package org.metachron.engine.observe;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import org.jspecify.annotations.Nullable;
import org.metachron.engine.model.Grid;

/** Measures the correlation length at the start and at the end of each bin. */
final class CorrelationObserver implements Observer.OfStates {
  private final Grid grid;
  private final Bins bins;
  private final long[] ciliated;
  private final double[] lengths;

  CorrelationObserver(Grid grid, Bins bins, long[] ciliated) {
    this.grid = grid;
    this.bins = bins;
    this.ciliated = ciliated;
    lengths = new double[bins.count() + 1];
  }

  @Override
  public boolean wants(int iteration) {
    return bins.sample(bins.nextSample(iteration)) == iteration;
  }

  @Override
  public void see(int iteration, long[][] states, int lane) {
    Autocorrelation correlation = Autocorrelation.of(grid, states[lane], ciliated);
    if (correlation != null) {
      lengths[bins.nextSample(iteration)] = correlation.longestLine().length();
    }
  }

  @Nullable CorrelationSeries series() {
    return Bits.count(ciliated) == 0
        ? null
        : new CorrelationSeries(bins.samples(), lengths.clone());
  }

  @Override
  public void save(int iteration, DataOutput out) throws IOException {
    Checkpoint.write(out, lengths);
  }

  @Override
  public void load(int iteration, DataInput in) throws IOException {
    Checkpoint.read(in, lengths);
  }
}
