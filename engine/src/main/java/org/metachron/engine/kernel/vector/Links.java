package org.metachron.engine.kernel.vector;

import static org.metachron.engine.kernel.vector.Lanes.WIDTH;

import java.util.stream.IntStream;
import org.metachron.engine.kernel.Wiring;

/**
 * How far each cell's neighbours lie from it in {@link Memory}. Cells of a kind share a record. A
 * cell at an open edge has one of its own, which leads to the sinks.
 */
final class Links {
  /** The neighbours of field 0 and then of field 1. Each has its own sink. */
  static final int NEIGHBOURS = 6;

  /** {@link Wiring#endAxis}, times the width of a vector. */
  static final int END_AXIS = 6;

  /** 1 if {@link Wiring#leaky}. */
  static final int LEAKY = 7;

  /** The ints in a record. */
  static final int SIZE = 8;

  private static final int CELL = 2 * WIDTH;

  final int[] records;

  private final int[] starts;

  Links(Wiring wiring) {
    int leaky =
        (int) IntStream.range(0, wiring.size()).map(wiring::kind).filter(wiring::leaky).count();
    records = new int[SIZE * (Wiring.KINDS + leaky)];
    starts = new int[wiring.size()];
    int next = Wiring.KINDS;
    for (int slot = 0; slot < wiring.size(); slot++) {
      int kind = wiring.kind(slot);
      int start = SIZE * (wiring.leaky(kind) ? next++ : kind);
      starts[slot] = start;
      for (int link = 0; link < NEIGHBOURS; link++) {
        int toSink = 2 * (wiring.size() - slot) + link;
        records[start + link] = Math.min(wiring.offset(kind, link / 3, link % 3), toSink) * WIDTH;
      }
      records[start + END_AXIS] = wiring.endAxis(kind) * WIDTH;
      records[start + LEAKY] = wiring.leaky(kind) ? 1 : 0;
    }
  }

  /** A slot's record and the address of its field 0, in one long. */
  long entry(int slot) {
    return entry(starts[slot], LaneFields.address(2 * slot));
  }

  static long entry(int record, int address) {
    return (long) record << Integer.SIZE | address;
  }

  // As in Pushes.row, the masks only tell the JIT that a small offset cannot overflow.

  static int address(long entry) {
    return (int) entry & (Integer.MAX_VALUE - (CELL - 1));
  }

  static int record(long entry) {
    return (int) (entry >>> Integer.SIZE) & (Integer.MAX_VALUE - (SIZE - 1));
  }

  static int slot(long entry) {
    return (address(entry) - Memory.FIELDS) / CELL;
  }
}
