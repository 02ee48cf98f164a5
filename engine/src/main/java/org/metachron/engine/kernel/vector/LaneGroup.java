package org.metachron.engine.kernel.vector;

import java.util.Arrays;
import java.util.List;
import org.metachron.engine.kernel.Chances;
import org.metachron.engine.kernel.Flow;
import org.metachron.engine.kernel.Wiring;
import org.metachron.engine.model.RunSpec;

/** A run in each byte of a vector. Takes each wave through the passes of the rule. */
final class LaneGroup extends Group {
  private final Waves waves;
  private final Pushes pushes = new Pushes();
  private final LaneDice laneDice;
  private final LaneEnergy energy;
  private final LaneRule rule;
  private final LaneSums sums;
  private final Chances[] chances;

  LaneGroup(
      Wiring wiring, Links links, Waves waves, List<RunSpec> batch, Chances[] chances, int[] runs) {
    super(new LaneFields(wiring), Lanes.WIDTH, batch, chances, runs);
    this.waves = waves;
    this.chances = Arrays.stream(runs).mapToObj(run -> chances[run]).toArray(Chances[]::new);
    laneDice = new LaneDice(fields.memory);
    energy = new LaneEnergy(fields.memory);
    for (int lane = 0; lane < runs.length; lane++) {
      energy.set(lane, chances[runs[lane]].energy());
    }
    rule = new LaneRule(fields.memory, links.records, pushes);
    sums = new LaneSums(fields, totals);
  }

  @Override
  void sweep(Flow flow) {
    laneDice.take(dice);
    for (int wave = 0, from = 0; wave < waves.count; ) {
      int to = Math.min(from + Pushes.CELLS, waves.ends[wave]);
      visit(from, to - from, flow);
      from = to;
      wave += to == waves.ends[wave] ? 1 : 0;
    }
    sums.carry();
  }

  private void visit(int from, int count, Flow flow) {
    if (wiring.unitShift() != 0) {
      rule.chooseInLs(waves.cells[0], from, count);
    }
    for (int member = 0; member <= wiring.unitShift(); member++) {
      rule.activate(waves.cells[member], from, count, member);
      if (pushes.count != 0) {
        push(member, flow);
      }
    }
  }

  private void push(int member, Flow flow) {
    LaneDice.roll(fields.memory, pushes, waves.counters[member]);
    rule.spread();
    if (pushes.working != 0) {
      energy.judge(pushes);
      if (pushes.close != 0) {
        judgeClose(member);
      }
    }
    rule.commit(sums);
    sums.count(pushes);
    if (pushes.doubtful != 0) {
      settleDoubts(member, flow);
    }
    for (int k = 0; flow.tracksLocal() && k < pushes.count; k++) {
      sums.reportLocal(Pushes.row(k), Links.slot(pushes.entries[k]), 0, pushers, flow);
    }
  }

  /** Judges exactly where the bytes could not, and lets the pushes that succeed go on. */
  private void judgeClose(int member) {
    byte[] m = fields.memory;
    for (long left = pushes.close; left != 0; left &= left - 1) {
      int k = pushes.lowest(left);
      int row = Pushes.row(k);
      long counter = waves.counters[member][pushes.places[k]];
      int activation = waves.activation(pushes.places[k], member);
      int lanes = Pushes.lanes(m, row + Pushes.CLOSE);
      do {
        int lane = Integer.numberOfTrailingZeros(lanes);
        int at = row + lane;
        int load = m[at + Pushes.CLOSE];
        int field = load >>> 31;
        int a = m[at + Pushes.BEFORE_A];
        int b = m[at + Pushes.BEFORE_B];
        int c = m[at + Pushes.BEFORE_C];
        int free = 3 + (a >> 31) + (b >> 31) + (c >> 31);
        Chances own = chances[lane];
        long work =
            own.energy().work(Math.abs(load), a + (a >>> 31), b + (b >>> 31), c + (c >>> 31), free);
        int lead = dice[lane].lead(counter, field);
        m[at + Pushes.LOAD] =
            (byte) (load & own.pays(work, lead, dice[lane], 2 * activation + field));
        lanes &= lanes - 1;
      } while (lanes != 0);
    }
  }

  private void settleDoubts(int member, Flow flow) {
    byte[] memory = fields.memory;
    for (long left = pushes.doubtful; left != 0; left &= left - 1) {
      int k = pushes.lowest(left);
      int row = Pushes.row(k);
      int activation = waves.activation(pushes.places[k], member);
      for (int lanes = Pushes.lanes(memory, row + Pushes.DOUBT); lanes != 0; lanes &= lanes - 1) {
        int lane = Integer.numberOfTrailingZeros(lanes);
        int field = memory[row + Pushes.DOUBT + lane] >>> 31;
        settle(lane, Links.slot(pushes.entries[k]), field, activation, flow);
      }
    }
  }
}
