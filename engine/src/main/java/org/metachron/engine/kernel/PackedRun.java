package org.metachron.engine.kernel;

import java.util.Arrays;
import org.metachron.engine.model.Dice;
import org.metachron.engine.model.SplitMix;
import org.metachron.engine.model.Tissue;

/**
 * One run with a bit per actuator, at a cost that follows its mucus.
 *
 * <p>An iteration first flips all actuators, 64 to an XOR, as if no cell held mucus. It then visits
 * only the cells that do, and takes back the flip of each that fails. A neighbour shows its old
 * state until its turn has come and its new one after. RAU2 visits a cell any number of times, so
 * it goes through its visits one by one, on the old states alone.
 */
final class PackedRun {
  private static final long UPPER_CELLS = 0x5555555555555555L;

  private final Wiring wiring;
  private final Schedule schedule;
  private final Dice dice;
  private final Pusher pusher;
  private final boolean shuffled;

  /** For each 64 slots, a word of old states and a word of new ones. */
  private final long[] states;

  private final long[] ciliated;

  /** The slots that may hold mucus. One found empty drops out at its next visit. */
  private final long[] loaded;

  /** During an iteration, the same by activation. The same array unless the order is shuffled. */
  private final long[] pending;

  /** Twice each field's droplets, plus 1 in a ciliated cell. A sink takes what leaves the grid. */
  private final int[] fields;

  private final int sink;
  private int departed;

  PackedRun(int index, Wiring wiring, Schedule schedule, Chances chances, Dice dice) {
    this.wiring = wiring;
    this.schedule = schedule;
    this.dice = dice;
    pusher = new Pusher(index, wiring, chances, dice);
    shuffled = schedule.shuffled();
    sink = 2 * wiring.size();
    int words = wiring.size() / Long.SIZE + 1;
    states = new long[2 * words];
    ciliated = new long[words];
    loaded = new long[words];
    pending = shuffled ? new long[words] : loaded;
    fields = new int[sink + 1];
  }

  /** 1 if a field is covered in the old (0) or new (1) states. */
  private int covered(int field, int age) {
    return ~((int) (states[(field >> 7) * 2 + age] >>> (field >> 1)) ^ field) & fields[field] & 1;
  }

  void load(Tissue tissue) {
    Arrays.fill(states, 0);
    Arrays.fill(ciliated, 0);
    Arrays.fill(loaded, 0);
    for (int slot = 0; slot < wiring.size(); slot++) {
      int first = tissue.fields()[2 * wiring.cell(slot)];
      int second = tissue.fields()[2 * wiring.cell(slot) + 1];
      int actuator = (first | second) >>> 31;
      fields[2 * slot] = 2 * (first & ~(first >> 31)) + actuator;
      fields[2 * slot + 1] = 2 * (second & ~(second >> 31)) + actuator;
      states[2 * (slot >> 6)] |= (long) (second >>> 31) << slot;
      ciliated[slot >> 6] |= (long) actuator << slot;
      loaded[slot >> 6] |= (long) ((-first | -second) >>> 31) << slot;
    }
  }

  void store(int[] to) {
    for (int field = 0; field < sink; field++) {
      to[2 * wiring.cell(field >> 1) + (field & 1)] = (fields[field] >> 1) - covered(field, 0);
    }
  }

  void states(long[] to) {
    Arrays.fill(to, 0);
    for (int word = 0; word < ciliated.length; word++) {
      for (long left = states[2 * word]; left != 0; left &= left - 1) {
        int cell = wiring.cell(lowest(word, left));
        to[cell >> 6] |= 1L << cell;
      }
    }
  }

  private static int lowest(int word, long bits) {
    return Long.SIZE * word + Long.numberOfTrailingZeros(bits);
  }

  /**
   * Draws new states and seeds so many new droplets. The unciliated cells stay. States are drawn by
   * slot, so another order of the slots would change every stored initial velocity.
   */
  void restart(long key, int droplets) {
    for (int word = 0; word < loaded.length; word++) {
      for (long left = loaded[word]; left != 0; left &= left - 1) {
        fields[2 * lowest(word, left)] &= 1;
        fields[2 * lowest(word, left) + 1] &= 1;
      }
      loaded[word] = 0;
      states[2 * word] = SplitMix.at(key, ~word) & ciliated[word];
    }
    for (int droplet = 0; droplet < droplets; droplet++) {
      seed(SplitMix.at(key, droplet));
    }
  }

