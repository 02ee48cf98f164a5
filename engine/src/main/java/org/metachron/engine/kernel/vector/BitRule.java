package org.metachron.engine.kernel.vector;

import static jdk.incubator.vector.ByteVector.fromArray;
import static jdk.incubator.vector.VectorOperators.XOR;
import static org.metachron.engine.kernel.vector.Lanes.BYTES;
import static org.metachron.engine.kernel.vector.Lanes.WIDTH;
import static org.metachron.engine.kernel.vector.Planes.ALL;
import static org.metachron.engine.kernel.vector.Planes.CHANCE;
import static org.metachron.engine.kernel.vector.Planes.DRAW;
import static org.metachron.engine.kernel.vector.Planes.FIELD;
import static org.metachron.engine.kernel.vector.Planes.HARDER;

import jdk.incubator.vector.ByteVector;
import org.metachron.engine.model.Energy;
import org.metachron.engine.model.EnergyRule;

/**
 * The rule as a circuit on {@link Planes}, for pushes of at most two droplets that involve at most
 * three. The work of such a push is ln 2, ln 3 or none. Every other push is in doubt.
 *
 * <p>It keeps the habits of {@link LaneRule}. And it takes lanes out of a set that holds them by
 * XOR, since JDK 17 needs two instructions for an and-not.
 */
final class BitRule {
  private static final int FREE = Planes.FIELDS + Planes.FREE;
  private static final int LOW = Planes.FIELDS + Planes.LOW;
  private static final int HIGH = Planes.FIELDS + Planes.HIGH;
  private static final int DRAW_BITS = 4;

  // A push's places: its three neighbours, its own field and its terms.
  private static final int OWN = 3;
  private static final int TERMS = 4;
  private static final int PLACES = 5;

  private final byte[] memory;
  private final int[] records;

  private final int[] places = new int[2 * Planes.CELLS * PLACES];

  BitRule(byte[] memory, Links links) {
    this.memory = memory;
    this.records = links.records;
  }

  void set(int lane, Energy energy) {
    int easier = leadingBits(energy.chance(energy.work(1, 1, 0, 0, 1)));
    int harder = leadingBits(energy.chance(energy.work(2, 1, 0, 0, 1)));
    for (int bit = 0; bit < DRAW_BITS; bit++) {
      Planes.setBit(memory, CHANCE + bit * WIDTH, lane, easier >> bit);
      Planes.setBit(memory, HARDER + bit * WIDTH, lane, (easier ^ harder) >> bit);
    }
    Planes.setBit(memory, Planes.LIMITED, lane, energy.limited() ? 1 : 0);
    Planes.setBit(memory, Planes.ABLE, lane, energy.odds() > 0 ? 1 : 0);
    Planes.setBit(memory, Planes.RELAXED, lane, energy.rule() == EnergyRule.RELAXED ? 1 : 0);
  }

  private static int leadingBits(double chance) {
    return Math.min((int) (chance * (1 << DRAW_BITS)), (1 << DRAW_BITS) - 1);
  }

  private static int field(int byteAddress) {
    return Planes.PER_FIELD * (byteAddress - Memory.FIELDS);
  }

  /** A whole L activates its upper cell if the states differ, else its lower; any other, both. */
  void chooseInLs(long[] uppers, int from, int count) {
    byte[] m = memory;
    for (int k = 0; k < count; k++) {
      int own = Planes.small(field(Links.address(uppers[from + k])));
      ByteVector upper = fromArray(BYTES, m, own + FREE);
      ByteVector lower = fromArray(BYTES, m, own + (2 * FIELD + FREE));
      ByteVector broken =
          upper
              .and(fromArray(BYTES, m, own + (FIELD + FREE)))
              .or(lower.and(fromArray(BYTES, m, own + (3 * FIELD + FREE))));
      ByteVector differ = upper.lanewise(XOR, lower);
      differ.or(broken).intoArray(m, Planes.row(2 * k) + Planes.ENABLED);
      differ.not().or(broken).intoArray(m, Planes.row(2 * k) + (Planes.ROW + Planes.ENABLED));
    }
  }

