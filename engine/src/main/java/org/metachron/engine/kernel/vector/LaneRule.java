package org.metachron.engine.kernel.vector;

import static jdk.incubator.vector.VectorOperators.GT;
import static jdk.incubator.vector.VectorOperators.LSHL;
import static jdk.incubator.vector.VectorOperators.LSHR;
import static jdk.incubator.vector.VectorOperators.XOR;
import static org.metachron.engine.kernel.vector.Lanes.BYTES;
import static org.metachron.engine.kernel.vector.Lanes.SHORTS;
import static org.metachron.engine.kernel.vector.Lanes.WIDTH;
import static org.metachron.engine.kernel.vector.Pushes.AFTER_A;
import static org.metachron.engine.kernel.vector.Pushes.AFTER_B;
import static org.metachron.engine.kernel.vector.Pushes.AFTER_C;
import static org.metachron.engine.kernel.vector.Pushes.BEFORE_A;
import static org.metachron.engine.kernel.vector.Pushes.BEFORE_B;
import static org.metachron.engine.kernel.vector.Pushes.BEFORE_C;
import static org.metachron.engine.kernel.vector.Pushes.LOAD;

import java.util.Arrays;
import jdk.incubator.vector.ByteVector;
import jdk.incubator.vector.ShortVector;
import jdk.incubator.vector.VectorMask;
import org.metachron.engine.model.Dice;

/**
 * The rule in byte lanes, as short passes over the cells of a wave. The cells are independent, so
 * the processor overlaps them, and each pass fits the vector registers.
 */
final class LaneRule {
  private static final int CELL = 2 * WIDTH;

  private final byte[] fields;
  private final Links links;
  private final Pushes pushes;

  /** For each visit of the pass, and each cell of its unit: all bits set in the lanes that act. */
  private final byte[] enabled = new byte[Pushes.CELLS * CELL];

  LaneRule(LaneFields fields, Links links, Pushes pushes) {
    this.fields = fields.bytes;
    this.links = links;
    this.pushes = pushes;
    Arrays.fill(enabled, (byte) -1);
  }

  /** A whole L activates its upper cell if the states differ, else its lower; any other, both. */
  void chooseInLs(long[] visits, int from, int to) {
    byte[] bytes = fields;
    byte[] choices = enabled;
    for (int k = from; k < to; k++) {
      int at = (Pushes.slot(visits[k]) & -2) * CELL;
      int choice = (k & (Pushes.CELLS - 1)) * CELL;
      ByteVector upper0 = ByteVector.fromArray(BYTES, bytes, at);
      ByteVector upper1 = ByteVector.fromArray(BYTES, bytes, at + WIDTH);
      ByteVector lower0 = ByteVector.fromArray(BYTES, bytes, at + 2 * WIDTH);
      ByteVector lower1 = ByteVector.fromArray(BYTES, bytes, at + 3 * WIDTH);
      // Only a covered field is negative, so the sign of a maximum says that both are.
      ByteVector same = upper0.max(lower0).min(upper1.max(lower1));
      ByteVector differ = upper0.max(lower1).min(upper1.max(lower0));
      same.min((byte) 0).not().intoArray(choices, choice);
      differ.min((byte) 0).not().intoArray(choices, choice + WIDTH);
    }
  }

