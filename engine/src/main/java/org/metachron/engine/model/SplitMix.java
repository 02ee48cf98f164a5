package org.metachron.engine.model;

/**
 * The SplitMix64 generator (Steele, Lea and Flood, 2014), read by position. Any draw can be made
 * without the ones before it, so skipping, reordering and resuming change nothing.
 */
public final class SplitMix {
  private static final long GOLDEN_GAMMA = 0x9e3779b97f4a7c15L;

  private SplitMix() {}

  /** The 64 bits at a position of the stream {@code key}. They may key a stream in turn. */
  public static long at(long key, long position) {
    long z = key + (position + 1) * GOLDEN_GAMMA;
    z = (z ^ (z >>> 30)) * 0xbf58476d1ce4e5b9L;
    z = (z ^ (z >>> 27)) * 0x94d049bb133111ebL;
    return z ^ (z >>> 31);
  }

  /** A uniform integer in [0, bound) from the upper 63 bits, which leaves bit 0 as a coin. */
  public static int below(long bits, int bound) {
    return (int) Math.multiplyHigh(bits >>> 1, 2L * bound);
  }
}
