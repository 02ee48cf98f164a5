package org.metachron.engine.observe;

import org.metachron.engine.model.Tissue;

/** One bit per cell, laid out as kernels report states: bit {@code cell % 64} of word cell / 64. */
final class Bits {
  private Bits() {}

  static int words(int cells) {
    return (cells + Long.SIZE - 1) / Long.SIZE;
  }

  static int get(long[] bits, int cell) {
    return (int) (bits[cell / Long.SIZE] >>> cell) & 1;
  }

  static int count(long[] bits) {
    int count = 0;
    for (long word : bits) {
      count += Long.bitCount(word);
    }
    return count;
  }

  /** The Hamming distance. */
  static int distance(long[] a, long[] b) {
    int count = 0;
    for (int word = 0; word < a.length; word++) {
      count += Long.bitCount(a[word] ^ b[word]);
    }
    return count;
  }

  static long[] states(Tissue tissue) {
    int cells = tissue.grid().cells();
    long[] bits = new long[words(cells)];
    for (int cell = 0; cell < cells; cell++) {
      bits[cell / Long.SIZE] |= (long) tissue.state(cell) << cell;
    }
    return bits;
  }

  static long[] ciliated(Tissue tissue) {
    int cells = tissue.grid().cells();
    long[] bits = new long[words(cells)];
    for (int cell = 0; cell < cells; cell++) {
      bits[cell / Long.SIZE] |= (tissue.ciliated(cell) ? 1L : 0L) << cell;
    }
    return bits;
  }
}