  /**
   * Flips the actuators without droplets, and lists the pushes that some lane has to make.
   *
   * @param member 1 for the lower cell of each L, else 0
   */
  void activate(long[] visits, int from, int to, int member) {
    byte[] bytes = fields;
    byte[] rows = pushes.rows;
    byte[] choices = enabled;
    long[] entries = pushes.entries;
    int[] starts = links.starts;
    int[] records = pushes.links;
    long toMember = Pushes.entry(member, 2 * member);
    ByteVector zero = ByteVector.zero(BYTES);
    int next = 0;
    for (int k = from; k < to; k++) {
      long entry = visits[k] + toMember;
      int at = Pushes.slot(entry) * CELL;
      int record = starts[Pushes.slot(entry)];
      int row = Pushes.row(next);
      ByteVector field0 = ByteVector.fromArray(BYTES, bytes, at);
      ByteVector field1 = ByteVector.fromArray(BYTES, bytes, at + WIDTH);
      ByteVector enable =
          ByteVector.fromArray(
              BYTES, choices, (k & (Pushes.CELLS - 1)) * CELL + (member & 1) * WIDTH);
      ByteVector most = field0.max(field1);
      ByteVector swap = zero.blend(field0.lanewise(XOR, field1).and(enable), most.eq(zero));
      field0.lanewise(XOR, swap).intoArray(bytes, at);
      field1.lanewise(XOR, swap).intoArray(bytes, at + WIDTH);

      // A cell pushes its first field that holds droplets.
      ByteVector load = zero.sub(most).blend(field0, field0.compare(GT, zero)).and(enable);
      load.intoArray(rows, row + LOAD);
      entries[next] = entry;
      records[next] = record;
      next += load.eq(zero).allTrue() ? 0 : 1;

      // An unciliated cell may push both. They have no neighbour in common, so one wave holds them.
      VectorMask<Byte> both = field0.min(field1).and(enable).compare(GT, zero);
      if (both.anyTrue()) {
        zero.blend(zero.sub(field1), both).intoArray(rows, Pushes.row(next) + LOAD);
        records[next] = record;
        entries[next++] = entry + 1;
      }
    }
    pushes.count = next;
  }

  /** Looks up the neighbours. The loop is kept short so that its cache misses overlap. */
  void gather() {
    byte[] bytes = fields;
    byte[] rows = pushes.rows;
    long[] entries = pushes.entries;
    int[] records = pushes.links;
    int[] link = links.records;
    for (int k = 0, count = pushes.count; k < count; k++) {
      int row = Pushes.row(k);
      int own = Pushes.slot(entries[k]) * CELL;
      int at = Pushes.record(records[k]);
      VectorMask<Byte> first = ByteVector.fromArray(BYTES, rows, row + LOAD).compare(GT, (byte) 0);
      ByteVector c =
          ByteVector.fromArray(BYTES, bytes, own + link[at + 5])
              .blend(ByteVector.fromArray(BYTES, bytes, own + link[at + 2]), first);
      ByteVector b =
          ByteVector.fromArray(BYTES, bytes, own + link[at + 4])
              .blend(ByteVector.fromArray(BYTES, bytes, own + link[at + 1]), first);
      ByteVector a =
          ByteVector.fromArray(BYTES, bytes, own + link[at + 3])
              .blend(ByteVector.fromArray(BYTES, bytes, own + link[at]), first);
      a.intoArray(rows, row + BEFORE_A);
      b.intoArray(rows, row + BEFORE_B);
      c.intoArray(rows, row + BEFORE_C);
    }
  }

