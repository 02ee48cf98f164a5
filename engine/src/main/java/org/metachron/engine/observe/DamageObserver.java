package org.metachron.engine.observe;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.metachron.engine.model.RunSpec;
import org.metachron.engine.model.SplitMix;
import org.metachron.engine.model.Tissue;

/** Makes a run's twins, and counts the actuators in which each differs from the run. */
final class DamageObserver implements Observer.OfStates {
  /** The consecutive iterations that a minimum is taken over. */
  static final int SPAN = 4;

  private final List<BigDecimal> percents;
  private final Bins bins;
  private final int actuators;

  /** The run's last states, each at its iteration modulo {@link #SPAN}. */
  private final long[][] recent;

  // By twin and sample.
  private final long[][] least;
  private final long[][] leastShifted;

  DamageObserver(List<BigDecimal> percents, Bins bins, long[] ciliated) {
    this.percents = percents;
    this.bins = bins;
    actuators = Bits.count(ciliated);
    recent = new long[SPAN][ciliated.length];
    least = new long[percents.size()][bins.count() + 1];
    leastShifted = new long[percents.size()][bins.count() + 1];
    for (int twin = 0; twin < least.length; twin++) {
      Arrays.fill(least[twin], actuators);
      Arrays.fill(leastShifted[twin], actuators);
    }
  }

  /**
   * A run's start with a share of its actuators inverted. They are the first of one shuffle, so a
   * larger share includes a smaller one, and no twin depends on the others.
   */
  static Tissue twin(RunSpec run, Tissue start, BigDecimal percent) {
    int[] cells = IntStream.range(0, start.grid().cells()).filter(start::ciliated).toArray();
    long key = run.key("damage");
    Tissue twin = start.copy();
    for (int k = 0, count = inverted(percent, cells.length); k < count; k++) {
      int drawn = k + SplitMix.below(SplitMix.at(key, k), cells.length - k);
      twin.invert(cells[drawn]);
      cells[drawn] = cells[k];
    }
    return twin;
  }

  private static int inverted(BigDecimal percent, int actuators) {
    if (percent.signum() <= 0 || percent.compareTo(BigDecimal.valueOf(100)) > 0) {
      throw new IllegalArgumentException(
          "a damage share is " + percent + "%; use more than 0 and at most 100");
    }
    BigDecimal exact = percent.multiply(BigDecimal.valueOf(actuators)).movePointLeft(2);
    return exact.setScale(0, RoundingMode.HALF_UP).intValueExact();
  }

  @Override
  public boolean wants(int iteration) {
    return bins.sample(bins.nextSample(iteration)) - iteration < SPAN;
  }

  @Override
  public void see(int iteration, long[][] states, int lane) {
    System.arraycopy(states[lane], 0, recent[iteration % SPAN], 0, states[lane].length);
    int next = bins.nextSample(iteration);
    for (int twin = 0; twin < least.length; twin++) {
      long[] state = states[lane + 1 + twin];
      int distance = Bits.distance(states[lane], state);
      for (int k = next; k <= bins.count() && bins.sample(k) - iteration < SPAN; k++) {
        least[twin][k] = Math.min(least[twin][k], distance);
      }
      if (bins.sample(next) == iteration) {
        for (int k = 0; k < Math.min(SPAN, iteration + 1); k++) {
          leastShifted[twin][next] =
              Math.min(leastShifted[twin][next], Bits.distance(recent[k], state));
        }
      }
    }
  }

  /** One series per twin, or none if there is no actuator to differ. */
  List<DamageSeries> series() {
    List<DamageSeries> series = new ArrayList<>();
    for (int twin = 0; twin < least.length && actuators > 0; twin++) {
      BigDecimal percent = percents.get(twin);
      series.add(
          new DamageSeries(
              percent,
              inverted(percent, actuators),
              bins.samples(),
              shares(least[twin]),
              shares(leastShifted[twin])));
    }
    return List.copyOf(series);
  }

  private double[] shares(long[] counts) {
    return Arrays.stream(counts).mapToDouble(count -> (double) count / actuators).toArray();
  }

  @Override
  public void save(int iteration, DataOutput out) throws IOException {
    for (long[][] part : List.of(recent, least, leastShifted)) {
      for (long[] values : part) {
        Checkpoint.write(out, values);
      }
    }
  }

  @Override
  public void load(int iteration, DataInput in) throws IOException {
    for (long[][] part : List.of(recent, least, leastShifted)) {
      for (long[] values : part) {
        Checkpoint.read(in, values);
      }
    }
  }
}
