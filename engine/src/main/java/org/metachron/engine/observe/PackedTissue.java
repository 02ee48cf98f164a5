package org.metachron.engine.observe;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.Arrays;
import org.metachron.engine.model.Grid;
import org.metachron.engine.model.Tissue;

/**
 * A tissue in about one byte per cell.
 *
 * <p>Each cell is the unsigned LEB128 number 4 * droplets + kind. Kinds 0 and 1 are psi, with the
 * droplets of the free field. Kind 2 is an unciliated cell with the droplets of field 0, and those
 * of field 1 follow as a number of their own. The stored form starts with its length as an int.
 */
final class PackedTissue {
  private static final int UNCILIATED = 2;
  private static final int MOST_BYTES_PER_CELL = 10;

  private final Grid grid;
  private final byte[] bytes;

  private PackedTissue(Grid grid, byte[] bytes) {
    this.grid = grid;
    this.bytes = bytes;
  }

  static PackedTissue of(Tissue tissue) {
    int cells = tissue.grid().cells();
    int[] fields = tissue.fields();
    byte[] bytes = new byte[cells + MOST_BYTES_PER_CELL];
    int end = 0;
    for (int cell = 0; cell < cells; cell++) {
      if (end + MOST_BYTES_PER_CELL > bytes.length) {
        bytes = Arrays.copyOf(bytes, end + end / 2 + MOST_BYTES_PER_CELL);
      }
      if (tissue.ciliated(cell)) {
        end = put(bytes, end, 4L * tissue.droplets(cell) + tissue.state(cell));
      } else {
        end = put(bytes, end, 4L * fields[2 * cell] + UNCILIATED);
        end = put(bytes, end, fields[2 * cell + 1]);
      }
    }
    return new PackedTissue(tissue.grid(), Arrays.copyOf(bytes, end));
  }

  private static int put(byte[] bytes, int start, long number) {
    int end = start;
    long rest = number;
    for (; rest >= 0x80; rest >>>= 7) {
      bytes[end++] = (byte) (rest | 0x80);
    }
    bytes[end] = (byte) rest;
    return end + 1;
  }

  static PackedTissue read(DataInput in, Grid grid) throws IOException {
    int length = in.readInt();
    if (length < grid.cells() || length > (long) MOST_BYTES_PER_CELL * grid.cells()) {
      throw new IOException("the checkpoint has " + length + " bytes for a tissue on " + grid);
    }
    byte[] bytes = new byte[length];
    in.readFully(bytes);
    return new PackedTissue(grid, bytes);
  }

  void write(DataOutput out) throws IOException {
    out.writeInt(bytes.length);
    out.write(bytes);
  }

  Grid grid() {
    return grid;
  }

  Tissue unpack() {
    int[] fields = new int[2 * grid.cells()];
    int position = 0;
    for (int field = 0; field < fields.length; ) {
      long number = 0;
      int shift = 0;
      do {
        number |= (bytes[position] & 0x7fL) << shift;
        shift += 7;
      } while (bytes[position++] < 0);
      int kind = (int) number & 3;
      if (field % 2 == 1) {
        fields[field++] = (int) number;
      } else if (kind == UNCILIATED) {
        fields[field++] = (int) (number >>> 2);
      } else {
        fields[field + kind] = Tissue.COVERED;
        fields[field + 1 - kind] = (int) (number >>> 2);
        field += 2;
      }
    }
    return new Tissue(grid, fields);
  }
}
