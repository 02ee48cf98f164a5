package org.metachron.engine.kernel.vector;

import static org.metachron.engine.kernel.vector.Planes.FREE;
import static org.metachron.engine.kernel.vector.Planes.HIGH;
import static org.metachron.engine.kernel.vector.Planes.LOW;
import static org.metachron.engine.kernel.vector.Planes.bit;
import static org.metachron.engine.kernel.vector.Planes.setBit;

import org.metachron.engine.kernel.Wiring;

/** Fields as three {@link Planes}. */
final class BitFields extends Fields {
  /** The vectors can make a pile of this size, so a smaller one must have no excess left. */
  private static final int PILE = 3;

  /** For each field, the lanes with an excess. Mostly none, which spares a slow look at them. */
  private final short[] piled;

  private final long[] words = new long[Long.SIZE];

  BitFields(Wiring wiring) {
    super(wiring, Planes.allocate(wiring.size()), Planes.LANES);
    piled = new short[size];
  }

  static int address(int field) {
    return Planes.FIELDS + field * Planes.FIELD;
  }

  private int small(int at, int lane) {
    return bit(memory, at + LOW, lane) + 2 * bit(memory, at + HIGH, lane);
  }

  @Override
  int get(int field, int lane) {
    if (field >= size) {
      return 0;
    }
    int value = small(address(field), lane) + bit(memory, address(field) + FREE, lane) - 1;
    return value == PILE && piled[field] != 0 ? PILE + excess(field, lane) : value;
  }

  @Override
  void set(int field, int lane, int droplets) {
    int at = address(field);
    if (droplets > PILE || (piled[field] != 0 && small(at, lane) == PILE)) {
      int excess = Math.max(droplets - PILE, 0);
      int before = piled[field] == 0 ? 0 : excess(field, lane);
      piled[field] = (short) (piled[field] + Integer.signum(excess) - Integer.signum(before));
      setExcess(field, lane, excess);
    }
    int value = Math.min(droplets & ~(droplets >> 31), PILE);
    setBit(memory, at + FREE, lane, ~droplets >>> 31);
    setBit(memory, at + LOW, lane, value);
    setBit(memory, at + HIGH, lane, value >> 1);
  }

  /** The actuator flips later, with those that had nothing to push. */
  @Override
  void clear(int field, int lane) {
    set(field, lane, 0);
  }

  @Override
  void states(long[][] states, int[] runs) {
    for (int word = 0; Long.SIZE * word < wiring.size(); word++) {
      for (int first = 0; first < runs.length; first += Long.SIZE) {
        for (int k = 0, cell = Long.SIZE * word; k < Long.SIZE; k++, cell++) {
          words[k] =
              cell < wiring.size()
                  ? ~Words.get(memory, address(2 * wiring.slot(cell) + 1) + first / Byte.SIZE)
                  : 0;
        }
        Words.transpose(words);
        for (int lane = first; lane < Math.min(first + Long.SIZE, runs.length); lane++) {
          states[runs[lane]][word] = words[lane - first];
        }
      }
    }
  }
}
