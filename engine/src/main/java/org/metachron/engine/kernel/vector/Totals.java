package org.metachron.engine.kernel.vector;

/** What the pushes of each lane of a group add up to in an iteration. */
final class Totals {
  // The quantities. The moves along the two axes come first.
  static final int INVOLVED = 2;
  static final int DEPARTED = 3;
  static final int QUANTITIES = 4;

  private final long[] totals;

  Totals(int lanes) {
    totals = new long[lanes * QUANTITIES];
  }

  void add(int quantity, int lane, long amount) {
    totals[lane * QUANTITIES + quantity] += amount;
  }

  /** Moves every lane's totals to lane 0. */
  void gather() {
    for (int at = QUANTITIES; at < totals.length; at++) {
      totals[at % QUANTITIES] += totals[at];
      totals[at] = 0;
    }
  }

  /** A lane's total, which starts again from 0. */
  long take(int quantity, int lane) {
    long total = totals[lane * QUANTITIES + quantity];
    totals[lane * QUANTITIES + quantity] = 0;
    return total;
  }
}
