package org.metachron.engine.kernel.vector;

import static jdk.incubator.vector.VectorOperators.LSHR;
import static jdk.incubator.vector.VectorOperators.XOR;
import static org.metachron.engine.kernel.vector.Lanes.BYTES;
import static org.metachron.engine.kernel.vector.Lanes.SHORTS;
import static org.metachron.engine.kernel.vector.Lanes.WIDTH;
import static org.metachron.engine.kernel.vector.Pushes.ROW;
import static org.metachron.engine.kernel.vector.Totals.DEPARTED;
import static org.metachron.engine.kernel.vector.Totals.INVOLVED;
import static org.metachron.engine.kernel.vector.Totals.QUANTITIES;

import java.util.Arrays;
import jdk.incubator.vector.ByteVector;
import jdk.incubator.vector.ShortVector;
import org.metachron.engine.kernel.Flow;
import org.metachron.engine.kernel.Pusher;

/** What each run's pushes moved in an iteration. Sums grow in 16 bits and are carried in time. */
final class LaneSums {
  /** Bytes that fit 16 bits. */
  private static final int ROOM = 256;

  private static final int HALF = WIDTH / 2;

  private final Fields fields;

  /**
   * Two lanes add up in one short. For each quantity this has those sums, and then the sums of the
   * odd lanes alone. Moves along an axis are raised by 128, so that no byte is negative.
   */
  private final short[] sums = new short[QUANTITIES * WIDTH];

  private final Totals totals;
  private int terms;
  private int drains;

  LaneSums(Fields fields, Totals totals) {
    this.totals = totals;
    this.fields = fields;
  }

  /** Brings the totals up to date. */
  void carry() {
    for (int quantity = 0; quantity < QUANTITIES; quantity++) {
      int at = quantity * WIDTH;
      int raised = quantity < INVOLVED ? 128 * terms : 0;
      for (int pair = 0; pair < HALF; pair++) {
        int odd = sums[at + HALF + pair] & 0xffff;
        totals.add(quantity, 2 * pair, ((sums[at + pair] - (odd << 8)) & 0xffff) - raised);
        totals.add(quantity, 2 * pair + 1, odd - raised);
      }
    }
    Arrays.fill(sums, (short) 0);
    terms = 0;
    drains = 0;
  }

  /** Adds the pushes of a wave. M is below 32, so four at a time add up within a byte. */
  void count(Pushes pushes) {
    byte[] m = fields.memory;
    int quartets = (pushes.count + 3) / 4;
    if (terms + quartets > ROOM) {
      carry();
    }
    terms += quartets;
    for (int k = pushes.count; k < 4 * quartets; k++) {
      ByteVector.zero(BYTES).intoArray(m, Pushes.row(k) + Pushes.INVOLVED);
      ByteVector.zero(BYTES).intoArray(m, Pushes.row(k) + Pushes.AXES);
      ByteVector.zero(BYTES).intoArray(m, Pushes.row(k) + Pushes.AXES + WIDTH);
    }
    ShortVector both0 = ShortVector.fromArray(SHORTS, sums, 0);
    ShortVector odd0 = ShortVector.fromArray(SHORTS, sums, HALF);
    ShortVector both1 = ShortVector.fromArray(SHORTS, sums, WIDTH);
    ShortVector odd1 = ShortVector.fromArray(SHORTS, sums, WIDTH + HALF);
    ShortVector bothAll = ShortVector.fromArray(SHORTS, sums, INVOLVED * WIDTH);
    ShortVector oddAll = ShortVector.fromArray(SHORTS, sums, INVOLVED * WIDTH + HALF);
    for (int k = 0; k < quartets; k++) {
      int row = Pushes.row(4 * k);
      ShortVector moved0 =
          ByteVector.fromArray(BYTES, m, row + Pushes.AXES)
              .add(ByteVector.fromArray(BYTES, m, row + (ROW + Pushes.AXES)))
              .add(ByteVector.fromArray(BYTES, m, row + (2 * ROW + Pushes.AXES)))
              .add(ByteVector.fromArray(BYTES, m, row + (3 * ROW + Pushes.AXES)))
              .lanewise(XOR, Byte.MIN_VALUE)
              .reinterpretAsShorts();
      ShortVector moved1 =
          ByteVector.fromArray(BYTES, m, row + Pushes.AXES + WIDTH)
              .add(ByteVector.fromArray(BYTES, m, row + (ROW + Pushes.AXES + WIDTH)))
              .add(ByteVector.fromArray(BYTES, m, row + (2 * ROW + Pushes.AXES + WIDTH)))
              .add(ByteVector.fromArray(BYTES, m, row + (3 * ROW + Pushes.AXES + WIDTH)))
              .lanewise(XOR, Byte.MIN_VALUE)
              .reinterpretAsShorts();
      ShortVector all =
          ByteVector.fromArray(BYTES, m, row + Pushes.INVOLVED)
              .add(ByteVector.fromArray(BYTES, m, row + (ROW + Pushes.INVOLVED)))
              .add(ByteVector.fromArray(BYTES, m, row + (2 * ROW + Pushes.INVOLVED)))
              .add(ByteVector.fromArray(BYTES, m, row + (3 * ROW + Pushes.INVOLVED)))
              .reinterpretAsShorts();
      both0 = both0.add(moved0);
      odd0 = odd0.add(moved0.lanewise(LSHR, 8));
      both1 = both1.add(moved1);
      odd1 = odd1.add(moved1.lanewise(LSHR, 8));
      bothAll = bothAll.add(all);
      oddAll = oddAll.add(all.lanewise(LSHR, 8));
    }
    both0.intoArray(sums, 0);
    odd0.intoArray(sums, HALF);
    both1.intoArray(sums, WIDTH);
    odd1.intoArray(sums, WIDTH + HALF);
    bothAll.intoArray(sums, INVOLVED * WIDTH);
    oddAll.intoArray(sums, INVOLVED * WIDTH + HALF);
  }

