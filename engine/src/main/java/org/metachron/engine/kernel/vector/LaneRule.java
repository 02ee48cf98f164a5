package org.metachron.engine.kernel.vector;

import static jdk.incubator.vector.VectorOperators.GT;
import static jdk.incubator.vector.VectorOperators.LSHL;
import static jdk.incubator.vector.VectorOperators.LSHR;
import static jdk.incubator.vector.VectorOperators.XOR;
import static org.metachron.engine.kernel.vector.Lanes.BYTES;
import static org.metachron.engine.kernel.vector.Lanes.WIDTH;
import static org.metachron.engine.kernel.vector.Pushes.AFTER_A;
import static org.metachron.engine.kernel.vector.Pushes.AFTER_B;
import static org.metachron.engine.kernel.vector.Pushes.AFTER_C;
import static org.metachron.engine.kernel.vector.Pushes.BEFORE_A;
import static org.metachron.engine.kernel.vector.Pushes.BEFORE_B;
import static org.metachron.engine.kernel.vector.Pushes.BEFORE_C;
import static org.metachron.engine.kernel.vector.Pushes.LOAD;

import jdk.incubator.vector.ByteVector;
import jdk.incubator.vector.ShortVector;
import jdk.incubator.vector.VectorMask;
import jdk.incubator.vector.VectorShuffle;
import org.metachron.engine.model.Dice;

/**
 * The rule in byte lanes, as short passes over the cells of a wave. The cells are independent, so
 * the processor overlaps them, and each pass fits the vector registers.
 *
 * <p>Three habits keep JDK 17 from allocating vectors: no vector crosses a call, none is assigned
 * in two branches, and none is used both inside a branch and after it.
 */
final class LaneRule {
  private static final int CELL = 2 * WIDTH;

  // For M droplets and three free neighbours: each one's share, and what the rest claims (see
  // spread).
  private static final byte[] THIRDS = new byte[WIDTH];
  private static final byte[] CLAIMS = new byte[WIDTH];

  static {
    for (int droplets = 0; droplets < WIDTH; droplets++) {
      THIRDS[droplets] = (byte) (droplets / 3);
      CLAIMS[droplets] = (byte) (droplets % 3 * Dice.THIRD);
    }
  }

  private final byte[] memory;
  private final int[] records;
  private final Pushes pushes;

  LaneRule(byte[] memory, int[] records, Pushes pushes) {
    this.memory = memory;
    this.records = records;
    this.pushes = pushes;
  }

  /** A whole L activates its upper cell if the states differ, else its lower; any other, both. */
  void chooseInLs(long[] uppers, int from, int count) {
    byte[] m = memory;
    for (int k = from, end = from + count; k < end; k++) {
      int own = Links.address(uppers[k]);
      int choice = (k & (Pushes.CELLS - 1)) * CELL;
      ByteVector upper0 = ByteVector.fromArray(BYTES, m, own);
      ByteVector upper1 = ByteVector.fromArray(BYTES, m, own + WIDTH);
      ByteVector lower0 = ByteVector.fromArray(BYTES, m, own + 2 * WIDTH);
      ByteVector lower1 = ByteVector.fromArray(BYTES, m, own + 3 * WIDTH);
      // Only a covered field is negative, so the sign of a maximum says that both are.
      ByteVector same = upper0.max(lower0).min(upper1.max(lower1));
      ByteVector differ = upper0.max(lower1).min(upper1.max(lower0));
      same.min((byte) 0).not().intoArray(m, choice + Memory.ENABLED);
      differ.min((byte) 0).not().intoArray(m, choice + (Memory.ENABLED + WIDTH));
    }
  }

  /**
   * Flips the actuators without droplets, and lists the pushes that some lane has to make.
   *
   * @param member 1 for the lower cell of each L, else 0
   */
  void activate(long[] cells, int from, int count, int member) {
    byte[] m = memory;
    long[] entries = pushes.entries;
    int[] places = pushes.places;
    ByteVector zero = ByteVector.zero(BYTES);
    int next = 0;
    for (int k = from, end = from + count; k < end; k++) {
      long entry = cells[k];
      int own = Links.address(entry);
      ByteVector field0 = ByteVector.fromArray(BYTES, m, own);
      ByteVector field1 = ByteVector.fromArray(BYTES, m, own + WIDTH);
      ByteVector enable =
          ByteVector.fromArray(
              BYTES, m, (k & (Pushes.CELLS - 1)) * CELL + (member & 1) * WIDTH + Memory.ENABLED);
      ByteVector most = field0.max(field1);
      ByteVector swap = zero.blend(field0.lanewise(XOR, field1).and(enable), most.eq(zero));
      field0.lanewise(XOR, swap).intoArray(m, own);
      field1.lanewise(XOR, swap).intoArray(m, own + WIDTH);

      // A cell pushes its first field that holds droplets.
      ByteVector load = zero.sub(most).blend(field0, field0.compare(GT, zero)).and(enable);
      load.intoArray(m, Pushes.row(next) + LOAD);
      entries[next & (entries.length - 1)] = entry;
      places[next & (places.length - 1)] = k;
      next += most.and(enable).compare(GT, zero).anyTrue() ? 1 : 0;

      // An unciliated cell may push both. They have no neighbour in common, so one wave holds them.
      VectorMask<Byte> both = field0.min(field1).and(enable).compare(GT, zero);
      if (both.anyTrue()) {
        zero.blend(zero.sub(field1), both).intoArray(m, Pushes.row(next) + LOAD);
        entries[next] = entry;
        places[next++] = k;
      }
    }
    pushes.count = next;
  }

