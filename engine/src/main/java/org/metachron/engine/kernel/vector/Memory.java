package org.metachron.engine.kernel.vector;

import static org.metachron.engine.kernel.vector.Lanes.WIDTH;

import java.util.Arrays;
import org.metachron.engine.model.Dice;

/**
 * The layout of a lane group's one byte array: the rows of {@link Pushes}, the energy of each lane,
 * constants, and last the fields. With one array a pass needs one register for all its addresses. A
 * constant that is read from it becomes an operand in memory, where one in a register would be
 * spilled and loaded again.
 */
final class Memory {
  /** For each visit of a pass, and each cell of its unit: all bits set in the lanes that act. */
  static final int ENABLED = Pushes.CAPACITY * Pushes.ROW;

  /** The vectors of {@link LaneEnergy}. */
  static final int ENERGY = ENABLED + 2 * Pushes.CELLS * WIDTH;

  /** The vectors of {@link LaneDice}. */
  static final int DICE = ENERGY + LaneEnergy.VECTORS * WIDTH;

  // A vector each, with the named value in every byte.
  static final int THREE = DICE + LaneDice.VECTORS * WIDTH;
  static final int INDEX = THREE + WIDTH;
  static final int BEYOND_INDEX = INDEX + WIDTH;
  static final int SIGN = BEYOND_INDEX + WIDTH;
  static final int UNDECIDED = SIGN + WIDTH;

  /** Two vectors for each cell, and then the sinks. An even number of vectors comes before. */
  static final int FIELDS = UNDECIDED + 2 * WIDTH;

  private Memory() {}

  static byte[] allocate(int cells) {
    byte[] memory =
        new byte[Math.addExact(FIELDS, Math.multiplyExact(2 * cells + Links.NEIGHBOURS, WIDTH))];
    Arrays.fill(memory, ENABLED, ENERGY, (byte) -1);
    Arrays.fill(memory, INDEX, INDEX + WIDTH, (byte) (WIDTH - 1));
    Arrays.fill(memory, BEYOND_INDEX, BEYOND_INDEX + WIDTH, (byte) -WIDTH);
    Arrays.fill(memory, THREE, THREE + WIDTH, (byte) 3);
    Arrays.fill(memory, SIGN, SIGN + WIDTH, Byte.MIN_VALUE);
    Arrays.fill(memory, UNDECIDED, UNDECIDED + WIDTH, (byte) (Dice.UNDECIDED_CHOICE - 128));
    return memory;
  }
}
