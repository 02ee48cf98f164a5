package org.metachron.engine.kernel;

import java.util.Arrays;
import org.metachron.engine.model.Dice;

/**
 * The pushes of one run in scalar code, for piles of any size. It decides each push and keeps the
 * iteration's sums; the caller owns the fields.
 */
public final class Pusher {
  /** From {@link #pushSmall}: the push failed. */
  static final int STUCK = Integer.MIN_VALUE;

  /** From {@link #pushSmall}: nothing happened, and {@link #push} has to decide. */
  static final int UNSURE = Integer.MIN_VALUE + 1;

  /** So many small pushes fit a tally. */
  static final int TALLY_ROOM = 1 << 14;

  private final int run;
  private final Wiring wiring;
  private final Chances chances;
  private final Dice dice;

  /** By end axis: the moves to the first neighbour, then those to the sides. */
  private final long[] moved = new long[4];

  /** By end axis and field: the sum of {@link Spreads#tally}. */
  private final long[] tallies = new long[4];

  private long involved;

  /** A pusher for one run of a batch. The caller turns the dice to each iteration. */
  public Pusher(int run, Wiring wiring, Chances chances, Dice dice) {
    this.run = run;
    this.wiring = wiring;
    this.chances = chances;
    this.dice = dice;
  }

  /**
   * Tries to push {@code own} droplets from a field, given as {@code 2 * slot + field}. Neighbours
   * count one more than their droplets, and 0 if covered.
   *
   * @return one of the {@link Spreads}
   */
  public long push(int field, int kind, int own, int a, int b, int c, int push, Flow flow) {
    int all = own + a + b + c - Spreads.free(a, b, c);
    involved += all;
    int lead = dice.lead(push);
    if (!chances.allow(own, a, b, c, lead, dice, push)) {
      if (flow.countsPushes()) {
        reportLocal(flow, field >> 1, 0, 0, all);
      }
      return Spreads.FAILED;
    }
    long spread = Spreads.of(own, a, b, c, dice.choice(push, lead, Spreads.free(a, b, c)));
    int end = (Spreads.first(spread) ^ -(field & 1)) + (field & 1);
    int side = own - Spreads.first(spread) - 2 * Spreads.second(spread);
    int at = 2 * wiring.endAxis(kind);
    moved[at + 1] += side;
    moved[at] += end;
    if (flow.tracksLocal()) {
      reportLocal(flow, field >> 1, end, side, all);
    }
    return spread;
  }

  /**
   * As {@link #push} for a small neighbourhood, from tables alone and without local sums.
   *
   * @param side twice the end axis, plus the field
   * @return {@link Spreads#gains}, {@link #STUCK} or {@link #UNSURE}
   */
  int pushSmall(int index, int side, int push) {
    int lead = dice.lead(push);
    int margin = chances.margin(index, lead);
    if (margin == 0 || (lead & 0xff) == Dice.UNDECIDED_CHOICE) {
      return UNSURE;
    }
    int place = Spreads.place(index, lead);
    if (margin < 0) {
      involved += lowest(Spreads.tally(place));
      return STUCK;
    }
    tallies[side] += Spreads.tally(place);
    return Spreads.gains(place);
  }

  /** Empties the tallies into the sums. */
  void carry() {
    for (int side = 0; side < tallies.length; side++) {
      long tally = tallies[side];
      involved += lowest(tally);
      tally >>= Spreads.TALLY_BITS;
      moved[side & 2] += side % 2 == 0 ? lowest(tally) : -lowest(tally);
      moved[side | 1] += (tally - lowest(tally)) >> Spreads.TALLY_BITS;
      tallies[side] = 0;
    }
  }

  private static long lowest(long tally) {
    return (tally << (Long.SIZE - Spreads.TALLY_BITS)) >> (Long.SIZE - Spreads.TALLY_BITS);
  }

  /** Counts a push for the cell in a slot, given its moves to the end and to the sides. */
  public void reportLocal(Flow flow, int slot, int end, int side, int droplets) {
    boolean swapped = wiring.endAxis(wiring.kind(slot)) != 0;
    int axis0 = swapped ? side : end;
    int axis1 = swapped ? end : side;
    int x = (int) wiring.x(axis0, axis1);
    flow.addLocal(run, wiring.cell(slot), x, (int) wiring.y(axis0, axis1), droplets);
  }

  /** Hands over the sums of the pushes since the last report, and those made elsewhere. */
  public void report(Flow flow, long otherAxis0, long otherAxis1, long otherInvolved) {
    carry();
    long axis0 = otherAxis0 + moved[0] + moved[3];
    long axis1 = otherAxis1 + moved[1] + moved[2];
    flow.add(run, wiring.x(axis0, axis1), wiring.y(axis0, axis1), involved + otherInvolved);
    Arrays.fill(moved, 0);
    involved = 0;
  }
}