  /**
   * Spreads each push's droplets evenly over its free neighbours. Calls off the pushes that are
   * locked or in doubt, and lists those that may need work.
   */
  void spread() {
    byte[] m = memory;
    long[] entries = pushes.entries;
    int[] link = records;
    ByteVector zero = ByteVector.zero(BYTES);
    long working = 0;
    long doubtful = 0;
    for (int k = 0, count = pushes.count; k < count; k++) {
      int row = Pushes.row(k);
      int own = Links.address(entries[k]);
      int at = Links.record(entries[k]);
      ByteVector load = ByteVector.fromArray(BYTES, m, row + LOAD);
      VectorMask<Byte> first = load.compare(GT, zero);
      ByteVector c =
          ByteVector.fromArray(BYTES, m, own + link[at + 5])
              .blend(ByteVector.fromArray(BYTES, m, own + link[at + 2]), first);
      ByteVector b =
          ByteVector.fromArray(BYTES, m, own + link[at + 4])
              .blend(ByteVector.fromArray(BYTES, m, own + link[at + 1]), first);
      ByteVector a =
          ByteVector.fromArray(BYTES, m, own + link[at + 3])
              .blend(ByteVector.fromArray(BYTES, m, own + link[at]), first);
      a.intoArray(m, row + BEFORE_A);
      b.intoArray(m, row + BEFORE_B);
      c.intoArray(m, row + BEFORE_C);
      ByteVector droplets = load.abs();
      ByteVector coverA = a.min(zero);
      ByteVector coverB = b.min(zero);
      ByteVector covered = coverA.add(coverB).add(c.min(zero));
      ByteVector all = droplets.add(a).add(b.add(c)).sub(covered);

      // In doubt: a pile or a sum too large for the tables, and the choice left over by three.
      ByteVector most = droplets.max(a).max(b.max(c));
      most.intoArray(m, row + Pushes.MOST);
      ByteVector total = all.and(ByteVector.fromArray(BYTES, m, Memory.INDEX));
      ByteVector choiceA = ByteVector.fromArray(BYTES, m, row + Pushes.CHOICE);
      ByteVector decided =
          choiceA.lanewise(XOR, ByteVector.fromArray(BYTES, m, Memory.UNDECIDED)).or(covered);
      VectorMask<Byte> plain =
          most.or(all).and(ByteVector.fromArray(BYTES, m, Memory.BEYOND_INDEX)).eq(zero);
      ByteVector clear = zero.blend(load, plain).blend(zero, decided.eq(zero));
      load.sub(clear).intoArray(m, row + Pushes.DOUBT);
      doubtful = 2 * doubtful + (load.eq(clear).allTrue() ? 0 : 1);
      ByteVector involved = all.blend(zero, clear.eq(zero));
      involved.intoArray(m, row + Pushes.INVOLVED);
      ByteVector free = covered.add(ByteVector.fromArray(BYTES, m, Memory.THREE));
      VectorMask<Byte> open = free.compare(GT, zero);
      zero.blend(clear, open).intoArray(m, row + LOAD);
      // No more droplets than free neighbours means no work, and at epsilon 1 none counts.
      working =
          2 * working
              + (involved
                      .compare(GT, free.or(ByteVector.fromArray(BYTES, m, LaneEnergy.LEAST_FLOOR)))
                      .and(open)
                      .anyTrue()
                  ? 1
                  : 0);

      // Bytes have no shift, so pairs of them go through 16 bits.
      VectorMask<Byte> three = covered.eq(zero);
      VectorMask<Byte> two = covered.eq((byte) -1);
      VectorShuffle<Byte> lookUp = total.toShuffle();
      ShortVector pairs = total.reinterpretAsShorts();
      ByteVector share =
          total
              .blend(
                  ByteVector.fromArray(BYTES, m, Memory.INDEX)
                      .and(pairs.lanewise(LSHR, 1).reinterpretAsBytes()),
                  two)
              .blend(ByteVector.fromArray(BYTES, THIRDS, 0).rearrange(lookUp), three);

      // Each droplet left over claims 256 / n values of the choice byte. A neighbour gets one if
      // the choice, moved on by 256 / n for each free neighbour before it, is among them.
      ByteVector claimed =
          zero.blend(
                  ByteVector.fromArray(BYTES, m, Memory.SIGN)
                      .and(pairs.lanewise(LSHL, 7).reinterpretAsBytes()),
                  two)
              .blend(ByteVector.fromArray(BYTES, CLAIMS, 0).rearrange(lookUp), three)
              .lanewise(XOR, ByteVector.fromArray(BYTES, m, Memory.SIGN));
      ByteVector choiceB =
          choiceA.add(
              coverA
                  .not()
                  .and(ByteVector.fromArray(BYTES, m, Memory.SIGN))
                  .blend((byte) Dice.THIRD, three));
      ByteVector more = share.add((byte) 1);
      ByteVector afterA = share.blend(more, claimed.compare(GT, choiceA)).or(coverA);
      ByteVector afterB = share.blend(more, claimed.compare(GT, choiceB)).or(coverB);
      afterA.intoArray(m, row + AFTER_A);
      afterB.intoArray(m, row + AFTER_B);
      all.add(covered).sub(afterA).sub(afterB).intoArray(m, row + AFTER_C);
    }
    pushes.working = working;
    pushes.doubtful = doubtful;
  }

