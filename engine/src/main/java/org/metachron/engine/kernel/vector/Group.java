package org.metachron.engine.kernel.vector;

import java.util.Arrays;
import java.util.List;
import org.metachron.engine.kernel.Chances;
import org.metachron.engine.kernel.Flow;
import org.metachron.engine.kernel.Pusher;
import org.metachron.engine.kernel.Spreads;
import org.metachron.engine.kernel.Wiring;
import org.metachron.engine.model.Dice;
import org.metachron.engine.model.RunSpec;

/** The runs in one vector, and all that scalar code does for them. Spare lanes stay empty. */
abstract sealed class Group permits LaneGroup, BitGroup, FrontGroup {
  final Fields fields;
  final Wiring wiring;

  /** For each lane, the place of its run in the batch. */
  final int[] runs;

  final Dice[] dice;
  final Pusher[] pushers;
  final Totals totals;

  Group(Fields fields, int lanes, List<RunSpec> batch, Chances[] chances, int[] runs) {
    this.fields = fields;
    this.runs = runs;
    wiring = fields.wiring;
    totals = new Totals(lanes);
    dice = Arrays.stream(runs).mapToObj(batch::get).map(Dice::of).toArray(Dice[]::new);
    pushers = new Pusher[runs.length];
    Arrays.setAll(pushers, lane -> new Pusher(runs[lane], wiring, chances[runs[lane]], dice[lane]));
  }

  /** Makes the visits of an iteration, with the dice turned to it, and adds to the totals. */
  abstract void sweep(Flow flow);

  final void iterate(int iteration, Flow flow) {
    for (Dice own : dice) {
      own.turnTo(iteration);
    }
    sweep(flow);
    for (int lane = 0; lane < runs.length; lane++) {
      pushers[lane].report(
          flow, totals.take(0, lane), totals.take(1, lane), totals.take(Totals.INVOLVED, lane));
      int departed = (int) totals.take(Totals.DEPARTED, lane);
      for (int droplet = 0; droplet < departed; droplet++) {
        fields.seed(lane, dice[lane].seeding(droplet));
      }
    }
  }

  /** The way out: makes, exactly, a push that the vector left in doubt and undone. */
  final void settle(int lane, int slot, int field, int activation, Flow flow) {
    int own = 2 * slot + field;
    int kind = wiring.kind(slot);
    int a = 2 * slot + wiring.offset(kind, field, 0);
    int b = 2 * slot + wiring.offset(kind, field, 1);
    int c = 2 * slot + wiring.offset(kind, field, 2);
    int onA = fields.get(a, lane);
    int onB = fields.get(b, lane);
    int onC = fields.get(c, lane);
    int load = fields.get(own, lane);
    int push = 2 * activation + field;
    long spread = pushers[lane].push(own, kind, load, onA + 1, onB + 1, onC + 1, push, flow);
    if (spread == Spreads.FAILED) {
      return;
    }
    put(a, lane, onA + Spreads.first(spread));
    put(b, lane, onB + Spreads.second(spread));
    put(c, lane, onC + load - Spreads.first(spread) - Spreads.second(spread));
    fields.clear(own, lane);
  }

  private void put(int field, int lane, int droplets) {
    if (field < fields.size) {
      fields.set(field, lane, droplets);
    } else {
      totals.add(Totals.DEPARTED, lane, droplets);
    }
  }
}