  /** Finds the addresses for a pass, which leaves the registers to the vectors later. */
  void locate(long[] cells, int from, int count, BitSums sums) {
    int[] link = records;
    int[] to = places;
    for (int k = 0; k < count; k++) {
      int own = field(Links.address(cells[from + k]));
      int at = Links.record(cells[from + k]);
      int first = (k & (Planes.CELLS - 1)) * (2 * PLACES);
      boolean leaky = link[at + Links.LEAKY] != 0;
      int terms = sums.takeTerms(link[at + Links.END_AXIS] == 0 ? 0 : 1);
      to[first + PLACES + TERMS] = terms + BitSums.SECOND_FIELD;
      to[first + PLACES + OWN] = own + FIELD;
      to[first + PLACES + 2] = own + Planes.PER_FIELD * link[at + 5];
      to[first + PLACES + 1] = own + Planes.PER_FIELD * link[at + 4];
      to[first + PLACES] = own + Planes.PER_FIELD * link[at + 3];
      to[first + TERMS] = terms;
      to[first + OWN] = own;
      to[first + 2] = own + Planes.PER_FIELD * link[at + 2];
      to[first + 1] = own + Planes.PER_FIELD * link[at + 1];
      to[first] = own + Planes.PER_FIELD * link[at];
      if (leaky) {
        for (int neighbour = 0; neighbour < 3; neighbour++) {
          to[first + neighbour] = sums.ownSink(to[first + neighbour]);
          to[first + PLACES + neighbour] = sums.ownSink(to[first + PLACES + neighbour]);
        }
      }
    }
  }

  /** Where the terms of a push of the last pass are. */
  int terms(int push) {
    return places[push * PLACES + TERMS];
  }