  /**
   * Spreads each push's droplets evenly over its free neighbours. Calls off the pushes that are
   * locked or in doubt, and lists those that may need work.
   */
  void spread(LaneEnergy energy) {
    byte[] rows = pushes.rows;
    byte[] pileBits = energy.perLane;
    int[] working = pushes.working;
    ByteVector zero = ByteVector.zero(BYTES);
    int next = 0;
    for (int k = 0, count = pushes.count; k < count; k++) {
      int row = Pushes.row(k);
      ByteVector load = ByteVector.fromArray(BYTES, rows, row + LOAD);
      ByteVector a = ByteVector.fromArray(BYTES, rows, row + BEFORE_A);
      ByteVector b = ByteVector.fromArray(BYTES, rows, row + BEFORE_B);
      ByteVector c = ByteVector.fromArray(BYTES, rows, row + BEFORE_C);
      ByteVector choice = ByteVector.fromArray(BYTES, rows, row + Pushes.CHOICE);
      ByteVector own = load.abs();
      ByteVector covered = a.min(zero).add(b.min(zero)).add(c.min(zero));
      ByteVector all = own.add(a).add(b.add(c)).sub(covered).blend(zero, load.eq(zero));
      all.intoArray(rows, row + Pushes.INVOLVED);

      ByteVector large = own.max(a).max(b.max(c)).and(ByteVector.fromArray(BYTES, pileBits, 0));
      ByteVector decided = choice.lanewise(XOR, (byte) (Dice.UNDECIDED_CHOICE - 128)).or(covered);
      ByteVector clear = zero.blend(load, large.eq(zero)).blend(zero, decided.eq(zero));
      load.sub(clear).intoArray(rows, row + Pushes.DOUBT);
      VectorMask<Byte> locked = covered.eq((byte) -3);
      clear.blend(zero, locked).intoArray(rows, row + LOAD);
      VectorMask<Byte> three = covered.eq(zero);
      VectorMask<Byte> two = covered.eq((byte) -1);

      // Bytes have no shift or product, so pairs of them go through 16 bits. 86 / 256 is a third.
      ShortVector pairs = all.reinterpretAsShorts();
      ShortVector thirds =
          pairs
              .and((short) 0xff)
              .mul((short) 86)
              .lanewise(LSHR, 8)
              .or(pairs.lanewise(LSHR, 8).mul((short) 86).and((short) 0xff00));
      ByteVector share =
          all.blend(pairs.lanewise(LSHR, 1).and((short) 0x7f7f).reinterpretAsBytes(), two)
              .blend(thirds.reinterpretAsBytes(), three);

      // Each droplet left over claims 256 / n values of the choice byte. A neighbour gets one if
      // the choice, moved on by 256 / n for each free neighbour before it, is among them.
      ShortVector restOfThree =
          all.sub(share).sub(share.add(share)).and((byte) 3).reinterpretAsShorts();
      ByteVector claimed =
          zero.blend(pairs.lanewise(LSHL, 7).and((short) 0x8080).reinterpretAsBytes(), two)
              .blend(restOfThree.mul((short) Dice.THIRD).reinterpretAsBytes(), three)
              .lanewise(XOR, Byte.MIN_VALUE);
      ByteVector coverA = a.min(zero);
      ByteVector coverB = b.min(zero);
      ByteVector choiceB =
          choice.add(coverA.not().and(Byte.MIN_VALUE).blend((byte) Dice.THIRD, three));
      ByteVector more = share.add((byte) 1);
      ByteVector afterA = share.blend(more, claimed.compare(GT, choice)).or(coverA);
      ByteVector afterB = share.blend(more, claimed.compare(GT, choiceB)).or(coverB);
      afterA.intoArray(rows, row + AFTER_A);
      afterB.intoArray(rows, row + AFTER_B);
      all.add(covered).sub(afterA).sub(afterB).intoArray(rows, row + AFTER_C);

      // No more droplets than free neighbours means no work.
      working[next] = k;
      next += all.sub(covered).blend(zero, locked).compare(GT, (byte) 3).anyTrue() ? 1 : 0;
    }
    pushes.workingCount = next;
  }

