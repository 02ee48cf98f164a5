package org.metachron.engine.kernel.vector;

import static jdk.incubator.vector.VectorOperators.LSHL;
import static jdk.incubator.vector.VectorOperators.LSHR;
import static jdk.incubator.vector.VectorOperators.XOR;
import static org.metachron.engine.kernel.vector.Lanes.BYTES;
import static org.metachron.engine.kernel.vector.Lanes.INTS;
import static org.metachron.engine.kernel.vector.Lanes.WIDTH;

import jdk.incubator.vector.ByteVector;
import jdk.incubator.vector.IntVector;
import org.metachron.engine.model.Dice;

/** {@link Dice#lead} in every lane. */
final class LaneDice {
  private static final int QUARTER = WIDTH / Integer.BYTES;
  private static final int QUANTILE_SHIFT = Byte.SIZE - Integer.numberOfTrailingZeros(WIDTH);
  private static final int EVEN_BYTES = 0x00ff00ff;
  private static final int HIGH_HALF = 0xffff0000;

  // Quarter q has the keys of the lanes that end up in byte q of an int.
  private final int[] masks = new int[WIDTH];
  private final int[] multipliers = new int[WIDTH];
  private long counterKey;

  /** Turns every lane's dice to an iteration, and takes their keys. */
  void turnTo(int iteration, Dice[] dice) {
    counterKey = Dice.counterKey(iteration);
    for (int lane = 0; lane < dice.length; lane++) {
      int at = lane % Integer.BYTES * QUARTER + lane / Integer.BYTES;
      dice[lane].turnTo(iteration);
      masks[at] = dice[lane].mask();
      multipliers[at] = dice[lane].multiplier();
    }
  }

  /** Gives each push its choice and its quantile. */
  void roll(Pushes pushes, byte[] memory) {
    int[] numbers = pushes.numbers;
    int[] mask = masks;
    int[] times = multipliers;
    long key = counterKey;
    for (int k = 0, count = pushes.count; k < count; k++) {
      int row = Pushes.row(k);
      IntVector counter = IntVector.broadcast(INTS, Dice.counter(key, numbers[k]));
      IntVector hash0 =
          counter
              .lanewise(XOR, IntVector.fromArray(INTS, mask, 0))
              .mul(IntVector.fromArray(INTS, times, 0));
      IntVector hash1 =
          counter
              .lanewise(XOR, IntVector.fromArray(INTS, mask, QUARTER))
              .mul(IntVector.fromArray(INTS, times, QUARTER));
      IntVector hash2 =
          counter
              .lanewise(XOR, IntVector.fromArray(INTS, mask, 2 * QUARTER))
              .mul(IntVector.fromArray(INTS, times, 2 * QUARTER));
      IntVector hash3 =
          counter
              .lanewise(XOR, IntVector.fromArray(INTS, mask, 3 * QUARTER))
              .mul(IntVector.fromArray(INTS, times, 3 * QUARTER));
      IntVector even = hash0.lanewise(LSHR, 16).or(hash2.and(HIGH_HALF));
      IntVector odd = hash1.lanewise(LSHR, 16).or(hash3.and(HIGH_HALF));
      IntVector choices = even.and(EVEN_BYTES).or(odd.and(EVEN_BYTES).lanewise(LSHL, 8));
      IntVector quantiles =
          even.lanewise(LSHR, 8 + QUANTILE_SHIFT)
              .and(EVEN_BYTES)
              .or(odd.lanewise(LSHR, QUANTILE_SHIFT).and(~EVEN_BYTES));
      // A constant leads, because JDK 17 loses the class of a reinterpreted vector and allocates
      // it.
      ByteVector.broadcast(BYTES, (byte) (WIDTH - 1))
          .and(quantiles.reinterpretAsBytes())
          .intoArray(memory, row + Pushes.QUANTILE);
      ByteVector.broadcast(BYTES, Byte.MIN_VALUE)
          .lanewise(XOR, choices.reinterpretAsBytes())
          .intoArray(memory, row + Pushes.CHOICE);
    }
  }
}
