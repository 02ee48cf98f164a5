package org.metachron.engine.kernel.vector;

import static jdk.incubator.vector.VectorOperators.XOR;
import static org.metachron.engine.kernel.vector.Lanes.BYTES;
import static org.metachron.engine.kernel.vector.Lanes.WIDTH;

import jdk.incubator.vector.ByteVector;
import org.metachron.engine.model.Dice;

/** {@link Dice#lead} in planes. There, rotating a key is reading its planes from another one on. */
final class BitDice {
  /** A key's bits, and its first ones again for the rotations that wrap. */
  private static final int POSITIONS = Long.SIZE + Dice.LEAD_BITS;

  private static final int NIBBLE = 4;

  /** Both keys, and each nibble's bits as planes. */
  static final int PLANES = 2 * POSITIONS + (NIBBLE << NIBBLE);

  private static final int FIRST = Planes.DICE;
  private static final int SECOND = FIRST + POSITIONS * WIDTH;
  private static final int NIBBLES = SECOND + POSITIONS * WIDTH;

  private final byte[] memory;
  private final long[] words = new long[Long.SIZE];

  BitDice(byte[] memory) {
    this.memory = memory;
    for (int plane = 0; plane < NIBBLE << NIBBLE; plane++) {
      if (((plane / NIBBLE) >> (plane % NIBBLE) & 1) != 0) {
        Planes.fill(memory, NIBBLES + plane * WIDTH);
      }
    }
  }

  /** Takes the keys of dice that have been turned to an iteration. */
  void take(Dice[] dice) {
    for (int first = 0; first < dice.length; first += Long.SIZE) {
      for (int table = FIRST; table <= SECOND; table += SECOND - FIRST) {
        for (int lane = first; lane < Math.min(first + Long.SIZE, dice.length); lane++) {
          words[lane - first] = table == FIRST ? dice[lane].firstKey() : dice[lane].secondKey();
        }
        Words.transpose(words);
        for (int position = 0; position < POSITIONS; position++) {
          int at = table + position * WIDTH + first / Byte.SIZE;
          Words.set(memory, at, words[position % Long.SIZE]);
        }
      }
    }
  }

