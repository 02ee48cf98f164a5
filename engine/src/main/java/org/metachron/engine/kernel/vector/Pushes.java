package org.metachron.engine.kernel.vector;

import static org.metachron.engine.kernel.vector.Lanes.WIDTH;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;

/**
 * The pushes under way: what the passes over one wave hand to each other. A push has an entry and a
 * row of vectors, and all of them together stay in the first-level cache.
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

  /** M, or 0 in a lane with nothing to push. */
  static final int INVOLVED = 7 * WIDTH;

  /** The choice byte minus 128, since comparisons are signed. */
  static final int CHOICE = 8 * WIDTH;

  static final int QUANTILE = 9 * WIDTH;

  /** The load of the lanes in which bytes cannot settle the push, else 0. */
  static final int DOUBT = 10 * WIDTH;

  private static final int ROW = 11 * WIDTH;
  private static final int CAPACITY = 2 * CELLS;

  /** As many slots as an {@code int} can address, less one. */
  private static final int SLOT_BITS = Integer.MAX_VALUE / (2 * WIDTH);

  private static final VarHandle LONGS =
      MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);
  private static final long LOW_BITS = 0x7f7f7f7f7f7f7f7fL;

  /** Multiplying by this gathers the top bits of eight bytes in the top byte. */
  private static final long GATHER = 0x0002040810204081L;

  final long[] entries = new long[CAPACITY];

  /** Where each push's record starts in {@link Links}. */
  final int[] links = new int[CAPACITY];

  final byte[] rows = new byte[CAPACITY * ROW];
  int count;

  /** The pushes that may need work in some lane. */
  final int[] working = new int[CAPACITY];

  int workingCount;

  /** The pushes that are in doubt in some lane. */
  final int[] doubtful = new int[CAPACITY];

  int doubtfulCount;

  static long entry(int slot, int number) {
    return (long) slot << Integer.SIZE | number;
  }

  // The masks in these three change no value. They tell the JIT that adding an offset cannot
  // overflow, so that it folds the offset into the address: a third fewer instructions.

  static int slot(long entry) {
    return (int) (entry >>> Integer.SIZE) & SLOT_BITS;
  }

  static int row(int k) {
    return (k & (CAPACITY - 1)) * ROW;
  }

  static int record(int start) {
    return start & (Integer.MAX_VALUE - 7);
  }

  /** The push's number for the dice. */
  static int number(long entry) {
    return (int) entry;
  }

  /** A bit for each lane in which a vector of push {@code k} is not 0. */
  int lanes(int k, int vector) {
    int lanes = 0;
    for (int lane = 0; lane < WIDTH; lane += Long.BYTES) {
      long bytes = (long) LONGS.get(rows, row(k) + vector + lane);
      long set = (((bytes & LOW_BITS) + LOW_BITS) | bytes) & ~LOW_BITS;
      lanes |= (int) ((set * GATHER) >>> 56) << lane;
    }
    return lanes;
  }
}
