package org.metachron.engine.kernel.vector;

import static org.metachron.engine.kernel.vector.Lanes.BYTES;
import static org.metachron.engine.kernel.vector.Lanes.WIDTH;

import jdk.incubator.vector.ByteVector;
import org.metachron.engine.kernel.Wiring;

/** Fields as a byte per run, with a field's runs side by side. */
final class LaneFields extends ByteFields {
  private final byte[] gathered = new byte[Long.BYTES * WIDTH];

  LaneFields(Wiring wiring) {
    super(wiring, Memory.allocate(wiring.size()), WIDTH);
  }

  static int address(int field) {
    return Memory.FIELDS + field * WIDTH;
  }

  @Override
  int address(int field, int lane) {
    return address(field) + lane;
  }

  @Override
  void states(long[][] states, int[] runs) {
    for (int word = 0; Long.SIZE * word < wiring.size(); word++) {
      for (int octet = 0; octet < Long.BYTES; octet++) {
        gather(Long.SIZE * word + Byte.SIZE * octet, octet);
      }
      for (int lane = 0; lane < runs.length; lane++) {
        long bits = 0;
        for (int octet = 0; octet < Long.BYTES; octet++) {
          bits |= (gathered[octet * WIDTH + lane] & 0xffL) << (Byte.SIZE * octet);
        }
        states[runs[lane]][word] = bits;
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
