package org.metachron.engine.kernel;

import java.math.BigDecimal;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.metachron.engine.model.Dice;
import org.metachron.engine.model.Energy;
import org.metachron.engine.model.RunSpec;

/**
 * Decides pushes under one energy, nearly always from the leading byte of the draw. That byte
 * bounds the work that an actuator can do. Small neighbourhoods also have a table of the first byte
 * of their chance, which fills as they turn up.
 */
public final class Chances {
  /** An entry that every draw is above. */
  private static final short NEVER = -1;

  /** The table covers neighbourhoods whose four numbers are all below this. */
  private static final int LIMIT = Spreads.SMALL;

  /** Far more than the rounding of a budget, and far less than the step to the next. */
  private static final double SLACK = 1e-6;

  /** More than any work, with room to subtract one. */
  private static final long BOUNDLESS = 1L << 62;

  private final Energy energy;

  /** By {@link #index}: one more than 256 times the chance, rounded down; 0 if not yet known. */
  private final short[] table = new short[index(LIMIT, 0, 0, 0)];

  // By leading byte: the work that is surely done, and the most that may be.
  private final long[] sure = new long[256];
  private final long[] possible = new long[256];

  /** Chances under one energy, for one thread. */
  public Chances(Energy energy) {
    this.energy = energy;
    for (int leading = 0; leading < sure.length; leading++) {
      sure[leading] = budget(leading + 1, -SLACK);
      possible[leading] = budget(leading, SLACK);
    }
  }

  /** The work whose chance is {@code edge / 256}. */
  private long budget(int edge, double slack) {
    if (!energy.limited()) {
      return BOUNDLESS;
    }
    double work = StrictMath.log(energy.odds() * (256 - edge) / edge) + slack;
    return work > 0 ? (long) Math.min(work * Energy.ONE, BOUNDLESS) : 0;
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
    int n = Spreads.free(a, b, c);
    if (n == 0) {
      return false;
    }
    return pays(work(own, a, b, c, n), lead, dice, push) != 0;
  }

  /** All bits set if the actuator does the work, else 0. As a mask, it needs no branch. */
  public int pays(long work, int lead, Dice dice, int push) {
    int leading = (lead >>> 8) & 0xff;
    long unpaid = (sure[leading] - work) >> (Long.SIZE - 1);
    if ((unpaid & ~(possible[leading] - work)) < 0) {
      return dice.energy(push) < energy.chance(work) ? -1 : 0;
    }
    return ~(int) unpaid;
  }

  private long work(int own, int a, int b, int c, int n) {
    return energy.work(own, a - (-a >>> 31), b - (-b >>> 31), c - (-c >>> 31), n);
  }

  /** Positive if a push succeeds, negative if it fails, and 0 if the table cannot say. */
  int margin(int index, int lead) {
    int entry = table[index];
    return (entry == 0 ? tabulate(index) : entry) - 1 - (lead >>> 8);
  }

  static int index(int own, int a, int b, int c) {
    return own << 9 | a << 6 | b << 3 | c;
  }

  private short tabulate(int index) {
    int a = index >> 6 & 7;
    int b = index >> 3 & 7;
    int c = index & 7;
    int n = Spreads.free(a, b, c);
    double chance = n == 0 ? 0 : energy.chance(work(index >> 9, a, b, c, n));
    table[index] = chance == 0 ? NEVER : (short) (1 + (int) (256 * chance));
    return table[index];
  }
}
