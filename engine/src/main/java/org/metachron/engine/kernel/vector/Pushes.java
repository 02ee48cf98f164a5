package org.metachron.engine.kernel.vector;

import static org.metachron.engine.kernel.vector.Lanes.WIDTH;

/**
 * The pushes under way: what the passes over one wave hand to each other. A push has an entry, a
 * place, and a row of vectors in {@link Memory}.
 */
final class Pushes {
  /** Cells per pass: enough to hide latency and the cost of a call, few enough for the cache. */
  static final int CELLS = 32;

  /** The droplets to push: positive from field 0, negative from field 1, 0 once called off. */
  static final int LOAD = 0;

  // The three neighbours, -1 where covered.
  static final int BEFORE_A = WIDTH;
  static final int BEFORE_B = 2 * WIDTH;
  static final int BEFORE_C = 3 * WIDTH;
  static final int AFTER_A = 4 * WIDTH;
  static final int AFTER_B = 5 * WIDTH;
  static final int AFTER_C = 6 * WIDTH;

  /** M, or 0 in a lane that has nothing to push or is in doubt. */
  static final int INVOLVED = 7 * WIDTH;

  /** The choice byte minus 128, since comparisons are signed. */
  static final int CHOICE = 8 * WIDTH;

  static final int QUANTILE = 9 * WIDTH;

  /** The load of the lanes whose droplets bytes cannot spread, else 0. */
  static final int DOUBT = 10 * WIDTH;

  /** The largest of the four piles. */
  static final int MOST = 11 * WIDTH;

  /** The load of the lanes whose energy bytes cannot judge, else 0. */
  static final int CLOSE = MOST;

  /** Two vectors: the moves along the axes. They replace the dice once those are spent. */
  static final int AXES = CHOICE;

  static final int ROW = 12 * WIDTH;
  static final int CAPACITY = 2 * CELLS;

  private static final long LOW_BITS = 0x7f7f7f7f7f7f7f7fL;

  /** Multiplying by this gathers the top bits of eight bytes in the top byte. */
  private static final long GATHER = 0x0002040810204081L;

  /** Each push's {@link Links#entry}. */
  final long[] entries = new long[CAPACITY];

  /** Each push's place in the {@link Waves}. */
  final int[] places = new int[CAPACITY];

  int count;

  // Sets of pushes. A pass shifts in a bit for each, so the last push has bit 0.

  /** The pushes that may need work in some lane. */
  long working;

  /** The pushes that are in doubt in some lane. */
  long doubtful;

  /** The pushes that are close in some lane. */
  long close;

  /** The push that the lowest bit of a set stands for. */
  int lowest(long set) {
    return count - 1 - Long.numberOfTrailingZeros(set);
  }

  /**
   * Where a push's row starts. The mask changes no value. It tells the JIT that adding an offset
   * cannot overflow, so that it folds the offset into the address: a third fewer instructions.
   */
  static int row(int k) {
    return (k & (CAPACITY - 1)) * ROW;
  }

  /** A bit for each lane in which the vector at an address is not 0. */
  static int lanes(byte[] memory, int address) {
    int lanes = 0;
    for (int lane = 0; lane < WIDTH; lane += Long.BYTES) {
      long bytes = Words.get(memory, address + lane);
      long set = (((bytes & LOW_BITS) + LOW_BITS) | bytes) & ~LOW_BITS;
      lanes |= (int) ((set * GATHER) >>> 56) << lane;
    }
    return lanes;
  }
}
