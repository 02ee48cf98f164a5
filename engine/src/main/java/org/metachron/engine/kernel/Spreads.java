package org.metachron.engine.kernel;

import org.metachron.engine.model.Dice;

/**
 * What a successful push gives to its first two neighbours, in one long; the third gets the rest.
 * Neighbours count one more than their droplets, and 0 if covered.
 */
public final class Spreads {
  /** No spread has this value, so it can stand for a push that failed. */
  public static final long FAILED = Long.MIN_VALUE;

  /** The tables cover neighbourhoods whose four numbers are all below this. */
  static final int SMALL = 8;

  /** Bits for each of the three sums in a tally. */
  static final int TALLY_BITS = 21;

  /** For each choice byte, which of the four ranges between the halves and the thirds holds it. */
  private static final byte[] RANGES = new byte[256];

  private static final int[] GAINS = new int[4 * Chances.index(SMALL, 0, 0, 0)];
  private static final long[] TALLIES = new long[GAINS.length];

  static {
    int[] examples = new int[4];
    for (int choice = 0; choice < RANGES.length; choice++) {
      RANGES[choice] = (byte) (Dice.part(choice, 2) + Dice.part(choice, 3));
      examples[RANGES[choice]] = choice;
    }
    for (int digits = 0; digits < SMALL * SMALL * SMALL * SMALL; digits++) {
      for (int choice : examples) {
        tabulate(digits >> 9, digits >> 6 & 7, digits >> 3 & 7, digits & 7, choice);
      }
    }
  }

  private Spreads() {}

  private static void tabulate(int own, int a, int b, int c, int choice) {
    int n = free(a, b, c);
    int at = place(Chances.index(own, a, b, c), choice);
    TALLIES[at] = (long) own + a + b + c - n;
    if (n != 0) {
      long spread = of(own, a, b, c, Dice.part(choice, n));
      int third = own - first(spread) - second(spread);
      GAINS[at] = (first(spread) & 0xff) | (second(spread) & 0xff) << 8 | third << 16;
      long side = (long) third - second(spread);
      TALLIES[at] += ((long) first(spread) << TALLY_BITS) + (side << (2 * TALLY_BITS));
    }
  }

  /** Where the tables have a small neighbourhood with a lead's choice, unless that is undecided. */
  static int place(int index, int lead) {
    return (4 * index + RANGES[lead & 0xff]) & (GAINS.length - 1);
  }

  /** The gains of the three neighbours as signed numbers from bits 0, 8 and 16 on. */
  static int gains(int place) {
    return GAINS[place];
  }

  /** M, the move to the end and the move to the sides, so that one addition counts all three. */
  static long tally(int place) {
    return TALLIES[place];
  }

  /** What the first neighbour gains. It can be negative. */
  public static int first(long spread) {
    return (int) (spread >> Integer.SIZE);
  }

  /** What the second neighbour gains. */
  public static int second(long spread) {
    return (int) spread;
  }

  static int free(int a, int b, int c) {
    return (-a >>> 31) + (-b >>> 31) + (-c >>> 31);
  }

  static long of(int own, int a, int b, int c, int choice) {
    int n = free(a, b, c);
    int all = own + a + b + c - n;
    int share = all / n;
    int rest = all - share * n;
    // Sign bits stand in for branches, which no processor could predict here.
    int next = choice + (-a >>> 31);
    next &= (next - n) >> 31;
    int first = (share + ((choice - rest) >>> 31) - (a - 1)) & (-a >> 31);
    int second = (share + ((next - rest) >>> 31) - (b - 1)) & (-b >> 31);
    return (long) first << Integer.SIZE | Integer.toUnsignedLong(second);
  }
}
