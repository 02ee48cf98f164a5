package org.metachron.engine.kernel.vector;

import org.metachron.engine.kernel.Flow;
import org.metachron.engine.kernel.Pusher;
import org.metachron.engine.kernel.Spreads;
import org.metachron.engine.kernel.Wiring;

/** Makes, exactly and in scalar code, the pushes that bytes cannot settle. */
final class WayOut {
  private final Wiring wiring;
  private final LaneFields fields;
  private final LaneSums sums;
  private final Pusher[] pushers;

  WayOut(Wiring wiring, LaneFields fields, LaneSums sums, Pusher[] pushers) {
    this.wiring = wiring;
    this.fields = fields;
    this.sums = sums;
    this.pushers = pushers;
  }

  /** Makes the pushes in doubt. The lanes left their fields as they were. */
  void settle(Pushes pushes, Flow flow) {
    byte[] memory = fields.memory;
    for (long left = pushes.doubtful; left != 0; left &= left - 1) {
      int k = pushes.lowest(left);
      int row = Pushes.row(k);
      for (int lanes = Pushes.lanes(memory, row + Pushes.DOUBT); lanes != 0; lanes &= lanes - 1) {
        int lane = Integer.numberOfTrailingZeros(lanes);
        // The pusher counts M again, and right even where the byte overflowed.
        sums.add(LaneSums.INVOLVED, lane, -(memory[row + Pushes.INVOLVED + lane] & 0xff));
        int field = memory[row + Pushes.DOUBT + lane] >>> 31;
        push(lane, Links.slot(pushes.entries[k]), field, pushes.numbers[k], flow);
      }
    }
  }

  private void push(int lane, int slot, int field, int number, Flow flow) {
    int own = 2 * slot + field;
    int kind = wiring.kind(slot);
    int a = 2 * slot + wiring.offset(kind, field, 0);
    int b = 2 * slot + wiring.offset(kind, field, 1);
    int c = 2 * slot + wiring.offset(kind, field, 2);
    int onA = fields.get(a, lane);
    int onB = fields.get(b, lane);
    int onC = fields.get(c, lane);
    int load = fields.get(own, lane);
    long spread = pushers[lane].push(own, kind, load, onA + 1, onB + 1, onC + 1, number, flow);
    if (spread == Spreads.FAILED) {
      return;
    }
    put(a, lane, onA + Spreads.first(spread));
    put(b, lane, onB + Spreads.second(spread));
    put(c, lane, onC + load - Spreads.first(spread) - Spreads.second(spread));
    int other = fields.get(own ^ 1, lane);
    fields.set(own, lane, other >> 31);
    fields.set(own ^ 1, lane, other & ~(other >> 31));
  }

  private void put(int field, int lane, int droplets) {
    if (field < fields.size) {
      fields.set(field, lane, droplets);
    } else {
      sums.add(LaneSums.DEPARTED, lane, droplets);
    }
  }
}
