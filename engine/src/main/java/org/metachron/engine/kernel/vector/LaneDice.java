package org.metachron.engine.kernel.vector;

import static jdk.incubator.vector.VectorOperators.GT;
import static jdk.incubator.vector.VectorOperators.LSHL;
import static jdk.incubator.vector.VectorOperators.LSHR;
import static jdk.incubator.vector.VectorOperators.XOR;
import static org.metachron.engine.kernel.vector.Lanes.BYTES;
import static org.metachron.engine.kernel.vector.Lanes.WIDTH;

import jdk.incubator.vector.ByteVector;
import jdk.incubator.vector.VectorMask;
import org.metachron.engine.model.Dice;

/** {@link Dice#lead} in byte lanes. A table has each key's eight bits from every position on. */
final class LaneDice {
  /** A key's bits, and its first ones again for the rotations that wrap. */
  private static final int POSITIONS = Long.SIZE + Dice.LEAD_BITS;

  /** The vectors in {@link Memory}. */
  static final int VECTORS = 2 * POSITIONS;

  private static final int FIRST = Memory.DICE;
  private static final int SECOND = FIRST + POSITIONS * WIDTH;

  /** Where in a lead the energy's leading bits start that number a vector's lanes. */
  private static final int QUANTILE = Dice.LEAD_BITS - Integer.numberOfTrailingZeros(WIDTH);

  private final byte[] memory;

  LaneDice(byte[] memory) {
    this.memory = memory;
  }

  /** Takes the keys of dice that have been turned to an iteration. */
  void take(Dice[] dice) {
    for (int lane = 0; lane < dice.length; lane++) {
      for (int position = 0; position < Long.SIZE; position += Byte.SIZE) {
        memory[FIRST + position * WIDTH + lane] = (byte) (dice[lane].firstKey() >>> position);
        memory[SECOND + position * WIDTH + lane] = (byte) (dice[lane].secondKey() >>> position);
      }
    }
    complete(FIRST);
    complete(SECOND);
  }

  private void complete(int table) {
    for (int position = 0; position < Long.SIZE; position++) {
      int shift = position % Byte.SIZE;
      int low = table + (position - shift) * WIDTH;
      int high = table + (position - shift + Byte.SIZE) % Long.SIZE * WIDTH;
      ByteVector.fromArray(BYTES, memory, low)
          .lanewise(LSHR, shift)
          .or(ByteVector.fromArray(BYTES, memory, high).lanewise(LSHL, 1).lanewise(LSHL, 7 - shift))
          .intoArray(memory, table + position * WIDTH);
    }
    System.arraycopy(memory, table, memory, table + Long.SIZE * WIDTH, Dice.LEAD_BITS * WIDTH);
  }

  /**
   * For a front, whose lanes have a counter each: gives some lanes of a row their choice and their
   * quantile in scalar code. The others get a quantile that the tables have.
   *
   * @param first the activation in lane 0; those of the others follow a stride apart
   */
  static void roll(byte[] m, int row, int lanes, Dice dice, int first, int stride) {
    ByteVector.zero(BYTES).intoArray(m, row + Pushes.QUANTILE);
    for (int left = lanes; left != 0; left &= left - 1) {
      int lane = Integer.numberOfTrailingZeros(left) & (WIDTH - 1);
      int at = row + lane;
      int lead = dice.lead(dice.counter(first + lane * stride), m[at + Pushes.LOAD] >>> 31);
      m[at + Pushes.CHOICE] = (byte) (lead - 128);
      m[at + Pushes.QUANTILE] = (byte) (lead >>> QUANTILE);
    }
  }

  /** Gives each push its choice and its quantile. */
  static void roll(byte[] m, Pushes pushes, long[] counters) {
    int[] places = pushes.places;
    ByteVector zero = ByteVector.zero(BYTES);
    for (int k = 0, count = pushes.count; k < count; k++) {
      int row = Pushes.row(k);
      long counter = counters[places[k]];
      int first = ((int) (counter >>> Dice.FIRST_TURN) & (Long.SIZE - 1)) * WIDTH;
      int second = ((int) (counter >>> Dice.SECOND_TURN) & (Long.SIZE - 1)) * WIDTH;
      VectorMask<Byte> field0 = ByteVector.fromArray(BYTES, m, row + Pushes.LOAD).compare(GT, zero);
      ByteVector.broadcast(BYTES, (byte) (counter >>> Dice.LEAD_BITS))
          .blend((byte) counter, field0)
          .lanewise(XOR, ByteVector.fromArray(BYTES, m, first + FIRST))
          .lanewise(XOR, ByteVector.fromArray(BYTES, m, second + SECOND))
          .lanewise(XOR, ByteVector.fromArray(BYTES, m, Memory.SIGN))
          .intoArray(m, row + Pushes.CHOICE);
      ByteVector.broadcast(BYTES, (byte) (counter >>> (Dice.LEAD_BITS + QUANTILE)))
          .blend((byte) (counter >>> QUANTILE), field0)
          .lanewise(XOR, ByteVector.fromArray(BYTES, m, first + (FIRST + QUANTILE * WIDTH)))
          .lanewise(XOR, ByteVector.fromArray(BYTES, m, second + (SECOND + QUANTILE * WIDTH)))
          .and(ByteVector.fromArray(BYTES, m, Memory.INDEX))
          .intoArray(m, row + Pushes.QUANTILE);
    }
  }
}