  /** Gives both fields of each visit their choices and their draw. */
  static void roll(byte[] m, long[] counters, int from, int count) {
    for (int push = 0; push < 2 * count; push++) {
      long counter = counters[from + (push >> 1)];
      int row = Planes.row(push);
      int one = ((int) (counter >>> Dice.FIRST_TURN) & (Long.SIZE - 1)) * WIDTH + FIRST;
      int two = ((int) (counter >>> Dice.SECOND_TURN) & (Long.SIZE - 1)) * WIDTH + SECOND;
      int lead = (int) counter >>> (Dice.LEAD_BITS * push);
      int low = (lead & 15) * (NIBBLE * WIDTH) + NIBBLES;
      int high = (lead >>> NIBBLE & 15) * (NIBBLE * WIDTH) + NIBBLES;
      int draw = (lead >>> (3 * NIBBLE) & 15) * (NIBBLE * WIDTH) + NIBBLES;

      // Compares the choice byte with 85 and 170, whose bits alternate, from its lowest bit up.
      ByteVector bit =
          ByteVector.fromArray(BYTES, m, low)
              .lanewise(XOR, ByteVector.fromArray(BYTES, m, one))
              .lanewise(XOR, ByteVector.fromArray(BYTES, m, two));
      ByteVector from85 = bit;
      ByteVector past170 = bit;
      bit =
          ByteVector.fromArray(BYTES, m, low + WIDTH)
              .lanewise(XOR, ByteVector.fromArray(BYTES, m, one + WIDTH))
              .lanewise(XOR, ByteVector.fromArray(BYTES, m, two + WIDTH));
      from85 = from85.or(bit);
      past170 = past170.and(bit);
      ByteVector from170 = bit;
      bit =
          ByteVector.fromArray(BYTES, m, low + 2 * WIDTH)
              .lanewise(XOR, ByteVector.fromArray(BYTES, m, one + 2 * WIDTH))
              .lanewise(XOR, ByteVector.fromArray(BYTES, m, two + 2 * WIDTH));
      from85 = from85.and(bit);
      past170 = past170.or(bit);
      from170 = from170.or(bit);
      bit =
          ByteVector.fromArray(BYTES, m, low + 3 * WIDTH)
              .lanewise(XOR, ByteVector.fromArray(BYTES, m, one + 3 * WIDTH))
              .lanewise(XOR, ByteVector.fromArray(BYTES, m, two + 3 * WIDTH));
      from85 = from85.or(bit);
      past170 = past170.and(bit);
      from170 = from170.and(bit);
      bit =
          ByteVector.fromArray(BYTES, m, high)
              .lanewise(XOR, ByteVector.fromArray(BYTES, m, one + 4 * WIDTH))
              .lanewise(XOR, ByteVector.fromArray(BYTES, m, two + 4 * WIDTH));
      from85 = from85.and(bit);
      past170 = past170.or(bit);
      from170 = from170.or(bit);
      bit =
          ByteVector.fromArray(BYTES, m, high + WIDTH)
              .lanewise(XOR, ByteVector.fromArray(BYTES, m, one + 5 * WIDTH))
              .lanewise(XOR, ByteVector.fromArray(BYTES, m, two + 5 * WIDTH));
      from85 = from85.or(bit);
      past170 = past170.and(bit);
      from170 = from170.and(bit);
      bit =
          ByteVector.fromArray(BYTES, m, high + 2 * WIDTH)
              .lanewise(XOR, ByteVector.fromArray(BYTES, m, one + 6 * WIDTH))
              .lanewise(XOR, ByteVector.fromArray(BYTES, m, two + 6 * WIDTH));
      from85 = from85.and(bit);
      past170 = past170.or(bit);
      from170 = from170.or(bit);
      bit =
          ByteVector.fromArray(BYTES, m, high + 3 * WIDTH)
              .lanewise(XOR, ByteVector.fromArray(BYTES, m, one + 7 * WIDTH))
              .lanewise(XOR, ByteVector.fromArray(BYTES, m, two + 7 * WIDTH));
      bit.intoArray(m, row + Planes.COIN);
      from85.or(bit).intoArray(m, row + Planes.PAST_FIRST);
      past170.and(bit).intoArray(m, row + Planes.LAST);
      past170.lanewise(XOR, from170).and(bit).intoArray(m, row + Planes.UNDECIDED);

      ByteVector.fromArray(BYTES, m, draw)
          .lanewise(XOR, ByteVector.fromArray(BYTES, m, one + 12 * WIDTH))
          .lanewise(XOR, ByteVector.fromArray(BYTES, m, two + 12 * WIDTH))
          .intoArray(m, row + Planes.DRAW);
      ByteVector.fromArray(BYTES, m, draw + WIDTH)
          .lanewise(XOR, ByteVector.fromArray(BYTES, m, one + 13 * WIDTH))
          .lanewise(XOR, ByteVector.fromArray(BYTES, m, two + 13 * WIDTH))
          .intoArray(m, row + Planes.DRAW + WIDTH);
      ByteVector.fromArray(BYTES, m, draw + 2 * WIDTH)
          .lanewise(XOR, ByteVector.fromArray(BYTES, m, one + 14 * WIDTH))
          .lanewise(XOR, ByteVector.fromArray(BYTES, m, two + 14 * WIDTH))
          .intoArray(m, row + Planes.DRAW + 2 * WIDTH);
      ByteVector.fromArray(BYTES, m, draw + 3 * WIDTH)
          .lanewise(XOR, ByteVector.fromArray(BYTES, m, one + 15 * WIDTH))
          .lanewise(XOR, ByteVector.fromArray(BYTES, m, two + 15 * WIDTH))
          .intoArray(m, row + Planes.DRAW + 3 * WIDTH);
    }
  }
}