  private void seed(long random) {
    int slot = wiring.slot(SplitMix.below(random, wiring.size()));
    int field = 2 * slot + (int) (random & 1);
    fields[field ^ covered(field, 0)] += 2;
    loaded[slot >> 6] |= 1L << slot;
  }

  /** Makes an iteration in the order that the schedule has drawn. */
  void iterate(int iteration, Flow flow) {
    dice.turnTo(iteration);
    if (schedule.oncePerUnit) {
      for (int word = 0; word < ciliated.length; word++) {
        states[2 * word + 1] = states[2 * word] ^ (enabled(word) & ciliated[word]);
      }
      visitLoaded(flow);
      for (int word = 0; word < ciliated.length; word++) {
        states[2 * word] = states[2 * word + 1];
      }
    } else {
      visitEach(flow);
    }
    for (int droplet = 0; droplet < departed; droplet++) {
      seed(dice.seeding(droplet));
    }
    departed = 0;
    pusher.report(flow, 0, 0, 0);
  }

  /** The slots of a word that a visit to their unit activates: all but one cell of each whole L. */
  private long enabled(int word) {
    if (wiring.unitShift() == 0) {
      return -1;
    }
    long whole = ciliated[word] & (ciliated[word] >>> 1) & UPPER_CELLS;
    long differ = states[2 * word] ^ (states[2 * word] >>> 1);
    return ~((whole & ~differ) | (whole & differ) << 1);
  }

  private void visitLoaded(Flow flow) {
    for (int word = 0; shuffled && word < loaded.length; word++) {
      for (long left = loaded[word]; left != 0; left &= left - 1) {
        int turn = schedule.turns[lowest(word, left)];
        pending[turn >> 6] |= 1L << turn;
      }
      loaded[word] = 0;
    }
    for (int word = 0; word < pending.length; word++) {
      // Read anew each time: a push can load a cell whose turn is still to come.
      for (long left = pending[word]; left != 0; ) {
        int turn = lowest(word, left);
        int slot = shuffled ? wiring.activated(schedule.units, turn) : turn;
        if ((enabled(slot >> 6) >>> slot & 1) != 0 && !activate(slot, turn, turn, flow)) {
          states[2 * (slot >> 6) + 1] ^= ciliated[slot >> 6] & (1L << slot);
        }
        left = pending[word] & (-2L << turn);
      }
      if ((word & (Pusher.TALLY_ROOM / Long.SIZE - 1)) == 0) {
        pusher.carry();
      }
    }
    for (int word = 0; shuffled && word < pending.length; word++) {
      for (long left = pending[word]; left != 0; left &= left - 1) {
        int slot = wiring.activated(schedule.units, lowest(word, left));
        loaded[slot >> 6] |= 1L << slot;
      }
      pending[word] = 0;
    }
  }

  private void visitEach(Flow flow) {
    int[] units = schedule.units;
    int shift = wiring.unitShift();
    for (int from = 0; from < units.length; from += Pusher.TALLY_ROOM / 2) {
      int to = Math.min(from + Pusher.TALLY_ROOM / 2, units.length);
      for (int visit = flipEmpty(from, to); visit < to; visit = flipEmpty(visit + 1, to)) {
        int first = units[visit] << shift;
        int word = first >> 6;
        for (long left = activated(first); left != 0; left &= left - 1) {
          int slot = lowest(word, left);
          if (activate(slot, (visit << shift) + slot - first, 0, flow)) {
            states[2 * word] ^= ciliated[word] & (1L << slot);
          }
        }
      }
      pusher.carry();
    }
  }

  /** The slots, in their word, that a visit activates, given the first of its unit. */
  private long activated(int first) {
    return enabled(first >> 6) & ((2L * wiring.unitShift() + 1) << first);
  }

