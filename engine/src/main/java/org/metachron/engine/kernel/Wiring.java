package org.metachron.engine.kernel;

import org.metachron.engine.model.Grid;
import org.metachron.engine.model.Lattice;
import org.metachron.engine.model.VisitOrder;

/**
 * A lattice as the fast kernels see it, which lets them state the rule once for all lattices.
 *
 * <p>Cells are stored in <em>slots</em>, in the order of their units, so a sweep runs through
 * memory and the cells of an L are adjacent. Cells of one <em>kind</em> (the same edges and parity)
 * find their neighbours at the same offsets. Steps lie on two <em>axes</em>: a field's first
 * neighbour on one, its other two on the other.
 */
public final class Wiring {
  /** The offset of a neighbour beyond an open edge. Adding a field's number cannot overflow. */
  public static final int FAR = 1 << 30;

  /** The number of kinds. */
  public static final int KINDS = 32;

  private static final int ODD = 1;
  private static final int TOP = 2;
  private static final int BOTTOM = 4;
  private static final int LEFT = 8;
  private static final int RIGHT = 16;

  private final int[] cells;
  private final int[] slots;
  private final byte[] kinds;
  private final int[] offsets = new int[8 * KINDS];
  private final int unitShift;
  private final int herringbone;
  private int leakyKinds;

  /** The wiring of a grid whose units are numbered by {@code order}. */
  public Wiring(Grid grid, VisitOrder order) {
    cells = new int[grid.cells()];
    slots = new int[grid.cells()];
    kinds = new byte[grid.cells()];
    unitShift = grid.lattice().cellsPerUnit() - 1;
    herringbone = grid.lattice().herringbone() ? 1 : 0;
    for (int slot = 0; slot < cells.length; slot++) {
      cells[slot] = order.cell(slot >> unitShift) + (slot & unitShift) * grid.columns();
      slots[cells[slot]] = slot;
    }
    boolean[] wired = new boolean[KINDS];
    for (int slot = 0; slot < cells.length; slot++) {
      int kind = kindOf(grid, cells[slot] / grid.columns(), cells[slot] % grid.columns());
      kinds[slot] = (byte) kind;
      if (!wired[kind]) {
        wired[kind] = true;
        wire(grid, slot, kind);
      }
    }
  }

  private static int kindOf(Grid grid, int row, int column) {
    return ((grid.lattice() == Lattice.UHL ? column : row) & ODD)
        | (row == 0 ? TOP : 0)
        | (row == grid.rows() - 1 ? BOTTOM : 0)
        | (column == 0 ? LEFT : 0)
        | (column == grid.columns() - 1 ? RIGHT : 0);
  }

  private void wire(Grid grid, int slot, int kind) {
    for (int field = 0; field < 2; field++) {
      for (int k = 0; k < 3; k++) {
        int neighbour = grid.neighbour(2 * cells[slot] + field, k);
        boolean outside = neighbour == Grid.OUTSIDE;
        leakyKinds |= outside ? 1 << kind : 0;
        offsets[8 * kind + 4 * field + k] =
            outside ? FAR : 2 * (slots[neighbour / 2] - slot) + neighbour % 2;
      }
    }
  }

  /** The number of slots. */
  public int size() {
    return cells.length;
  }

  /** The cell in a slot. */
  public int cell(int slot) {
    return cells[slot];
  }

  /** The slot of a cell. */
  public int slot(int cell) {
    return slots[cell];
  }

  /** 1 if a unit is two slots, else 0. */
  public int unitShift() {
    return unitShift;
  }

  /** The slot that an activation goes to, given the iteration's units. */
  public int activated(int[] units, int activation) {
    return (units[activation >> unitShift] << unitShift) + (activation & unitShift);
  }

  /** The kind of a slot. */
  public int kind(int slot) {
    return kinds[slot];
  }

  /** Neighbour {@code k} of a field, counted from {@code 2 * slot}, or {@link #FAR}. */
  public int offset(int kind, int field, int k) {
    return offsets[8 * kind + 4 * field + k];
  }

  /** Whether cells of a kind lie at no edge. */
  public static boolean inner(int kind) {
    return kind <= ODD;
  }

  /** Whether cells of a kind have a neighbour beyond an open edge. */
  public boolean leaky(int kind) {
    return (leakyKinds >>> kind & 1) != 0;
  }

  /**
   * The axis, 0 or 1, of the step to a field's first neighbour: forwards from field 0 and backwards
   * from field 1. On the other axis, the third neighbour lies forwards and the second backwards.
   */
  public int endAxis(int kind) {
    return kind & herringbone;
  }

  /** The rightward part of a move along the two axes. */
  public long x(long axis0, long axis1) {
    return herringbone == 0 ? axis1 : axis0 - axis1;
  }

  /** The upward part of a move along the two axes. */
  public long y(long axis0, long axis1) {
    return herringbone == 0 ? axis0 : axis0 + axis1;
  }
}
