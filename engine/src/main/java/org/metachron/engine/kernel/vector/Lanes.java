package org.metachron.engine.kernel.vector;

import jdk.incubator.vector.ByteVector;
import jdk.incubator.vector.VectorShape;
import jdk.incubator.vector.VectorSpecies;

/** The vector shape, chosen once. */
final class Lanes {
  /**
   * Never wider than the JVM's preferred shape, which it would emulate. Never wider than 256 bits
   * either: 512-bit byte lookups are emulated on AVX-512 processors without VBMI.
   */
  private static final VectorShape SHAPE =
      ByteVector.SPECIES_PREFERRED.vectorBitSize() >= 256
          ? VectorShape.S_256_BIT
          : VectorShape.S_128_BIT;

  static final VectorSpecies<Byte> BYTES = VectorSpecies.of(byte.class, SHAPE);
  static final VectorSpecies<Short> SHORTS = VectorSpecies.of(short.class, SHAPE);
  static final VectorSpecies<Integer> INTS = VectorSpecies.of(int.class, SHAPE);

  /** The runs in a vector. */
  static final int WIDTH = BYTES.length();

  private Lanes() {}
}
