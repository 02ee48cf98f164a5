package org.metachron.engine.model;

/**
 * The shape of a tissue. Cell {@code row * columns + column} has the fields {@code 2 * cell} and
 * {@code 2 * cell + 1}.
 */
public record Grid(int rows, int columns, Lattice lattice, Boundary boundary) {
  /** The fewest rows or columns: neighbours coincide on smaller wrapped grids. */
  public static final int MIN_SIDE = 4;

  /** The most cells, 10,000 x 10,000. */
  public static final int MAX_CELLS = 100_000_000;

  /** What {@link #neighbour} gives beyond an open edge. */
  public static final int OUTSIDE = -1;

  /** Refuses, with the cause and the fix, a grid that the lattice cannot tile. */
  public Grid {
    String size = rows + "x" + columns;
    if (rows < MIN_SIDE || columns < MIN_SIDE) {
      throw new IllegalArgumentException(
          "a " + size + " grid is too small; use at least 4 rows and 4 columns");
    }
    if ((long) rows * columns > MAX_CELLS) {
      throw new IllegalArgumentException(
          "a " + size + " grid is too large; use at most 100,000,000 cells (10000x10000)");
    }
    if (lattice == Lattice.BHL_L && rows % 2 != 0) {
      throw new IllegalArgumentException(
          "BHL+L pairs its rows and cannot tile " + size + "; use an even number of rows");
    }
    if (lattice == Lattice.BHL && boundary.wrapsRows() && rows % 2 != 0) {
      throw new IllegalArgumentException(
          "BHL cannot wrap " + size + " under " + boundary + "; use an even number of rows");
    }
    if (lattice == Lattice.UHL && boundary.wrapsColumns() && columns % 2 != 0) {
      throw new IllegalArgumentException(
          "UHL cannot wrap " + size + " under " + boundary + "; use an even number of columns");
    }
  }

  /** The number of cells, N. */
  public int cells() {
    return rows * columns;
  }

  /** The number of visits in an iteration. */
  public int units() {
    return cells() / lattice.cellsPerUnit();
  }

  /** The link from a field to its neighbour {@code k}, 0 to 2. */
  public Lattice.Link link(int field, int k) {
    int cell = field / 2;
    return lattice.links(cell / columns, cell % columns, field % 2).get(k);
  }

  /** Neighbour {@code k} of a field, or {@link #OUTSIDE}. */
  public int neighbour(int field, int k) {
    Lattice.Link link = link(field, k);
    int row = field / 2 / columns + link.rows();
    int column = field / 2 % columns + link.columns();
    if (boundary.wrapsRows()) {
      row = Math.floorMod(row, rows);
    }
    if (boundary.wrapsColumns()) {
      column = Math.floorMod(column, columns);
    }
    boolean inside = row >= 0 && row < rows && column >= 0 && column < columns;
    return inside ? 2 * (row * columns + column) + link.field() : OUTSIDE;
  }
}
