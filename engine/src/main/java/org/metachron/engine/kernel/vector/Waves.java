package org.metachron.engine.kernel.vector;

import static java.lang.Math.max;

import java.util.Arrays;
import org.metachron.engine.kernel.Wiring;
import org.metachron.engine.model.Dice;

/**
 * Sorts an iteration's visits into <em>waves</em>. The visits of a wave touch no common cell, and
 * any two that do keep their order, so the result is that of the order as drawn.
 */
final class Waves {
  /** For each cell of a unit, the {@link Links#entry} of each visit, wave by wave. */
  final long[][] cells;

  /** In the same order, the {@link Dice#counter} of each activation. */
  final long[][] counters;

  /** In the same order, the number of each visit. */
  private final int[] visits;

  /** Where each wave ends in those arrays. */
  final int[] ends;

  int count;

  private final Links links;
  private final int slotsPerUnit;
  private final int window;

  /** For each slot the six slots that it touches; itself in place of one beyond an edge. */
  private final int[] touched;

  /** For each slot, the first wave that is free to touch it. */
  private final int[] free;

  private final int[] waveOf;

  /**
   * Waves for a grid.
   *
   * @param window visits stay within their stretch of this many, which keeps a large grid's waves
   *     in the cache
   */
  Waves(Wiring wiring, Links links, int window) {
    this.window = window;
    slotsPerUnit = wiring.unitShift() + 1;
    int units = wiring.size() / slotsPerUnit;
    this.links = links;
    cells = new long[slotsPerUnit][units];
    counters = new long[slotsPerUnit][units];
    visits = new int[units];
    ends = new int[units + 1];
    waveOf = new int[Math.min(window, units)];
    free = new int[wiring.size()];
    touched = new int[6 * wiring.size()];
    for (int slot = 0; slot < wiring.size(); slot++) {
      for (int link = 0; link < 6; link++) {
        int offset = wiring.offset(wiring.kind(slot), link / 3, link % 3);
        touched[6 * slot + link] = offset == Wiring.FAR ? slot : slot + (offset >> 1);
      }
    }
  }

  /** Sorts the visits to the given units. */
  void sort(int[] units) {
    Arrays.fill(free, 0);
    Arrays.fill(ends, 0);
    count = 0;
    for (int from = 0; from < units.length; from += window) {
      int to = Math.min(units.length - from, window) + from;
      int first = count;
      int last = first;
      for (int visit = from; visit < to; visit++) {
        int slot = units[visit] * slotsPerUnit;
        int wave = max(first, earliest(slot));
        if (slotsPerUnit > 1) {
          wave = max(wave, earliest(slot + 1));
          occupy(slot + 1, wave + 1);
        }
        occupy(slot, wave + 1);
        waveOf[visit - from] = wave;
        ends[wave]++;
        last = max(last, wave);
      }
      count = last + 1;
      // A counting sort: sizes become starts, and filling each wave moves its start to its end.
      for (int wave = first, start = from; wave < count; wave++) {
        int size = ends[wave];
        ends[wave] = start;
        start += size;
      }
      for (int visit = from; visit < to; visit++) {
        int place = ends[waveOf[visit - from]]++;
        int slot = units[visit] * slotsPerUnit;
        cells[0][place] = links.entry(slot);
        cells[slotsPerUnit - 1][place] = links.entry(slot + slotsPerUnit - 1);
        visits[place] = visit;
      }
    }
  }

  /** Scrambles an iteration's counters, once for all groups. */
  void turnTo(int iteration) {
    long key = Dice.counterKey(iteration);
    for (int member = 0; member < slotsPerUnit; member++) {
      long[] to = counters[member];
      for (int place = 0; place < visits.length; place++) {
        to[place] = Dice.counter(key, activation(place, member));
      }
    }
  }

  /** The number of the activation of a unit's cell, by the visit's place in the waves. */
  int activation(int place, int member) {
    return visits[place] * slotsPerUnit + member;
  }

  private int earliest(int slot) {
    int at = 6 * slot;
    int first = max(free[touched[at]], max(free[touched[at + 1]], free[touched[at + 2]]));
    int second = max(free[touched[at + 3]], max(free[touched[at + 4]], free[touched[at + 5]]));
    return max(free[slot], max(first, second));
  }

  private void occupy(int slot, int next) {
    int at = 6 * slot;
    free[slot] = next;
    free[touched[at]] = next;
    free[touched[at + 1]] = next;
    free[touched[at + 2]] = next;
    free[touched[at + 3]] = next;
    free[touched[at + 4]] = next;
    free[touched[at + 5]] = next;
  }
}