  /** Carries out the pushes that stand, flips their actuators, and notes what they moved. */
  void commit(LaneSums sums) {
    byte[] m = memory;
    long[] entries = pushes.entries;
    int[] link = records;
    for (int k = 0, count = pushes.count; k < count; k++) {
      ByteVector zero = ByteVector.zero(BYTES);
      int row = Pushes.row(k);
      int own = Links.address(entries[k]);
      int at = Links.record(entries[k]);
      int leaky = link[at + Links.LEAKY];
      ByteVector load = ByteVector.fromArray(BYTES, m, row + LOAD);
      VectorMask<Byte> first = load.compare(GT, zero);
      VectorMask<Byte> second = zero.compare(GT, load);

      // The cleared field takes over the other's cover, if it has one.
      ByteVector field0 = ByteVector.fromArray(BYTES, m, own);
      ByteVector field1 = ByteVector.fromArray(BYTES, m, own + WIDTH);
      field0.blend(field1.min(zero), first).blend(field0.max(zero), second).intoArray(m, own);
      field1
          .blend(field0.min(zero), second)
          .blend(field1.max(zero), first)
          .intoArray(m, own + WIDTH);

      ByteVector gainA =
          ByteVector.fromArray(BYTES, m, row + AFTER_A)
              .sub(ByteVector.fromArray(BYTES, m, row + BEFORE_A));
      ByteVector gainA0 = zero.blend(gainA, first);
      ByteVector gainA1 = zero.blend(gainA, second);
      int a0 = own + link[at];
      gainA0.add(ByteVector.fromArray(BYTES, m, a0)).intoArray(m, a0);
      int a1 = own + link[at + 3];
      gainA1.add(ByteVector.fromArray(BYTES, m, a1)).intoArray(m, a1);
      ByteVector gainB =
          ByteVector.fromArray(BYTES, m, row + AFTER_B)
              .sub(ByteVector.fromArray(BYTES, m, row + BEFORE_B));
      ByteVector gainB0 = zero.blend(gainB, first);
      ByteVector gainB1 = zero.blend(gainB, second);
      int b0 = own + link[at + 1];
      gainB0.add(ByteVector.fromArray(BYTES, m, b0)).intoArray(m, b0);
      int b1 = own + link[at + 4];
      gainB1.add(ByteVector.fromArray(BYTES, m, b1)).intoArray(m, b1);
      ByteVector gainC =
          ByteVector.fromArray(BYTES, m, row + AFTER_C)
              .sub(ByteVector.fromArray(BYTES, m, row + BEFORE_C));
      ByteVector gainC0 = zero.blend(gainC, first);
      ByteVector gainC1 = zero.blend(gainC, second);
      int c0 = own + link[at + 2];
      gainC0.add(ByteVector.fromArray(BYTES, m, c0)).intoArray(m, c0);
      int c1 = own + link[at + 5];
      gainC1.add(ByteVector.fromArray(BYTES, m, c1)).intoArray(m, c1);

      int endAt = link[at + Links.END_AXIS] & WIDTH;
      gainA0.sub(gainA1).intoArray(m, row + endAt + Pushes.AXES);
      gainC0.add(gainC1).sub(gainB0.add(gainB1)).intoArray(m, row + (~endAt & WIDTH) + Pushes.AXES);
      if (leaky != 0) {
        sums.drainSinks();
      }
    }
  }
}
