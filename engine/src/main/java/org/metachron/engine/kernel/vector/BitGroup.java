package org.metachron.engine.kernel.vector;

import java.util.List;
import org.metachron.engine.kernel.Chances;
import org.metachron.engine.kernel.Flow;
import org.metachron.engine.kernel.Wiring;
import org.metachron.engine.model.RunSpec;

/** A run in each bit of a vector. Takes each wave through the passes of the rule. */
final class BitGroup extends Group {
  private final Waves waves;
  private final BitDice bitDice;
  private final BitSums sums;
  private final BitRule rule;

  BitGroup(
      Wiring wiring, Links links, Waves waves, List<RunSpec> batch, Chances[] chances, int[] runs) {
    super(new BitFields(wiring), Planes.LANES, batch, chances, runs);
    this.waves = waves;
    bitDice = new BitDice(fields.memory);
    sums = new BitSums(fields, totals);
    rule = new BitRule(fields.memory, links);
    for (int lane = 0; lane < runs.length; lane++) {
      rule.set(lane, chances[runs[lane]].energy());
    }
  }

  @Override
  void sweep(Flow flow) {
    bitDice.take(dice);
    for (int wave = 0, from = 0; wave < waves.count; ) {
      int to = Math.min(from + Planes.CELLS, waves.ends[wave]);
      visit(from, to - from, flow);
      from = to;
      wave += to == waves.ends[wave] ? 1 : 0;
    }
    sums.carry();
  }

  private void visit(int from, int count, Flow flow) {
    byte[] memory = fields.memory;
    if (wiring.unitShift() != 0) {
      rule.chooseInLs(waves.cells[0], from, count);
    }
    for (int member = 0; member <= wiring.unitShift(); member++) {
      rule.locate(waves.cells[member], from, count, sums);
      BitDice.roll(memory, waves.counters[member], from, count);
      int doubtful = rule.push(memory, count, member);
      for (; doubtful != 0; doubtful &= doubtful - 1) {
        int push = 2 * count - 1 - Integer.numberOfTrailingZeros(doubtful);
        settleDoubts(from, member, push, flow);
      }
      rule.flip(memory, count, member);
      for (int push = 0; flow.tracksLocal() && push < 2 * count; push++) {
        int slot = Links.slot(waves.cells[member][from + push / 2]);
        sums.reportLocal(rule.terms(push), slot, push % 2, pushers, flow);
      }
      sums.endPass();
    }
  }

  private void settleDoubts(int from, int member, int push, Flow flow) {
    int plane = Planes.row(push) + Planes.DOUBT;
    int place = from + (push >> 1);
    int field = push & 1;
    int slot = Links.slot(waves.cells[member][place]);
    for (int words = Words.nonZero(fields.memory, plane); words != 0; words &= words - 1) {
      int word = Integer.numberOfTrailingZeros(words);
      long lanes = Words.get(fields.memory, plane + Long.BYTES * word);
      do {
        int lane = Long.SIZE * word + Long.numberOfTrailingZeros(lanes);
        settle(lane, slot, field, waves.activation(place, member), flow);
        lanes &= lanes - 1;
      } while (lanes != 0);
    }
  }
}
