package org.metachron.engine.observe;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.ByteBuffer;
import java.util.List;
import org.metachron.engine.model.RunSpec;

/**
 * The stored form of one run in progress. Numbers are big-endian, and arrays have no length where
 * the header implies it. Version 1 holds, in this order:
 *
 * <ol>
 *   <li>ints: the magic "MCHK", the format version and the model version;
 *   <li>the run's id in modified UTF-8, then ints: the iteration and the window;
 *   <li>what is recorded on the way: a byte each for correlation series, local transient time and
 *       wave field (0 off, 1 on, 2 per push), the counted damage shares as plain decimals in
 *       modified UTF-8, and the counted iterations of the fields as ints;
 *   <li>the {@link PackedTissue} of the run, then of each twin;
 *   <li>the initial correlation length, then each {@link Observer} in {@link RunObserver}'s order.
 * </ol>
 *
 * <p>A change to any of these, or to {@link Bins}, needs a new version and a reader for the old.
 */
final class Checkpoint {
  private static final int MAGIC = 0x4d43484b;
  private static final int VERSION = 1;
  private static final int CHUNK = 8192;

  private Checkpoint() {}

  static void writeHeader(
      DataOutput out, RunSpec run, int iteration, Timeline timeline, Recording recording)
      throws IOException {
    out.writeInt(MAGIC);
    out.writeInt(VERSION);
    out.writeInt(RunSpec.MODEL_VERSION);
    out.writeUTF(run.id());
    out.writeInt(iteration);
    out.writeInt(timeline.window());
    out.writeBoolean(recording.correlationSeries());
    out.writeByte(localTransientTime(recording));
    out.writeBoolean(recording.waveField());
    out.writeInt(recording.damagePercent().size());
    for (BigDecimal percent : recording.damagePercent()) {
      out.writeUTF(percent.toPlainString());
    }
    List<Integer> fieldsAt = SnapshotObserver.iterations(recording, timeline.iterations());
    out.writeInt(fieldsAt.size());
    for (int at : fieldsAt) {
      out.writeInt(at);
    }
  }

  /** Reads a header, and refuses one that {@link #writeHeader} would not write for these values. */
  static void checkHeader(
      DataInput in, RunSpec run, int iteration, Timeline timeline, Recording recording)
      throws IOException {
    if (in.readInt() != MAGIC) {
      throw new IOException("this is not a Metachron checkpoint");
    }
    expect("format version", in.readInt(), VERSION);
    expect("model version", in.readInt(), RunSpec.MODEL_VERSION);
    expect("run", in.readUTF(), run.id());
    expect("iteration", in.readInt(), iteration);
    expect("averaging window", in.readInt(), timeline.window());
    expect("correlation series", in.readBoolean(), recording.correlationSeries());
    expect("local transient time", in.readUnsignedByte(), localTransientTime(recording));
    expect("wave field", in.readBoolean(), recording.waveField());
    expect("number of damage twins", in.readInt(), recording.damagePercent().size());
    for (BigDecimal percent : recording.damagePercent()) {
      expect("damage share", in.readUTF(), percent.toPlainString());
    }
    List<Integer> fieldsAt = SnapshotObserver.iterations(recording, timeline.iterations());
    expect("number of fields", in.readInt(), fieldsAt.size());
    for (int at : fieldsAt) {
      expect("field at iteration", in.readInt(), at);
    }
  }

  private static int localTransientTime(Recording recording) {
    return recording.perPush() ? 2 : recording.localTransientTime() ? 1 : 0;
  }

  private static void expect(String what, Object found, Object wanted) throws IOException {
    if (!found.equals(wanted)) {
      throw new IOException("the checkpoint has " + what + " " + found + ", not " + wanted);
    }
  }

  static void write(DataOutput out, long[] values) throws IOException {
    ByteBuffer buffer = ByteBuffer.allocate(Long.BYTES * Math.min(CHUNK, values.length));
    for (int from = 0; from < values.length; from += CHUNK) {
      int count = Math.min(CHUNK, values.length - from);
      buffer.asLongBuffer().put(values, from, count);
      out.write(buffer.array(), 0, Long.BYTES * count);
    }
  }

  static void read(DataInput in, long[] values) throws IOException {
    ByteBuffer buffer = ByteBuffer.allocate(Long.BYTES * Math.min(CHUNK, values.length));
    for (int from = 0; from < values.length; from += CHUNK) {
      int count = Math.min(CHUNK, values.length - from);
      in.readFully(buffer.array(), 0, Long.BYTES * count);
      buffer.asLongBuffer().get(values, from, count);
    }
  }

  static void write(DataOutput out, double[] series) throws IOException {
    ByteBuffer buffer = ByteBuffer.allocate(Double.BYTES * series.length);
    buffer.asDoubleBuffer().put(series);
    out.write(buffer.array());
  }

  static void read(DataInput in, double[] series) throws IOException {
    ByteBuffer buffer = ByteBuffer.allocate(Double.BYTES * series.length);
    in.readFully(buffer.array());
    buffer.asDoubleBuffer().get(series);
  }
}
