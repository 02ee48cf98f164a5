package org.metachron.engine.kernel.vector;

import static jdk.incubator.vector.VectorOperators.GT;
import static org.metachron.engine.kernel.vector.Lanes.BYTES;
import static org.metachron.engine.kernel.vector.Lanes.WIDTH;

import jdk.incubator.vector.ByteVector;
import jdk.incubator.vector.VectorMask;
import jdk.incubator.vector.VectorShuffle;
import org.metachron.engine.model.Energy;
import org.metachron.engine.model.EnergyRule;

/**
 * The energy rule in one byte, with rigorous bounds on its error.
 *
 * <p>A push with work w succeeds if w is at most max(0, ln odds - logit u), its <em>budget</em>,
 * for the uniform draw u. Work is counted in twelfths of ln 2, where the logarithms of 3, 5 and 7
 * are nearly whole (the equal temperament of music). With at most seven droplets per field, that
 * gets every tie and every sign right and is off by about one unit. The leading bits of u give a
 * quantile, and with it a least and a greatest budget. A push whose work lies between the two is
 * left to scalar code.
 */
final class LaneEnergy {
  /** The most droplets on a field for which the tables hold. All its bits are set. */
  private static final byte SMALL_PILE = 7;

  /**
   * ln(m!) modulo 256. Piles of 13 and 14 arise only on a lone neighbour, at a work above every
   * finite budget; they are lowered so that this work is 127 at most. Entry 15, a covered field, is
   * 0.
   */
  private static final byte[] LOG_FACTORIALS = logFactorials();

  // The vectors in Memory. The first has the bits that a pile must not have for bytes to judge
  // its push, and the last the quantile with no greatest budget.
  static final int VECTORS = 6;
  private static final int PILE_BITS = Memory.ENERGY;
  private static final int LEAST_SHIFT = PILE_BITS + WIDTH;
  static final int LEAST_FLOOR = PILE_BITS + 2 * WIDTH;
  private static final int GREATEST_SHIFT = PILE_BITS + 3 * WIDTH;
  private static final int GREATEST_FLOOR = PILE_BITS + 4 * WIDTH;
  private static final int BOUNDLESS_QUANTILE = PILE_BITS + 5 * WIDTH;

  private static final byte[] LEAST = new byte[WIDTH];
  private static final byte[] GREATEST = new byte[WIDTH];

  private static final byte INDEX = 15;
  private static final double UNITS = 17.3;

  // The true work lies between the table's minus OVER and plus UNDER.
  private static final double OVER = 1.02;
  private static final double UNDER = 0.52;

  /** Quantiles and shifts stay within this, so that their sum fits a byte. */
  private static final int RANGE = 62;

  static {
    for (int quantile = 0; quantile < WIDTH; quantile++) {
      LEAST[quantile] = clamp(Math.floor(budget(quantile + 1) - UNDER));
      GREATEST[quantile] = clamp(Math.floor(budget(quantile) + OVER + 0.02));
    }
  }

  private final byte[] memory;

  LaneEnergy(byte[] memory) {
    this.memory = memory;
  }

  private static byte[] logFactorials() {
    int[] logs = {0, 0, 12, 19, 24, 28, 31, 34, 36, 38, 40, 42, 43, 44 - 2, 46 - 12};
    byte[] table = new byte[WIDTH];
    for (int m = 1; m < logs.length; m++) {
      table[m] = (byte) (table[m - 1] + logs[m]);
    }
    return table;
  }

  /** The budget at even odds for u = edge / WIDTH. */
  private static double budget(int edge) {
    return UNITS * StrictMath.log((double) (WIDTH - edge) / edge);
  }

  private static byte clamp(double units) {
    return (byte) Math.max(-RANGE, Math.min(RANGE, units));
  }

