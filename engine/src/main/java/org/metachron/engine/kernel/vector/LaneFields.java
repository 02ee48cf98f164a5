package org.metachron.engine.kernel.vector;

import static org.metachron.engine.kernel.vector.Lanes.BYTES;
import static org.metachron.engine.kernel.vector.Lanes.WIDTH;

import java.util.Arrays;
import jdk.incubator.vector.ByteVector;
import org.metachron.engine.kernel.Wiring;
import org.metachron.engine.model.SplitMix;
import org.metachron.engine.model.Tissue;

/**
 * The fields of one vector of runs: a byte per field and run, with a field's runs side by side. A
 * pile too large for its byte lives in an array of its own run. The sinks follow the last field.
 */
final class LaneFields {
  private static final byte PILE = Byte.MAX_VALUE;
  private static final int[] NO_PILES = {};
  private static final int CACHE_LINE = 64;

  final byte[] memory;

  /** The number of real fields, and so the first sink. */
  final int size;

  /** Keeps the JIT from dropping the reads of {@link #prefetch}. */
  int fetched;

  private final Wiring wiring;
  private final int[][] piles = new int[WIDTH][];
  private final byte[] gathered = new byte[Long.BYTES * WIDTH];

  LaneFields(Wiring wiring) {
    this.wiring = wiring;
    size = 2 * wiring.size();
    memory = Memory.allocate(wiring.size());
    Arrays.fill(piles, NO_PILES);
  }

  /** Reads all fields in order, which fetches them into the cache faster than a pass would. */
  void prefetch() {
    int sum = 0;
    for (int at = 0; at < memory.length; at += CACHE_LINE) {
      sum += memory[at];
    }
    fetched = sum;
  }

  static int address(int field) {
    return Memory.FIELDS + field * WIDTH;
  }

  /** The droplets on a field, -1 if it is covered, or 0 beyond an edge. */
  int get(int field, int lane) {
    if (field >= size) {
      return 0;
    }
    byte value = memory[address(field) + lane];
    return value == PILE ? piles[lane][field] : value;
  }

  void set(int field, int lane, int droplets) {
    if (droplets >= PILE) {
      if (piles[lane].length == 0) {
        piles[lane] = new int[size];
      }
      piles[lane][field] = droplets;
      memory[address(field) + lane] = PILE;
    } else {
      memory[address(field) + lane] = (byte) droplets;
    }
  }

  /** As {@link Tissue#seed}. */
  void seed(int lane, long random) {
    int field = 2 * wiring.slot(SplitMix.below(random, wiring.size())) + (int) (random & 1);
    field ^= memory[address(field) + lane] >>> 31;
    if (memory[address(field) + lane] < PILE - 1) {
      memory[address(field) + lane]++;
    } else {
      set(field, lane, get(field, lane) + 1);
    }
  }

  void load(int lane, int[] fields) {
    for (int field = 0; field < size; field++) {
      set(field, lane, fields[2 * wiring.cell(field >> 1) + (field & 1)]);
    }
  }

  void store(int lane, int[] fields) {
    for (int field = 0; field < size; field++) {
      fields[2 * wiring.cell(field >> 1) + (field & 1)] = get(field, lane);
    }
  }

  /**
   * Writes the states of the first {@code lanes} lanes to {@code states}, from {@code first} on.
   */
  void states(long[][] states, int first, int lanes) {
    for (int word = 0; Long.SIZE * word < wiring.size(); word++) {
      for (int octet = 0; octet < Long.BYTES; octet++) {
        gather(Long.SIZE * word + Byte.SIZE * octet, octet);
      }
      for (int lane = 0; lane < lanes; lane++) {
        long bits = 0;
        for (int octet = 0; octet < Long.BYTES; octet++) {
          bits |= (gathered[octet * WIDTH + lane] & 0xffL) << (Byte.SIZE * octet);
        }
        states[first + lane][word] = bits;
      }
    }
  }

  /** Packs the states of eight cells into a byte per lane. */
  private void gather(int firstCell, int octet) {
    ByteVector.zero(BYTES).intoArray(gathered, octet * WIDTH);
    int end = Math.min(firstCell + Byte.SIZE, wiring.size());
    for (int cell = firstCell; cell < end; cell++) {
      ByteVector.fromArray(BYTES, memory, address(2 * wiring.slot(cell) + 1))
          .min((byte) 0)
          .and((byte) (1 << (cell - firstCell)))
          .or(ByteVector.fromArray(BYTES, gathered, octet * WIDTH))
          .intoArray(gathered, octet * WIDTH);
    }
  }
}