  /** Makes visits up to the first that meets mucus, in a loop without calls, and returns that. */
  private int flipEmpty(int from, int to) {
    int[] units = schedule.units;
    int shift = wiring.unitShift();
    for (int visit = from; visit < to; visit++) {
      int first = units[visit] << shift;
      int word = first >> 6;
      long activated = activated(first);
      if ((activated & loaded[word]) != 0) {
        return visit;
      }
      states[2 * word] ^= activated & ciliated[word];
    }
    return to;
  }

  private int turn(int slot) {
    return shuffled ? schedule.turns[slot] : slot;
  }

  /**
   * Pushes what a cell holds, and says whether it is empty now.
   *
   * @param now neighbours with an earlier turn are seen in their new state
   */
  private boolean activate(int slot, int activation, int now, Flow flow) {
    int[] values = fields;
    int base = 2 * slot;
    int second = values[base + 1] >> 1;
    int first = values[base] >> 1;
    int kind = wiring.kind(slot);
    if (first * (long) second != 0 || wiring.leaky(kind) || flow.tracksLocal()) {
      return activateAny(slot, activation, now, flow);
    }
    int own = first + second;
    int field = (first - 1) >>> 31;
    int c = base + wiring.offset(kind, field, 2);
    int a = base + wiring.offset(kind, field, 0);
    int b = base + wiring.offset(kind, field, 1);
    int onA = look(a, now);
    int onB = look(b, now);
    int onC = look(c, now);
    if (own == 0 || (own | onA | onB | onC) >= Spreads.SMALL) {
      return activateAny(slot, activation, now, flow);
    }
    int side = 2 * wiring.endAxis(kind) + field;
    int gains = pusher.pushSmall(Chances.index(own, onA, onB, onC), side, 2 * activation + field);
    if (gains <= Pusher.UNSURE) {
      return gains == Pusher.UNSURE && activateAny(slot, activation, now, flow);
    }
    values[base + field] &= 1;
    unload(shuffled ? activation : slot);
    give(a, (byte) gains);
    give(b, (byte) (gains >> 8));
    give(c, gains >> 16);
    return true;
  }

  /** The same for every case: two pushes, an open edge, a large pile, a close draw, local sums. */
  private boolean activateAny(int slot, int activation, int now, Flow flow) {
    int first = fields[2 * slot] >> 1;
    int second = fields[2 * slot + 1] >> 1;
    // A covered field holds none, so the same choice serves a cell with and without an actuator.
    int field = 2 * slot + ((first - 1) >>> 31);
    int push = 2 * activation + (field & 1);
    int last = push + ((-first & -second) >>> 31) - (((first | second) - 1) >>> 31);
    int kind = wiring.kind(slot);
    boolean cleared = true;
    for (; push <= last; push++, field++) {
      int a = Math.min(2 * slot + wiring.offset(kind, field & 1, 0), sink);
      int b = Math.min(2 * slot + wiring.offset(kind, field & 1, 1), sink);
      int c = Math.min(2 * slot + wiring.offset(kind, field & 1, 2), sink);
      int own = fields[field] >> 1;
      long spread =
          pusher.push(field, kind, own, look(a, now), look(b, now), look(c, now), push, flow);
      if (spread == Spreads.FAILED) {
        cleared = false;
        continue;
      }
      fields[field] &= 1;
      give(a, Spreads.first(spread));
      give(b, Spreads.second(spread));
      give(c, own - Spreads.first(spread) - Spreads.second(spread));
      if (wiring.leaky(kind)) {
        departed += fields[sink] >> 1;
        fields[sink] = 0;
        unload(wiring.size());
      }
    }
    if (cleared) {
      unload(shuffled ? activation : slot);
    }
    return cleared;
  }

  /** One more than the droplets on a neighbour, or 0 if it is covered. */
  private int look(int field, int now) {
    return (fields[field] >> 1) + 1 - covered(field, (turn(field >> 1) - now) >>> 31);
  }

  private void unload(int turn) {
    pending[turn >> 6] &= ~(1L << turn);
  }

  private void give(int field, int gain) {
    fields[field] += 2 * gain;
    int turn = turn(field >> 1);
    pending[turn >> 6] |= (long) (-gain >>> 31) << turn;
  }
}
