package org.metachron.engine.kernel.vector;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;

/** Scalar access to the arrays that vectors use, 64 bits at a time. */
final class Words {
  private static final VarHandle LONGS =
      MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);

  private Words() {}

  static long get(byte[] memory, int address) {
    return (long) LONGS.get(memory, address);
  }

  static void set(byte[] memory, int address, long word) {
    LONGS.set(memory, address, word);
  }

  /** A bit for each word of a vector that is not 0. */
  static int nonZero(byte[] memory, int address) {
    int words = 0;
    for (int word = 0; word < Lanes.WIDTH / Long.BYTES; word++) {
      long bits = get(memory, address + Long.BYTES * word);
      words |= (int) ((bits | -bits) >>> (Long.SIZE - 1)) << word;
    }
    return words;
  }

  /** Transposes 64 words in place: bit j of word i becomes bit i of word j. */
  static void transpose(long[] words) {
    long mask = 0xffffffffL;
    for (int half = Long.SIZE / 2; half != 0; half >>= 1, mask ^= mask << half) {
      for (int i = 0; i < Long.SIZE; i = (i + half + 1) & ~half) {
        long swapped = ((words[i] >>> half) ^ words[i + half]) & mask;
        words[i] ^= swapped << half;
        words[i + half] ^= swapped;
      }
    }
  }
}
