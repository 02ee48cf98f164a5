package org.metachron.engine.kernel.vector;

import static org.metachron.engine.kernel.vector.Lanes.WIDTH;

import java.util.Arrays;

/**
 * The layout of a bit group's one byte array. A <em>plane</em> is a vector with one bit for each
 * run, so a number of two bits takes two planes, and one instruction works on all runs.
 */
final class Planes {
  /** The runs in a plane. */
  static final int LANES = Byte.SIZE * WIDTH;

  /** Cells per pass. */
  static final int CELLS = 16;

  /**
   * Each cell of a pass has a row for each field, with the planes from here to {@link #ENABLED}.
   */
  static final int ROW = 10 * WIDTH;

  /** The choice between two neighbours. */
  static final int COIN = 0;

  // The choice among three: not the first, the last, and not yet known.
  static final int PAST_FIRST = WIDTH;
  static final int LAST = 2 * WIDTH;
  static final int UNDECIDED = 3 * WIDTH;

  /** Four planes: the leading bits of the energy's draw, lowest first. */
  static final int DRAW = 4 * WIDTH;

  /** The lanes whose push is left to scalar code. */
  static final int DOUBT = 8 * WIDTH;

  /** The lanes that act. */
  static final int ENABLED = 9 * WIDTH;

  /** The lanes whose pushes can lack the energy. */
  static final int LIMITED = 2 * CELLS * ROW;

  /** The lanes that can do any work. */
  static final int ABLE = LIMITED + WIDTH;

  /** The lanes under the relaxed energy rule. */
  static final int RELAXED = ABLE + WIDTH;

  /** Four planes: the leading bits of the chance against a work of ln 2, lowest first. */
  static final int CHANCE = RELAXED + WIDTH;

  /** Four planes: where those against ln 3 differ. */
  static final int HARDER = CHANCE + 4 * WIDTH;

  /** All lanes. */
  static final int ALL = HARDER + 4 * WIDTH;

  static final int DICE = ALL + WIDTH;
  static final int SUMS = DICE + BitDice.PLANES * WIDTH;
  static final int FIELDS = SUMS + BitSums.PLANES * WIDTH;

  // A field's planes: whether it is free, and its droplets. 3 stands for 3 or more.
  static final int FREE = 0;
  static final int LOW = WIDTH;
  static final int HIGH = 2 * WIDTH;
  static final int PER_FIELD = 3;
  static final int FIELD = PER_FIELD * WIDTH;

  private Planes() {}

  static byte[] allocate(int cells) {
    int fields = 2 * cells + Links.NEIGHBOURS * CELLS;
    byte[] memory = new byte[Math.addExact(FIELDS, Math.multiplyExact(fields, FIELD))];
    fill(memory, ALL);
    for (int k = 0; k < 2 * CELLS; k++) {
      fill(memory, row(k) + ENABLED);
    }
    for (int sink = 2 * cells; sink < fields; sink++) {
      fill(memory, FIELDS + sink * FIELD + FREE);
    }
    return memory;
  }

  /** Sets every bit of a plane. */
  static void fill(byte[] memory, int plane) {
    Arrays.fill(memory, plane, plane + WIDTH, (byte) -1);
  }

  /** The row of a push: of field {@code push % 2} of the pass's cell {@code push / 2}. */
  static int row(int push) {
    return (push & (2 * CELLS - 1)) * ROW;
  }

  /** As in {@link Pushes#row}, the mask changes no address, but lets the JIT fold offsets. */
  static int small(int address) {
    return address & (Integer.MAX_VALUE >> 1);
  }

  static int bit(byte[] memory, int plane, int lane) {
    return (memory[plane + (lane >> 3)] >> (lane & 7)) & 1;
  }

  /** Sets a lane of a plane to the lowest bit of a value. */
  static void setBit(byte[] memory, int plane, int lane, int value) {
    int at = plane + (lane >> 3);
    memory[at] = (byte) ((memory[at] & ~(1 << (lane & 7))) | (value & 1) << (lane & 7));
  }
}
