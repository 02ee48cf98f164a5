package org.metachron.engine.kernel.vector;

import static jdk.incubator.vector.ByteVector.fromArray;
import static jdk.incubator.vector.VectorOperators.XOR;
import static org.metachron.engine.kernel.vector.Lanes.BYTES;
import static org.metachron.engine.kernel.vector.Lanes.WIDTH;

import java.util.Arrays;
import jdk.incubator.vector.ByteVector;

/**
 * A sum of 32 bits for each lane, in {@link Planes}. It takes <em>terms</em> of two bits, and
 * carries only now and then: a term costs less than two full adders.
 */
final class Adder {
  /** The size of a term: its low plane and its high one. */
  static final int TERM = 2 * WIDTH;

  /** The most terms in one call of {@link #add}. */
  static final int MOST_TERMS = Links.NEIGHBOURS * Planes.CELLS;

  /** So many carries are added at once. */
  private static final int ENOUGH = 48;

  private static final int SUM = Integer.SIZE * WIDTH;

  /** The bytes that an adder takes: the sum, and then the carries that wait. */
  static final int SIZE = SUM + (ENOUGH + MOST_TERMS / 4) * TERM;

  private final byte[] memory;
  private final int start;
  private final int bits;
  private int waiting;

  /** An adder at an address, for sums up to {@code most}. */
  Adder(byte[] memory, int start, int most) {
    this.memory = memory;
    this.start = start;
    bits = Integer.SIZE - Integer.numberOfLeadingZeros(most);
  }

  /** Adds the terms from an address on, and may overwrite up to three after them. */
  void add(int terms, int count) {
    waiting += reduce(memory, terms, count, start, start + SUM + waiting * TERM);
    if (waiting >= ENOUGH) {
      carry();
    }
  }

  private void carry() {
    for (int bit = 2; bit < bits; bit += 2) {
      waiting = reduce(memory, start + SUM, waiting, start + bit * WIDTH, start + SUM);
    }
    waiting = 0;
  }

  /** Completes the sum, copies each plane's words to a column, and starts again from 0. */
  void take(long[][] words, int firstColumn) {
    carry();
    for (int word = 0; word < words.length; word++) {
      for (int bit = 0; bit < Integer.SIZE; bit++) {
        words[word][firstColumn + bit] = Words.get(memory, start + bit * WIDTH + word * Long.BYTES);
      }
    }
    Arrays.fill(memory, start, start + SUM, (byte) 0);
  }

  /**
   * Adds terms to three planes of a sum, with six full adders for each four. Those carry one term
   * of four times the weight. Returns the number of carries.
   */
  private static int reduce(byte[] m, int terms, int count, int sum, int carries) {
    int quartets = (count + 3) / 4;
    for (int term = count; term < 4 * quartets; term++) {
      ByteVector.zero(BYTES).intoArray(m, terms + term * TERM);
      ByteVector.zero(BYTES).intoArray(m, terms + term * TERM + WIDTH);
    }
    ByteVector ones = fromArray(BYTES, m, sum);
    ByteVector twos = fromArray(BYTES, m, sum + WIDTH);
    ByteVector fours = fromArray(BYTES, m, sum + 2 * WIDTH);
    for (int k = 0; k < quartets; k++) {
      int at = Planes.small(terms + k * (4 * TERM));
      int to = Planes.small(carries + k * TERM);
      ByteVector x = fromArray(BYTES, m, at);
      ByteVector y = fromArray(BYTES, m, at + TERM);
      ByteVector odd = x.lanewise(XOR, y);
      ByteVector firstTwo = x.and(y).or(odd.and(ones));
      ones = ones.lanewise(XOR, odd);
      x = fromArray(BYTES, m, at + 2 * TERM);
      y = fromArray(BYTES, m, at + 3 * TERM);
      odd = x.lanewise(XOR, y);
      ByteVector secondTwo = x.and(y).or(odd.and(ones));
      ones = ones.lanewise(XOR, odd);
      x = fromArray(BYTES, m, at + WIDTH);
      y = fromArray(BYTES, m, at + (TERM + WIDTH));
      odd = x.lanewise(XOR, y);
      ByteVector firstFour = x.and(y).or(odd.and(twos));
      twos = twos.lanewise(XOR, odd);
      x = fromArray(BYTES, m, at + (2 * TERM + WIDTH));
      y = fromArray(BYTES, m, at + (3 * TERM + WIDTH));
      odd = x.lanewise(XOR, y);
      ByteVector secondFour = x.and(y).or(odd.and(twos));
      twos = twos.lanewise(XOR, odd);
      odd = firstTwo.lanewise(XOR, secondTwo);
      firstTwo.and(secondTwo).or(odd.and(twos)).intoArray(m, to);
      twos = twos.lanewise(XOR, odd);
      odd = firstFour.lanewise(XOR, secondFour);
      firstFour.and(secondFour).or(odd.and(fours)).intoArray(m, to + WIDTH);
      fours = fours.lanewise(XOR, odd);
    }
    ones.intoArray(m, sum);
    twos.intoArray(m, sum + WIDTH);
    fours.intoArray(m, sum + 2 * WIDTH);
    return quartets;
  }
}