  void set(int lane, Energy energy) {
    double shift = UNITS * StrictMath.log(energy.odds());
    // The tables know the actual counts only, so every other push is left to scalar code.
    int pile = !energy.limited() ? -1 : energy.rule() == EnergyRule.ACTUAL ? SMALL_PILE : 0;
    memory[PILE_BITS + lane] = (byte) ~pile;
    memory[LEAST_SHIFT + lane] = clamp(Math.floor(shift));
    memory[LEAST_FLOOR + lane] = energy.limited() ? 0 : Byte.MAX_VALUE;
    // The tables' 0.02 of slack spares odds of 3 and 1/3 a whole unit.
    memory[GREATEST_SHIFT + lane] = clamp(Math.ceil(shift - 0.02));
    memory[GREATEST_FLOOR + lane] = shift > RANGE ? Byte.MAX_VALUE : 0;
    memory[BOUNDLESS_QUANTILE + lane] = (byte) (energy.odds() > 0 ? 0 : -1);
  }

  /** Calls off the pushes that lack the energy, and lists those where it is close. */
  void judge(Pushes pushes) {
    byte[] m = memory;
    ByteVector zero = ByteVector.zero(BYTES);
    ByteVector logs = ByteVector.fromArray(BYTES, LOG_FACTORIALS, 0);
    long close = 0;
    for (long left = pushes.working; left != 0; left &= left - 1) {
      int row = Pushes.row(pushes.lowest(left));
      ByteVector load = ByteVector.fromArray(BYTES, m, row + Pushes.LOAD);
      ByteVector work =
          logs.rearrange(
                  ByteVector.fromArray(BYTES, m, row + Pushes.AFTER_A).and(INDEX).toShuffle())
              .add(
                  logs.rearrange(
                      ByteVector.fromArray(BYTES, m, row + Pushes.AFTER_B).and(INDEX).toShuffle()))
              .add(
                  logs.rearrange(
                      ByteVector.fromArray(BYTES, m, row + Pushes.AFTER_C).and(INDEX).toShuffle()))
              .sub(
                  logs.rearrange(
                      ByteVector.fromArray(BYTES, m, row + Pushes.BEFORE_A).and(INDEX).toShuffle()))
              .sub(
                  logs.rearrange(
                      ByteVector.fromArray(BYTES, m, row + Pushes.BEFORE_B).and(INDEX).toShuffle()))
              .sub(
                  logs.rearrange(
                      ByteVector.fromArray(BYTES, m, row + Pushes.BEFORE_C).and(INDEX).toShuffle()))
              .sub(logs.rearrange(load.abs().and(INDEX).toShuffle()));
      ByteVector quantile = ByteVector.fromArray(BYTES, m, row + Pushes.QUANTILE);
      VectorShuffle<Byte> lookUp = quantile.toShuffle();
      ByteVector least =
          ByteVector.fromArray(BYTES, LEAST, 0)
              .rearrange(lookUp)
              .add(ByteVector.fromArray(BYTES, m, LEAST_SHIFT))
              .max(ByteVector.fromArray(BYTES, m, LEAST_FLOOR));
      ByteVector greatest =
          ByteVector.fromArray(BYTES, GREATEST, 0)
              .rearrange(lookUp)
              .add(ByteVector.fromArray(BYTES, m, GREATEST_SHIFT))
              .max(ByteVector.fromArray(BYTES, m, GREATEST_FLOOR))
              .blend(
                  Byte.MAX_VALUE, quantile.eq(ByteVector.fromArray(BYTES, m, BOUNDLESS_QUANTILE)));
      VectorMask<Byte> small =
          ByteVector.fromArray(BYTES, m, row + Pushes.MOST)
              .and(ByteVector.fromArray(BYTES, m, PILE_BITS))
              .eq(zero);
      ByteVector paid = zero.blend(load, small).blend(zero, work.compare(GT, least));
      ByteVector open = load.blend(zero, work.compare(GT, greatest).and(small)).sub(paid);
      paid.intoArray(m, row + Pushes.LOAD);
      open.intoArray(m, row + Pushes.CLOSE);
      close |= Long.lowestOneBit(left) & (open.eq(zero).allTrue() ? 0 : -1);
    }
    pushes.close = close;
  }
}
