package org.metachron.engine.kernel.vector;

import static org.metachron.engine.kernel.vector.Adder.TERM;
import static org.metachron.engine.kernel.vector.Lanes.BYTES;
import static org.metachron.engine.kernel.vector.Lanes.WIDTH;

import java.util.Arrays;
import jdk.incubator.vector.ByteVector;
import org.metachron.engine.kernel.Flow;
import org.metachron.engine.kernel.Pusher;
import org.metachron.engine.kernel.Wiring;

/**
 * What each run's pushes moved in an iteration, added up in planes.
 *
 * <p>A push leaves four terms in the queue for its {@link Wiring#endAxis}: M, and one more than
 * each neighbour's gain. An axis has an {@link Adder} for each direction. Both get equally many
 * terms, so the ones cancel.
 */
final class BitSums {
  /** A queue is added once it holds this many cells. */
  private static final int ENOUGH = 16;

  /** Like terms lie in a line. One more than fit keeps the lines in different sets of the cache. */
  private static final int LINE = (ENOUGH + Planes.CELLS + 1) * TERM;

  static final int DROPLETS = 0;
  static final int GAIN_A = LINE;
  static final int GAIN_B = 2 * LINE;
  static final int GAIN_C = 3 * LINE;

  /** From the terms of field 0 to those of field 1. */
  static final int SECOND_FIELD = 4 * LINE;

  private static final int QUEUE = 2 * SECOND_FIELD;

  // The adders: forwards and backwards on axis 0, the same on axis 1, and these.
  private static final int INVOLVED = 4;
  private static final int DEPARTED = 5;
  private static final int ADDERS = 6;

  /** Both queues, the terms of the departed, and the adders. */
  static final int PLANES = (2 * QUEUE + Adder.MOST_TERMS * TERM + ADDERS * Adder.SIZE) / WIDTH;

  private static final int DEPARTURES = Planes.SUMS + 2 * QUEUE;

  private final Fields fields;
  private final byte[] memory;
  private final Totals totals;
  private final Adder[] adders = new Adder[ADDERS];
  private final long[][] words = new long[WIDTH / Long.BYTES][Long.SIZE];

  /** The cells in each queue. */
  private final int[] queued = new int[2];

  /** The sinks that this pass has taken. */
  private int sinks;

  BitSums(Fields fields, Totals totals) {
    this.fields = fields;
    this.totals = totals;
    memory = fields.memory;
    int first = DEPARTURES + Adder.MOST_TERMS * TERM;
    Arrays.setAll(adders, k -> new Adder(memory, first + k * Adder.SIZE, 5 * fields.size));
  }

  /** The address for the terms of one more cell. */
  int takeTerms(int endAxis) {
    return Planes.SUMS + endAxis * QUEUE + queued[endAxis]++ * TERM;
  }

  /** In place of a sink of {@link Links}, one that no other push of this pass has. */
  int ownSink(int offset) {
    return offset < fields.size * Planes.FIELD ? offset : (fields.size + sinks++) * Planes.FIELD;
  }

  /** Empties the sinks, and makes room for the next pass. */
  void endPass() {
    if (sinks != 0) {
      drainSinks();
    }
    for (int endAxis = 0; endAxis < 2; endAxis++) {
      if (queued[endAxis] >= ENOUGH) {
        add(endAxis);
      }
    }
  }

  private void drainSinks() {
    byte[] m = memory;
    for (int sink = 0; sink < sinks; sink++) {
      int from = BitFields.address(fields.size + sink);
      ByteVector.fromArray(BYTES, m, from + Planes.LOW).intoArray(m, DEPARTURES + sink * TERM);
      ByteVector.fromArray(BYTES, m, from + Planes.HIGH)
          .intoArray(m, DEPARTURES + sink * TERM + WIDTH);
      ByteVector.zero(BYTES).intoArray(m, from + Planes.LOW);
      ByteVector.zero(BYTES).intoArray(m, from + Planes.HIGH);
    }
    adders[DEPARTED].add(DEPARTURES, sinks);
    sinks = 0;
  }

  private void add(int endAxis) {
    int count = queued[endAxis];
    int sideAxis = endAxis ^ 1;
    for (int field = 0; field < 2; field++) {
      int terms = Planes.SUMS + endAxis * QUEUE + field * SECOND_FIELD;
      adders[INVOLVED].add(terms + DROPLETS, count);
      adders[2 * endAxis + field].add(terms + GAIN_A, count);
      adders[2 * sideAxis + 1].add(terms + GAIN_B, count);
      adders[2 * sideAxis].add(terms + GAIN_C, count);
    }
    queued[endAxis] = 0;
  }

  /** Adds what is queued, and moves the sums to the totals. */
  void carry() {
    add(0);
    add(1);
    for (int pair = 0; pair < ADDERS / 2; pair++) {
      adders[2 * pair].take(words, 0);
      adders[2 * pair + 1].take(words, Integer.SIZE);
      for (int word = 0; word < words.length; word++) {
        Words.transpose(words[word]);
        for (int k = 0; k < Long.SIZE; k++) {
          int first = (int) words[word][k];
          int second = (int) (words[word][k] >>> Integer.SIZE);
          if (2 * pair == INVOLVED) {
            totals.add(Totals.INVOLVED, Long.SIZE * word + k, first);
            totals.add(Totals.DEPARTED, Long.SIZE * word + k, second);
          } else {
            totals.add(pair, Long.SIZE * word + k, first - second);
          }
        }
      }
    }
  }

  /** Counts a push for its cell, in each lane that made it, from the terms that it left. */
  void reportLocal(int terms, int slot, int field, Pusher[] pushers, Flow flow) {
    for (int at = 0; at < WIDTH; at += Long.BYTES) {
      int droplets = terms + DROPLETS + at;
      long lanes = Words.get(memory, droplets) | Words.get(memory, droplets + WIDTH);
      for (; lanes != 0; lanes &= lanes - 1) {
        int lane = Byte.SIZE * at + Long.numberOfTrailingZeros(lanes);
        int end = (term(terms + GAIN_A, lane) - 1) * (1 - 2 * field);
        int side = term(terms + GAIN_C, lane) - term(terms + GAIN_B, lane);
        pushers[lane].reportLocal(flow, slot, end, side, term(terms + DROPLETS, lane));
      }
    }
  }

  private int term(int address, int lane) {
    return Planes.bit(memory, address, lane) + 2 * Planes.bit(memory, address + WIDTH, lane);
  }
}
