package org.metachron.engine.kernel.vector;

import static org.metachron.engine.kernel.Front.LAG;
import static org.metachron.engine.kernel.vector.Lanes.WIDTH;

import java.util.Arrays;
import java.util.List;
import org.metachron.engine.kernel.Chances;
import org.metachron.engine.kernel.Flow;
import org.metachron.engine.kernel.Front;
import org.metachron.engine.kernel.Pusher;
import org.metachron.engine.kernel.Wiring;
import org.metachron.engine.model.RunSpec;

/**
 * One run, with a line of its grid in each byte of a vector. Takes each step of the {@link Front}
 * through the passes of the rule. Cells at the edge of the grid or of a band push by the way out.
 */
final class FrontGroup extends Group {
  private final Front front;
  private final FrontFields layout;
  private final Pushes pushes = new Pushes();
  private final LaneEnergy energy;
  private final LaneRule rule;
  private final LaneSums sums;
  private final Pusher[] everyLane = new Pusher[WIDTH];

  /** From one lane's slot to the next's. */
  private final int stride;

  // The vectors of a pass, even and odd lines in turn: the entry for each cell of a unit, the
  // first slot in lane 0, which may lie beyond the grid, and the lanes at an edge.
  private final long[][] entries;
  private final int[] slots = new int[Pushes.CELLS];
  private final int[] edges = new int[Pushes.CELLS];

  FrontGroup(Wiring wiring, Front front, List<RunSpec> batch, Chances[] chances, int run) {
    super(new FrontFields(wiring, front), WIDTH, batch, chances, new int[] {run});
    this.front = front;
    layout = (FrontFields) fields;
    stride = (2 * (front.length() - LAG)) << wiring.unitShift();
    entries = new long[wiring.unitShift() + 1][Pushes.CELLS];
    energy = new LaneEnergy(fields.memory);
    for (int lane = 0; lane < WIDTH; lane++) {
      energy.set(lane, chances[run].energy());
    }
    rule = new LaneRule(fields.memory, layout.records(), pushes);
    sums = new LaneSums(fields, totals);
    Arrays.fill(everyLane, pushers[0]);
  }

  @Override
  void sweep(Flow flow) {
    int delay = LAG * front.bandLines();
    for (int time = 0; time < delay * (front.bands() - 1) + front.steps(); time++) {
      int band = Math.max(0, (time - front.steps() + delay) / delay);
      int end = Math.min(front.bands(), time / delay + 1);
      while (band < end) {
        int count = 0;
        for (; band < end && count < Pushes.CELLS; band++, count += 2) {
          list(count, band, time - delay * band);
        }
        visit(count, flow);
      }
    }
    sums.carry();
    totals.gather();
  }

  private void list(int place, int band, int step) {
    for (int odd = 0; odd < 2; odd++) {
      int line = band * front.bandLines() + odd;
      slots[place + odd] = (line * front.length() + step - LAG * odd) << wiring.unitShift();
      edges[place + odd] = layout.edges(band, step, odd);
      int address = layout.start(band, step) + odd * layout.unitBytes;
      for (int member = 0; member < entries.length; member++) {
        entries[member][place + odd] =
            Links.entry(FrontFields.record(odd, member), address + 2 * WIDTH * member);
      }
    }
  }

  private void visit(int count, Flow flow) {
    if (wiring.unitShift() != 0) {
      rule.chooseInLs(entries[0], 0, count);
    }
    for (int member = 0; member < entries.length; member++) {
      rule.activate(entries[member], 0, count, member);
      if (pushes.count != 0) {
        push(member, flow);
      }
    }
  }

  private void push(int member, Flow flow) {
    roll(member, flow);
    rule.spread();
    settleSet(pushes.doubtful, Pushes.DOUBT, member, flow);
    if (pushes.working != 0) {
      energy.judge(pushes);
      settleSet(pushes.close, Pushes.CLOSE, member, flow);
    }
    rule.commit(sums);
    sums.count(pushes);
    for (int k = 0; flow.tracksLocal() && k < pushes.count; k++) {
      sums.reportLocal(Pushes.row(k), slots[pushes.places[k]] + member, stride, everyLane, flow);
    }
  }

  /** Gives the dice to the lanes that push, and sends those at an edge to the way out. */
  private void roll(int member, Flow flow) {
    byte[] m = fields.memory;
    for (int k = 0; k < pushes.count; k++) {
      int place = pushes.places[k];
      int lanes = Pushes.lanes(m, Pushes.row(k) + Pushes.LOAD);
      LaneDice.roll(m, Pushes.row(k), lanes, dice[0], slots[place] + member, stride);
      if ((lanes & edges[place]) != 0) {
        settleLanes(k, lanes & edges[place], Pushes.LOAD, member, flow);
      }
    }
  }

  /** Takes the way out in the lanes that a vector of a set's rows marks. */
  private void settleSet(long set, int vector, int member, Flow flow) {
    for (long left = set; left != 0; left &= left - 1) {
      int k = pushes.lowest(left);
      settleLanes(k, Pushes.lanes(fields.memory, Pushes.row(k) + vector), vector, member, flow);
    }
  }

  /** The same for some lanes of one push, whose loads are in that vector. */
  private void settleLanes(int k, int lanes, int vector, int member, Flow flow) {
    byte[] m = fields.memory;
    for (int left = lanes; left != 0; left &= left - 1) {
      int lane = Integer.numberOfTrailingZeros(left);
      int at = Pushes.row(k) + lane;
      int slot = slots[pushes.places[k]] + member + lane * stride;
      // Under DAU an activation has the number of its slot.
      settle(0, slot, m[at + vector] >>> 31, slot, flow);
      m[at + Pushes.LOAD] = 0;
      m[at + Pushes.INVOLVED] = 0;
    }
  }
}
