package org.metachron.engine.kernel.vector;

import java.util.Arrays;
import org.metachron.engine.kernel.Wiring;
import org.metachron.engine.model.SplitMix;
import org.metachron.engine.model.Tissue;

/**
 * The fields of a group's runs, as scalar code sees them. What a pile has beyond the room of its
 * lane lives in an array of its own run. The sinks of {@link Links} follow the last field.
 */
abstract sealed class Fields permits ByteFields, BitFields {
  private static final int[] NO_PILES = {};
  private static final int CACHE_LINE = 64;

  final Wiring wiring;
  final byte[] memory;

  /** The number of real fields, and so the first sink. */
  final int size;

  /** Keeps the JIT from dropping the reads of {@link #prefetch}. */
  int fetched;

  private final int[][] piles;

  Fields(Wiring wiring, byte[] memory, int lanes) {
    this.wiring = wiring;
    this.memory = memory;
    size = 2 * wiring.size();
    piles = new int[lanes][];
    Arrays.fill(piles, NO_PILES);
  }

  /** The droplets on a field, -1 if it is covered, or 0 beyond an edge. */
  abstract int get(int field, int lane);

  abstract void set(int field, int lane, int droplets);

  /** Empties a field after a push. */
  abstract void clear(int field, int lane);

  /** Writes each lane's states to those of its run. */
  abstract void states(long[][] states, int[] runs);

  final int excess(int field, int lane) {
    return piles[lane].length == 0 ? 0 : piles[lane][field];
  }

  final void setExcess(int field, int lane, int excess) {
    if (piles[lane].length == 0) {
      if (excess == 0) {
        return;
      }
      piles[lane] = new int[size];
    }
    piles[lane][field] = excess;
  }

  /** Reads all fields in order, which fetches them into the cache faster than a pass would. */
  final void prefetch() {
    int sum = 0;
    for (int at = 0; at < memory.length; at += CACHE_LINE) {
      sum += memory[at];
    }
    fetched = sum;
  }

  /** As {@link Tissue#seed}. */
  final void seed(int lane, long random) {
    int field = 2 * wiring.slot(SplitMix.below(random, wiring.size())) + (int) (random & 1);
    field ^= get(field, lane) >>> 31;
    set(field, lane, get(field, lane) + 1);
  }

  final void load(int lane, int[] fields) {
    for (int field = 0; field < size; field++) {
      set(field, lane, fields[2 * wiring.cell(field >> 1) + (field & 1)]);
    }
  }

  final void store(int lane, int[] fields) {
    for (int field = 0; field < size; field++) {
      fields[2 * wiring.cell(field >> 1) + (field & 1)] = get(field, lane);
    }
  }
}
