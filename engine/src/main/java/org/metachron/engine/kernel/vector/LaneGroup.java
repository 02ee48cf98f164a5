package org.metachron.engine.kernel.vector;

import java.util.Arrays;
import java.util.List;
import org.metachron.engine.kernel.Chances;
import org.metachron.engine.kernel.Flow;
import org.metachron.engine.kernel.Pusher;
import org.metachron.engine.kernel.Wiring;
import org.metachron.engine.model.Dice;
import org.metachron.engine.model.RunSpec;

/** The runs in one vector. Takes each wave of an iteration through the passes of the rule. */
final class LaneGroup {
  final LaneFields fields;

  private final Wiring wiring;
  private final int firstRun;
  private final Dice[] dice;
  private final Pusher[] pushers;
  private final Pushes pushes = new Pushes();
  private final LaneDice laneDice = new LaneDice();
  private final LaneEnergy energy;
  private final LaneRule rule;
  private final LaneSums sums;
  private final WayOut wayOut;

  /** The lanes for the runs of a batch from {@code firstRun} on. Spare lanes stay empty. */
  LaneGroup(Wiring wiring, Links links, List<RunSpec> batch, Chances[] chances, int firstRun) {
    this.wiring = wiring;
    this.firstRun = firstRun;
    dice = batch.stream().skip(firstRun).limit(Lanes.WIDTH).map(Dice::of).toArray(Dice[]::new);
    pushers = new Pusher[dice.length];
    Arrays.setAll(
        pushers, lane -> new Pusher(firstRun + lane, wiring, chances[firstRun + lane], dice[lane]));
    fields = new LaneFields(wiring);
    energy = new LaneEnergy(fields.memory);
    for (int lane = 0; lane < dice.length; lane++) {
      energy.set(lane, chances[firstRun + lane].energy());
    }
    rule = new LaneRule(fields.memory, links, pushes);
    sums = new LaneSums(fields);
    wayOut = new WayOut(wiring, fields, sums, pushers);
  }

  void iterate(int iteration, Waves waves, Flow flow) {
    laneDice.turnTo(iteration, dice);
    for (int wave = 0, from = 0; wave < waves.count; ) {
      int to = Math.min(from + Pushes.CELLS, waves.ends[wave]);
      visit(waves, from, to - from, flow);
      from = to;
      wave += to == waves.ends[wave] ? 1 : 0;
    }
    sums.carry();
    for (int lane = 0; lane < dice.length; lane++) {
      finish(lane, flow);
    }
  }

  private void visit(Waves waves, int from, int count, Flow flow) {
    if (wiring.unitShift() != 0) {
      rule.chooseInLs(waves.cells[0], from, count);
    }
    for (int member = 0; member <= wiring.unitShift(); member++) {
      rule.activate(waves, from, count, member);
      if (pushes.count != 0) {
        push(flow);
      }
    }
  }

  private void push(Flow flow) {
    sums.reserve(pushes.count);
    laneDice.roll(pushes, fields.memory);
    rule.spread();
    if (pushes.working != 0) {
      energy.judge(pushes);
    }
    rule.commit(sums);
    sums.count(pushes);
    if (pushes.doubtful != 0) {
      wayOut.settle(pushes, flow);
    }
    if (flow.tracksLocal()) {
      sums.reportLocal(pushes, pushers, flow);
    }
  }

  private void finish(int lane, Flow flow) {
    pushers[lane].report(
        flow, sums.take(0, lane), sums.take(1, lane), sums.take(LaneSums.INVOLVED, lane));
    int departed = (int) sums.take(LaneSums.DEPARTED, lane);
    for (int droplet = 0; droplet < departed; droplet++) {
      fields.seed(lane, dice[lane].seeding(droplet));
    }
  }

  void states(long[][] states) {
    fields.states(states, firstRun, dice.length);
  }
}
