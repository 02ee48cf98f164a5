package org.metachron.engine.observe;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.HexFormat;
import org.jspecify.annotations.Nullable;
import org.metachron.engine.model.Grid;
import org.metachron.engine.model.SplitMix;

/** Finds the cycle that a run ends in, from a 64-bit hash of each of its last states. */
final class AttractorObserver implements Observer.OfStates {
  private static final int STATES = 128;
  private static final int LONGEST_PERIOD = 16;

  /** A cycle of states, with an id of 16 hexadecimal digits. */
  record Cycle(int period, String id) {}

  private final long shape;
  private final int first;
  private final long[] hashes = new long[STATES];

  AttractorObserver(Grid grid, int iterations) {
    shape = SplitMix.at(grid.rows(), grid.columns());
    first = iterations < STATES ? Integer.MAX_VALUE : iterations - STATES + 1;
  }

  @Override
  public boolean wants(int iteration) {
    return iteration >= first;
  }

  @Override
  public void see(int iteration, long[][] states, int lane) {
    long hash = shape;
    for (long word : states[lane]) {
      hash = SplitMix.at(hash, word);
    }
    hashes[iteration - first] = hash;
  }

  /** Null if the last states do not repeat, or the run is too short to tell. */
  @Nullable Cycle cycle() {
    if (first == Integer.MAX_VALUE) {
      return null;
    }
    for (int period = 1; period <= LONGEST_PERIOD; period++) {
      if (repeats(period)) {
        return new Cycle(period, HexFormat.of().toHexDigits(leastRotation(period)));
      }
    }
    return null;
  }

  private boolean repeats(int period) {
    for (int k = period; k < STATES; k++) {
      if (hashes[k] != hashes[k - period]) {
        return false;
      }
    }
    return true;
  }

  /** Hashes the cycle from each of its states in turn; the least of those knows no first state. */
  private long leastRotation(int period) {
    long least = Long.MAX_VALUE;
    for (int start = 0; start < period; start++) {
      long hash = period;
      for (int k = start; k < start + period; k++) {
        hash = SplitMix.at(hash, hashes[k]);
      }
      least = Math.min(least, hash);
    }
    return least;
  }

  @Override
  public void save(int iteration, DataOutput out) throws IOException {
    Checkpoint.write(out, hashes);
  }

  @Override
  public void load(int iteration, DataInput in) throws IOException {
    Checkpoint.read(in, hashes);
  }
}