  /** Carries out the pushes that stand, and flips their actuators. */
  void commit(LaneSums sums) {
    byte[] bytes = fields;
    byte[] rows = pushes.rows;
    long[] entries = pushes.entries;
    int[] records = pushes.links;
    int[] link = links.records;
    short[] to = sums.sums;
    int[] doubtful = pushes.doubtful;
    int doubts = 0;
    for (int k = 0, count = pushes.count; k < count; k++) {
      ByteVector zero = ByteVector.zero(BYTES);
      int row = Pushes.row(k);
      int own = Pushes.slot(entries[k]) * CELL;
      int at = Pushes.record(records[k]);
      int leaky = link[at + Links.LEAKY];
      ByteVector load = ByteVector.fromArray(BYTES, rows, row + LOAD);
      VectorMask<Byte> first = load.compare(GT, zero);
      VectorMask<Byte> second = zero.compare(GT, load);
      ByteVector a = ByteVector.fromArray(BYTES, rows, row + AFTER_A);
      ByteVector b = ByteVector.fromArray(BYTES, rows, row + AFTER_B);
      ByteVector c = ByteVector.fromArray(BYTES, rows, row + AFTER_C);
      ByteVector.fromArray(BYTES, bytes, own + link[at])
          .blend(a, first)
          .intoArray(bytes, own + link[at]);
      ByteVector.fromArray(BYTES, bytes, own + link[at + 1])
          .blend(b, first)
          .intoArray(bytes, own + link[at + 1]);
      ByteVector.fromArray(BYTES, bytes, own + link[at + 2])
          .blend(c, first)
          .intoArray(bytes, own + link[at + 2]);
      ByteVector.fromArray(BYTES, bytes, own + link[at + 3])
          .blend(a, second)
          .intoArray(bytes, own + link[at + 3]);
      ByteVector.fromArray(BYTES, bytes, own + link[at + 4])
          .blend(b, second)
          .intoArray(bytes, own + link[at + 4]);
      ByteVector.fromArray(BYTES, bytes, own + link[at + 5])
          .blend(c, second)
          .intoArray(bytes, own + link[at + 5]);
      int endAt = link[at + Links.END_AXIS] & WIDTH;
      int sideAt = ~endAt & WIDTH;
      int allAt = LaneSums.INVOLVED * WIDTH;
      VectorMask<Byte> idle = load.eq(zero);
      ByteVector gainA = a.sub(ByteVector.fromArray(BYTES, rows, row + Pushes.BEFORE_A));
      ShortVector end =
          zero.sub(gainA)
              .blend(gainA, first)
              .blend(zero, idle)
              .lanewise(XOR, Byte.MIN_VALUE)
              .reinterpretAsShorts();
      ShortVector side =
          c.sub(ByteVector.fromArray(BYTES, rows, row + Pushes.BEFORE_C))
              .sub(b)
              .add(ByteVector.fromArray(BYTES, rows, row + Pushes.BEFORE_B))
              .blend(zero, idle)
              .lanewise(XOR, Byte.MIN_VALUE)
              .reinterpretAsShorts();
      ShortVector all =
          ByteVector.fromArray(BYTES, rows, row + Pushes.INVOLVED).reinterpretAsShorts();
      ShortVector.fromArray(SHORTS, to, endAt).add(end).intoArray(to, endAt);
      ShortVector.fromArray(SHORTS, to, endAt + WIDTH / 2)
          .add(end.lanewise(LSHR, 8))
          .intoArray(to, endAt + WIDTH / 2);
      ShortVector.fromArray(SHORTS, to, sideAt).add(side).intoArray(to, sideAt);
      ShortVector.fromArray(SHORTS, to, sideAt + WIDTH / 2)
          .add(side.lanewise(LSHR, 8))
          .intoArray(to, sideAt + WIDTH / 2);
      ShortVector.fromArray(SHORTS, to, allAt).add(all).intoArray(to, allAt);
      ShortVector.fromArray(SHORTS, to, allAt + WIDTH / 2)
          .add(all.lanewise(LSHR, 8))
          .intoArray(to, allAt + WIDTH / 2);
      doubtful[doubts] = k;
      doubts += ByteVector.fromArray(BYTES, rows, row + Pushes.DOUBT).eq(zero).allTrue() ? 0 : 1;

      // The cleared field takes over the other's cover, if it has one.
      ByteVector field0 = ByteVector.fromArray(BYTES, bytes, own);
      ByteVector field1 = ByteVector.fromArray(BYTES, bytes, own + WIDTH);
      field0.blend(field1.min(zero), first).blend(field0.max(zero), second).intoArray(bytes, own);
      field1
          .blend(field0.min(zero), second)
          .blend(field1.max(zero), first)
          .intoArray(bytes, own + WIDTH);
      if (leaky != 0) {
        sums.drainSinks();
      }
    }
    pushes.doubtfulCount = doubts;
  }
}