  /** Counts what the last push left in the sinks, and empties them. */
  void drainSinks() {
    byte[] bytes = fields.memory;
    if (drains++ == ROOM) {
      carry();
      drains++;
    }
    int sinks = LaneFields.address(fields.size);
    ShortVector left =
        ByteVector.fromArray(BYTES, bytes, sinks)
            .add(ByteVector.fromArray(BYTES, bytes, sinks + WIDTH))
            .add(ByteVector.fromArray(BYTES, bytes, sinks + 2 * WIDTH))
            .add(ByteVector.fromArray(BYTES, bytes, sinks + 3 * WIDTH))
            .add(ByteVector.fromArray(BYTES, bytes, sinks + 4 * WIDTH))
            .add(ByteVector.fromArray(BYTES, bytes, sinks + 5 * WIDTH))
            .reinterpretAsShorts();
    int at = DEPARTED * WIDTH;
    ShortVector.fromArray(SHORTS, sums, at).add(left).intoArray(sums, at);
    ShortVector.fromArray(SHORTS, sums, at + HALF)
        .add(left.lanewise(LSHR, 8))
        .intoArray(sums, at + HALF);
    for (int sink = 0; sink < Links.NEIGHBOURS; sink++) {
      ByteVector.zero(BYTES).intoArray(bytes, sinks + sink * WIDTH);
    }
  }

  /** Counts the pushes of a row for their cells, which lie a stride apart. */
  void reportLocal(int row, int slot, int stride, Pusher[] pushers, Flow flow) {
    byte[] rows = fields.memory;
    int wanted = row + (flow.countsPushes() ? Pushes.INVOLVED : Pushes.LOAD);
    for (int lanes = Pushes.lanes(rows, wanted); lanes != 0; lanes &= lanes - 1) {
      int lane = Integer.numberOfTrailingZeros(lanes);
      int at = row + lane;
      // 0 for a push that failed.
      int sign = Integer.signum(rows[at + Pushes.LOAD]);
      int end = (rows[at + Pushes.AFTER_A] - rows[at + Pushes.BEFORE_A]) * sign;
      int side =
          rows[at + Pushes.AFTER_C]
              - rows[at + Pushes.BEFORE_C]
              - rows[at + Pushes.AFTER_B]
              + rows[at + Pushes.BEFORE_B];
      pushers[lane].reportLocal(
          flow, slot + lane * stride, end, side * (sign & 1), rows[at + Pushes.INVOLVED]);
    }
  }
}
