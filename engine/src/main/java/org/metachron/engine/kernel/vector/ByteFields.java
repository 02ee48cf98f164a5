package org.metachron.engine.kernel.vector;

import org.metachron.engine.kernel.Wiring;

/** Fields as a byte each. */
abstract sealed class ByteFields extends Fields permits LaneFields, FrontFields {
  private static final byte PILE = Byte.MAX_VALUE;

  ByteFields(Wiring wiring, byte[] memory, int lanes) {
    super(wiring, memory, lanes);
  }

  /** Where a field is. A cell's second lies one vector after its first. */
  abstract int address(int field, int lane);

  @Override
  final int get(int field, int lane) {
    if (field >= size) {
      return 0;
    }
    byte value = memory[address(field, lane)];
    return value == PILE ? PILE + excess(field, lane) : value;
  }

  @Override
  final void set(int field, int lane, int droplets) {
    if (droplets >= PILE) {
      setExcess(field, lane, droplets - PILE);
    }
    memory[address(field, lane)] = (byte) Math.min(droplets, PILE);
  }

  /** Also flips the actuator, which takes over the cleared field. */
  @Override
  final void clear(int field, int lane) {
    int own = address(field, lane);
    int other = memory[own ^ Lanes.WIDTH];
    memory[own] = (byte) (other >> 31);
    memory[own ^ Lanes.WIDTH] = (byte) (other & ~(other >> 31));
  }
}