  /**
   * Pushes both fields of each cell, and returns the pushes in doubt, the last one in bit 0.
   *
   * @param member 1 for the lower cell of each L, else 0
   */
  int push(byte[] m, int count, int member) {
    int[] place = places;
    int doubtful = 0;
    for (int push = 0; push < 2 * count; push++) {
      int at = (push & (2 * Planes.CELLS - 1)) * PLACES;
      int terms = Planes.small(place[at + TERMS]);
      int own = Planes.small(place[at + OWN]);
      int a = Planes.small(place[at]);
      int b = Planes.small(place[at + 1]);
      int c = Planes.small(place[at + 2]);
      int row = Planes.row(push);
      ByteVector enabled = fromArray(BYTES, m, Planes.row((push & ~1) + member) + Planes.ENABLED);

      // M in two bits, and whether it or the load is too large.
      ByteVector lowOwn = fromArray(BYTES, m, own + LOW).and(enabled);
      ByteVector highOwn = fromArray(BYTES, m, own + HIGH).and(enabled);
      ByteVector acting = lowOwn.or(highOwn);
      ByteVector lowA = fromArray(BYTES, m, a + LOW);
      ByteVector lowB = fromArray(BYTES, m, b + LOW);
      ByteVector lowC = fromArray(BYTES, m, c + LOW);
      ByteVector oddLeft = lowOwn.lanewise(XOR, lowA);
      ByteVector oddRight = lowB.lanewise(XOR, lowC);
      ByteVector odd = oddLeft.lanewise(XOR, oddRight);
      ByteVector carryLeft = lowOwn.and(lowA).or(oddLeft.and(oddRight));
      ByteVector carryRight = lowB.and(lowC);
      ByteVector carried = carryLeft.or(carryRight);
      ByteVector highA = fromArray(BYTES, m, a + HIGH);
      ByteVector highB = fromArray(BYTES, m, b + HIGH);
      ByteVector highC = fromArray(BYTES, m, c + HIGH);
      ByteVector highLeft = highOwn.or(highA);
      ByteVector highRight = highB.or(highC);
      ByteVector anyHigh = highLeft.or(highRight);
      ByteVector several = anyHigh.or(carried);
      ByteVector large =
          carryLeft
              .and(carryRight)
              .or(highOwn.and(highA.or(lowOwn)))
              .or(highB.and(highC))
              .or(highLeft.and(highRight))
              .or(anyHigh.and(carried));
      ByteVector triple = odd.and(several);

      // How many neighbours are free.
      ByteVector freeA = fromArray(BYTES, m, a + FREE);
      ByteVector freeB = fromArray(BYTES, m, b + FREE);
      ByteVector freeC = fromArray(BYTES, m, c + FREE);
      ByteVector either = freeA.lanewise(XOR, freeB);
      ByteVector both = freeA.and(freeB);
      ByteVector three = both.and(freeC);
      ByteVector two = both.or(either.and(freeC)).lanewise(XOR, three);
      ByteVector one = either.lanewise(XOR, freeC).lanewise(XOR, three);
      ByteVector unsure = large.or(three.and(fromArray(BYTES, m, row + Planes.UNDECIDED)));

      // Work makes a pile: ln 3 for a pile of three, and ln 2 for a pile of two from single ones.
      ByteVector piling = one.and(several).or(two.and(triple));
      ByteVector hard = one.and(triple);
      ByteVector working =
          carried
              .or(fromArray(BYTES, m, Planes.RELAXED))
              .and(piling)
              .or(hard)
              .and(fromArray(BYTES, m, Planes.LIMITED));

      // Compares the draw with the chance, from the lowest bit up.
      ByteVector chance =
          hard.and(fromArray(BYTES, m, HARDER)).lanewise(XOR, fromArray(BYTES, m, CHANCE));
      ByteVector differ = chance.lanewise(XOR, fromArray(BYTES, m, row + DRAW));
      ByteVector paid = differ.and(chance);
      ByteVector apart = differ;
      chance =
          hard.and(fromArray(BYTES, m, HARDER + WIDTH))
              .lanewise(XOR, fromArray(BYTES, m, CHANCE + WIDTH));
      differ = chance.lanewise(XOR, fromArray(BYTES, m, row + (DRAW + WIDTH)));
      paid = paid.lanewise(XOR, paid.lanewise(XOR, chance).and(differ));
      apart = apart.or(differ);
      chance =
          hard.and(fromArray(BYTES, m, HARDER + 2 * WIDTH))
              .lanewise(XOR, fromArray(BYTES, m, CHANCE + 2 * WIDTH));
      differ = chance.lanewise(XOR, fromArray(BYTES, m, row + (DRAW + 2 * WIDTH)));
      paid = paid.lanewise(XOR, paid.lanewise(XOR, chance).and(differ));
      apart = apart.or(differ);
      chance =
          hard.and(fromArray(BYTES, m, HARDER + 3 * WIDTH))
              .lanewise(XOR, fromArray(BYTES, m, CHANCE + 3 * WIDTH));
      differ = chance.lanewise(XOR, fromArray(BYTES, m, row + (DRAW + 3 * WIDTH)));
      paid = paid.lanewise(XOR, paid.lanewise(XOR, chance).and(differ));
      ByteVector close =
          apart
              .or(differ)
              .lanewise(XOR, fromArray(BYTES, m, ALL))
              .and(fromArray(BYTES, m, Planes.ABLE));
      ByteVector doubt = unsure.or(working.and(close)).and(acting);
      doubt.intoArray(m, row + Planes.DOUBT);
      doubtful = 2 * doubtful + (doubt.eq((byte) 0).allTrue() ? 0 : 1);
      ByteVector sure = acting.lanewise(XOR, doubt);
      ByteVector done =
          working
              .lanewise(XOR, fromArray(BYTES, m, ALL))
              .or(paid)
              .and(one.or(two).or(three))
              .and(sure);
      odd.and(sure).intoArray(m, terms + BitSums.DROPLETS);
      several.and(sure).intoArray(m, terms + (BitSums.DROPLETS + WIDTH));
      fromArray(BYTES, m, own + LOW).lanewise(XOR, lowOwn.and(done)).intoArray(m, own + LOW);
      fromArray(BYTES, m, own + HIGH).lanewise(XOR, highOwn.and(done)).intoArray(m, own + HIGH);

      // What the first and the third neighbour end with. The second gets the rest.
      ByteVector pickedC = one.or(fromArray(BYTES, m, row + Planes.COIN));
      ByteVector pickedA = pickedC.lanewise(XOR, two);
      ByteVector halves = several.and(two);
      ByteVector ofFewA = halves.lanewise(XOR, odd.and(pickedA));
      ByteVector ofFewC = halves.lanewise(XOR, odd.and(pickedC));
      ByteVector pastFirst = fromArray(BYTES, m, row + Planes.PAST_FIRST);
      ByteVector lastOne = fromArray(BYTES, m, row + Planes.LAST);
      ByteVector middle = pastFirst.lanewise(XOR, lastOne);
      ByteVector ofThreeA =
          pastFirst.lanewise(XOR, fromArray(BYTES, m, ALL)).or(several.and(middle)).or(triple);
      ByteVector ofThreeC = middle.or(several.and(lastOne)).or(triple);
      ByteVector newLowA =
          ofFewA.lanewise(XOR, ofFewA.lanewise(XOR, ofThreeA).and(three)).and(freeA);
      ByteVector newLowC =
          ofFewC.lanewise(XOR, ofFewC.lanewise(XOR, ofThreeC).and(three)).and(freeC);
      ByteVector newLowB = odd.lanewise(XOR, newLowA).lanewise(XOR, newLowC);
      ByteVector newHighA = piling.and(pickedA).and(freeA);
      ByteVector newHighC = piling.and(pickedC).and(freeC);
      ByteVector newHighB = piling.lanewise(XOR, newHighA).lanewise(XOR, newHighC);

      // A neighbour gains -1 to 2 droplets, so one more than that is a term of two bits.
      ByteVector changesA = newLowA.lanewise(XOR, lowA).and(done);
      ByteVector jumpsA = newHighA.lanewise(XOR, highA).and(done);
      lowA.lanewise(XOR, changesA).intoArray(m, a + LOW);
      highA.lanewise(XOR, jumpsA).intoArray(m, a + HIGH);
      changesA.lanewise(XOR, fromArray(BYTES, m, ALL)).intoArray(m, terms + BitSums.GAIN_A);
      changesA.and(newLowA).lanewise(XOR, jumpsA).intoArray(m, terms + (BitSums.GAIN_A + WIDTH));
      ByteVector changesB = newLowB.lanewise(XOR, lowB).and(done);
      ByteVector jumpsB = newHighB.lanewise(XOR, highB).and(done);
      lowB.lanewise(XOR, changesB).intoArray(m, b + LOW);
      highB.lanewise(XOR, jumpsB).intoArray(m, b + HIGH);
      changesB.lanewise(XOR, fromArray(BYTES, m, ALL)).intoArray(m, terms + BitSums.GAIN_B);
      changesB.and(newLowB).lanewise(XOR, jumpsB).intoArray(m, terms + (BitSums.GAIN_B + WIDTH));
      ByteVector changesC = newLowC.lanewise(XOR, lowC).and(done);
      ByteVector jumpsC = newHighC.lanewise(XOR, highC).and(done);
      lowC.lanewise(XOR, changesC).intoArray(m, c + LOW);
      highC.lanewise(XOR, jumpsC).intoArray(m, c + HIGH);
      changesC.lanewise(XOR, fromArray(BYTES, m, ALL)).intoArray(m, terms + BitSums.GAIN_C);
      changesC.and(newLowC).lanewise(XOR, jumpsC).intoArray(m, terms + (BitSums.GAIN_C + WIDTH));
    }
    return doubtful;
  }

  /** Flips the actuators whose cells are empty, by now. */
  void flip(byte[] m, int count, int member) {
    int[] place = places;
    for (int k = 0; k < count; k++) {
      int own = Planes.small(place[2 * PLACES * k + OWN]);
      ByteVector free0 = fromArray(BYTES, m, own + FREE);
      ByteVector free1 = fromArray(BYTES, m, own + (FIELD + FREE));
      ByteVector swap =
          fromArray(BYTES, m, own + LOW)
              .or(fromArray(BYTES, m, own + HIGH))
              .or(fromArray(BYTES, m, own + (FIELD + LOW)))
              .or(fromArray(BYTES, m, own + (FIELD + HIGH)))
              .lanewise(XOR, fromArray(BYTES, m, ALL))
              .and(free0.lanewise(XOR, free1))
              .and(fromArray(BYTES, m, Planes.row(2 * k + member) + Planes.ENABLED));
      free0.lanewise(XOR, swap).intoArray(m, own + FREE);
      free1.lanewise(XOR, swap).intoArray(m, own + (FIELD + FREE));
    }
  }
}
