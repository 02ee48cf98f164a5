package org.metachron.engine.model;

/**
 * The random numbers of one run in one iteration.
 *
 * <p>A push is numbered {@code 2 * activation + field}. An activation is numbered by its visit, and
 * on BHL+L {@code 2 * visit}, plus one for the lower cell.
 *
 * <p>A push's draws are revealed in two parts. The <em>lead</em> is one byte for the energy and one
 * for the choice of neighbour, and settles nearly every push. It comes from tabulation hashing,
 * which costs two XORs even where a run is one bit of a vector: SplitMix64 scrambles the counter
 * (iteration, activation), each field takes 16 of its bits, and 12 others say how far to rotate two
 * keys that are XORed to those. So a run's leads are as good as SplitMix64's output, and the keys,
 * drawn anew for each run and iteration, make any two runs' leads independent. The <em>tail</em> is
 * the run's own SplitMix64 stream, and brings the draws to full precision.
 */
public final class Dice {
  /** The choice byte that is left over when 256 values are split three ways. */
  public static final int UNDECIDED_CHOICE = 170;

  /** How many values of the choice byte pick each of three neighbours. */
  public static final int THIRD = 85;

  /** The bits of a lead. */
  public static final int LEAD_BITS = 16;

  /** Where a counter has the byte whose lowest six bits rotate the first key. */
  public static final int FIRST_TURN = 32;

  /** The same for the second key. */
  public static final int SECOND_TURN = 40;

  private final long runKey;
  private long counterKey;
  private long firstKey;
  private long secondKey;
  private long tailKey;
  private long seedingKey;

  /** Dice for the stream {@code runKey}, set to iteration 0. */
  public Dice(long runKey) {
    this.runKey = runKey;
    turnTo(0);
  }

  /** The dice of a run. */
  public static Dice of(RunSpec run) {
    return new Dice(run.key("dice"));
  }

  /** Moves to an iteration, counted from 0. */
  public void turnTo(int iteration) {
    long key = SplitMix.at(runKey, iteration);
    counterKey = counterKey(iteration);
    firstKey = SplitMix.at(key, 0);
    secondKey = SplitMix.at(key, 1);
    tailKey = SplitMix.at(key, 2);
    seedingKey = SplitMix.at(key, 3);
  }

  /** The iteration's part of the counter. */
  public static long counterKey(int iteration) {
    return SplitMix.at(0, iteration);
  }

  /** The scrambled counter of an activation. */
  public static long counter(long counterKey, int activation) {
    return SplitMix.at(counterKey, activation);
  }

  /** The same in the iteration that these dice are turned to. */
  public long counter(int activation) {
    return counter(counterKey, activation);
  }

  /** The key that {@link #FIRST_TURN} rotates to the right. */
  public long firstKey() {
    return firstKey;
  }

  /** The key that {@link #SECOND_TURN} rotates to the right. */
  public long secondKey() {
    return secondKey;
  }

  /** The energy byte in bits 8 to 15 and the choice byte in bits 0 to 7. */
  public int lead(int push) {
    return lead(counter(push >>> 1), push & 1);
  }

  /** The same, for a caller that has the activation's {@link #counter}. */
  public int lead(long counter, int field) {
    long lead =
        (counter >>> (LEAD_BITS * field))
            ^ Long.rotateRight(firstKey, (int) (counter >>> FIRST_TURN))
            ^ Long.rotateRight(secondKey, (int) (counter >>> SECOND_TURN));
    return (int) lead & 0xffff;
  }

  /** The uniform number in [0, 1) that decides a push against a barrier. */
  public double energy(int push) {
    long leadingByte = (long) lead(push) >>> 8;
    return (double) ((leadingByte << 45) | (SplitMix.at(tailKey, 2L * push) >>> 19)) * 0x1p-53;
  }

  /** A uniform choice among {@code n} neighbours, 1 to 3, given the push's lead. */
  public int choice(int push, int lead, int n) {
    int choice = lead & 0xff;
    if (choice == UNDECIDED_CHOICE && n == 3) {
      return SplitMix.below(SplitMix.at(tailKey, 2L * push + 1), 3);
    }
    return part(choice, n);
  }

  /**
   * Which of {@code n} equal parts holds a choice byte. Halves part at 128, thirds at 85 and 170.
   */
  public static int part(int choice, int n) {
    return (choice * n + (n == 3 ? 2 : 0)) >>> 8;
  }

  /** The bits that place a droplet which is seeded again; see {@link Tissue#seed}. */
  public long seeding(int droplet) {
    return SplitMix.at(seedingKey, droplet);
  }
}
