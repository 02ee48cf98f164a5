package org.metachron.engine.kernel.vector;

import static org.metachron.engine.kernel.vector.Lanes.WIDTH;

import java.util.Arrays;
import org.metachron.engine.kernel.Front;
import org.metachron.engine.kernel.Wiring;

/**
 * One run's fields in the order in which a {@link Front} meets them, so that every lane finds its
 * neighbours at the same offsets. Lanes beyond the grid stay empty.
 */
final class FrontFields extends ByteFields {
  /** The bytes that a vector of units takes. */
  final int unitBytes;

  private final int length;
  private final int steps;
  private final int lines;

  /** For each step, even lines and then odd ones: the lanes at an end of their line or band. */
  private final int[] ends;

  FrontFields(Wiring wiring, Front front) {
    super(wiring, Memory.allocate(vectors(front) << wiring.unitShift()), 1);
    unitBytes = (2 * WIDTH) << wiring.unitShift();
    length = front.length();
    steps = front.steps();
    lines = front.lines();
    ends = new int[2 * steps];
    Arrays.setAll(ends, at -> at % 2 == 0 ? 1 : 1 << (WIDTH - 1));
    for (int line = 0; line < front.bandLines(); line++) {
      ends[2 * Front.LAG * line + (line & 1)] |= 1 << (line / 2);
      ends[2 * (Front.LAG * line + length - 1) + (line & 1)] |= 1 << (line / 2);
    }
  }

  /** The vectors of units, and a margin as far as the last ones reach. */
  private static int vectors(Front front) {
    return 2 * (front.bands() * front.steps() + Front.LAG + 2);
  }

  /** Where the units of a band's even lines start at one of its steps. The odd lines follow. */
  int start(int band, int step) {
    return Memory.FIELDS + 2 * (band * steps + step) * unitBytes;
  }

  /** The lanes whose neighbours are not at the usual offsets, in a band's even or odd lines. */
  int edges(int band, int step, int odd) {
    int last = lines - 1 - 2 * WIDTH * band;
    return ends[2 * step + odd] | (last < 2 * WIDTH && (last & 1) == odd ? 1 << (last / 2) : 0);
  }

  /** Where {@link #records} has the offsets of a unit's cell in even or odd lines. */
  static int record(int odd, int member) {
    return Links.SIZE * (2 * odd + member);
  }

  /** As {@link Links#records}. The first four lines have every kind of inner cell that there is. */
  int[] records() {
    int[] records = new int[record(2, 0)];
    for (int line = 0; line < Math.min(4, lines); line++) {
      for (int member = 0; member <= wiring.unitShift(); member++) {
        int slot = ((line * length + 1) << wiring.unitShift()) + member;
        int kind = wiring.kind(slot);
        int at = record(line & 1, member);
        for (int link = 0; link < Links.NEIGHBOURS && Wiring.inner(kind); link++) {
          int neighbour = 2 * slot + wiring.offset(kind, link / 3, link % 3);
          records[at + link] = address(neighbour, 0) - address(2 * slot, 0);
        }
        records[at + Links.END_AXIS] = wiring.endAxis(kind) * WIDTH;
      }
    }
    return records;
  }

  private int lineStart(int line) {
    int inBand = line % (2 * WIDTH);
    return start(line / (2 * WIDTH), Front.LAG * inBand) + (line & 1) * unitBytes + inBand / 2;
  }

  @Override
  int address(int field, int lane) {
    int unit = field >> (1 + wiring.unitShift());
    int line = unit / length;
    return lineStart(line)
        + 2 * (unit - line * length) * unitBytes
        + ((field * WIDTH) & (unitBytes - 1));
  }

  @Override
  void states(long[][] states, int[] runs) {
    long[] to = states[runs[0]];
    Arrays.fill(to, 0);
    for (int line = 0, slot = 0; slot < wiring.size(); line++) {
      for (int at = lineStart(line) + WIDTH, left = length; left > 0; left--) {
        for (int member = 0; member <= wiring.unitShift(); member++) {
          int cell = wiring.cell(slot++);
          to[cell >> 6] |= (long) (memory[at + 2 * WIDTH * member] >>> 31) << cell;
        }
        at += 2 * unitBytes;
      }
    }
  }
}
