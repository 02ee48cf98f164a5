package org.metachron.engine.model;

/**
 * The random numbers of one run in one iteration.
 *
 * <p>A push is numbered {@code 2 * activation}, plus one if it is the activation's second. An
 * activation is numbered by its visit, and on BHL+L {@code 2 * visit}, plus one for the lower cell.
 *
 * <p>A push's draws are revealed in two parts. The <em>lead</em> is one byte for the energy and one
 * for the choice of neighbour, and settles nearly every push. It costs a run one XOR and one
 * multiplication, so it suits vector lanes: SplitMix64 scrambles the counter (iteration, push), and
 * a multiply-shift hash maps that under a key drawn anew for each run and iteration. The hash
 * permutes the 32-bit words, so a run's leads are as good as SplitMix64's output, and the keys make
 * runs independent. The <em>tail</em> is the run's own SplitMix64 stream, and brings the draws to
 * full precision.
 */
public final class Dice {
  /** The choice byte that is left over when 256 values are split three ways. */
  public static final int UNDECIDED_CHOICE = 170;

  /** How many values of the choice byte pick each of three neighbours. */
  public static final int THIRD = 85;

  private final long runKey;
  private long counterKey;
  private int mask;
  private int multiplier;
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
    long hash = SplitMix.at(key, 0);
    counterKey = counterKey(iteration);
    mask = (int) hash;
    multiplier = (int) (hash >>> 32) | 1;
    tailKey = SplitMix.at(key, 1);
    seedingKey = SplitMix.at(key, 2);
  }

  /** The iteration's part of the counter. */
  public static long counterKey(int iteration) {
    return SplitMix.at(0, iteration);
  }

  /** The scrambled counter of a push. */
  public static int counter(long counterKey, int push) {
    return (int) (SplitMix.at(counterKey, push) >>> 32);
  }

  /** The half of the lead's key that is XORed to the counter. */
  public int mask() {
    return mask;
  }

  /** The odd half of the lead's key, which multiplies the counter. */
  public int multiplier() {
    return multiplier;
  }

  /** The energy byte in bits 8 to 15 and the choice byte in bits 0 to 7. */
  public int lead(int push) {
    return ((counter(counterKey, push) ^ mask) * multiplier) >>> 16;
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
