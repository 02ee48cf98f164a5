package org.metachron.engine.kernel;

import java.math.BigDecimal;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.metachron.engine.model.Dice;
import org.metachron.engine.model.Energy;
import org.metachron.engine.model.RunSpec;

/**
 * Decides pushes under one energy, from a table of the first byte of each chance. The table fills
 * as neighbourhoods turn up. Large piles, and the one draw in 256 that equals that byte, get the
 * full computation.
 */
public final class Chances {
  /** An entry that every draw is above. */
  private static final short NEVER = -1;

  /** The table covers neighbourhoods whose four numbers are all below this. */
  private static final int LIMIT = 16;

  private final Energy energy;

  /** By {@link #index}: one more than 256 times the chance, rounded down; 0 if not yet known. */
  private final short[] table = new short[1 << LIMIT];

  /** Chances under one energy, for one thread. */
  public Chances(Energy energy) {
    this.energy = energy;
  }

  /** The chances of each run of a batch. Runs with the same epsilon share a table. */
  public static Chances[] of(List<RunSpec> batch) {
    Map<BigDecimal, Chances> known = new HashMap<>();
    return batch.stream()
        .map(RunSpec::setting)
        .map(
            setting ->
                known.computeIfAbsent(
                    setting.epsilon(),
                    epsilon -> new Chances(new Energy(epsilon, setting.energyRule()))))
        .toArray(Chances[]::new);
  }

  /** The energy behind the table. */
  public Energy energy() {
    return energy;
  }

  /** Whether a push succeeds. Neighbours count one more than their droplets, and 0 if covered. */
  boolean allow(int own, int a, int b, int c, int lead, Dice dice, int push) {
    int margin = (own | a | b | c) < LIMIT ? margin(index(own, a, b, c), lead) : 0;
    return margin != 0 ? margin > 0 : decide(own, a, b, c, dice, push);
  }

  /** Positive if a push succeeds, negative if it fails, and 0 if the table cannot say. */
  int margin(int index, int lead) {
    int entry = table[index];
    return entry == 0 ? 0 : entry - 1 - (lead >>> 8);
  }

  static int index(int own, int a, int b, int c) {
    return own << 12 | a << 8 | b << 4 | c;
  }

  private boolean decide(int own, int a, int b, int c, Dice dice, int push) {
    int n = Integer.signum(a) + Integer.signum(b) + Integer.signum(c);
    double chance = n == 0 ? 0 : 1;
    if (n != 0 && energy.limited()) {
      chance =
          energy.chance(
              energy.work(own, Math.max(a - 1, 0), Math.max(b - 1, 0), Math.max(c - 1, 0), n));
    }
    if ((own | a | b | c) < LIMIT) {
      table[index(own, a, b, c)] = chance == 0 ? NEVER : (short) (1 + (int) (256 * chance));
    }
    return dice.energy(push) < chance;
  }
}
