package org.metachron.job.picture;

import java.awt.geom.Path2D;
import org.metachron.engine.model.Grid;
import org.metachron.engine.model.Lattice;

/**
 * Where a grid's fields lie in the plane, with x to the right and y down from the top left corner.
 * A field is a square of side 1, or on the herringbone a diamond with diagonals of 2.
 */
record Tiling(Grid grid) {
  int width() {
    return herringbone() ? 2 * grid.columns() + 2 : grid.columns();
  }

  int height() {
    return 2 * grid.rows() + (grid.lattice() == Lattice.USL ? 0 : 1);
  }

  /** The length of a field's side, which is also that of a droplet's step. */
  double side() {
    return 1 / grid.lattice().stepUnit();
  }

  /** The x of a field's centre. */
  double x(int field) {
    int column = field / 2 % grid.columns();
    if (!herringbone()) {
      return column + 0.5;
    }
    boolean evenRow = field / 2 / grid.columns() % 2 == 0;
    return 2 * column + (evenRow ? 3 - field % 2 : 1 + field % 2);
  }

  /** The y of a field's centre. */
  double y(int field) {
    int down = 2 * (field / 2 / grid.columns()) + field % 2;
    return herringbone() ? down + 1 : down + drop(field / 2 % grid.columns()) + 0.5;
  }

  /** The field that covers a point, or {@link Grid#OUTSIDE}. */
  int fieldAt(double x, double y) {
    if (!herringbone()) {
      int column = (int) Math.floor(x);
      return field((int) Math.floor(y) - drop(column), column);
    }
    // The diamonds are the squares of a chessboard turned by 45 degrees.
    int sum = (int) Math.floor((x + y - 1) / 2);
    int difference = (int) Math.floor((x - y + 1) / 2);
    int across = sum + difference;
    int down = sum - difference;
    boolean evenRow = (down & 2) == 0;
    return field(down, Math.floorDiv(evenRow ? across - 1 : across, 2));
  }

  /**
   * The rectangle around two fields of one cell, or the square around one field given twice.
   *
   * @param margin how far it keeps from their edges, in field sides
   */
  Path2D outline(int first, int last, double margin) {
    int top = first & ~1;
    double alongX = (x(top + 1) - x(top)) * (0.5 - margin);
    double alongY = (y(top + 1) - y(top)) * (0.5 - margin);
    Path2D path = new Path2D.Double();
    path.moveTo(x(first) - alongX - alongY, y(first) - alongY + alongX);
    path.lineTo(x(first) - alongX + alongY, y(first) - alongY - alongX);
    path.lineTo(x(last) + alongX + alongY, y(last) + alongY - alongX);
    path.lineTo(x(last) + alongX - alongY, y(last) + alongY + alongX);
    path.closePath();
    return path;
  }

  private int field(int down, int column) {
    boolean inside = down >= 0 && down < 2 * grid.rows() && column >= 0 && column < grid.columns();
    return inside ? 2 * (down / 2 * grid.columns() + column) + down % 2 : Grid.OUTSIDE;
  }

  private int drop(int column) {
    return grid.lattice() == Lattice.UHL ? column & 1 : 0;
  }

  private boolean herringbone() {
    return grid.lattice().herringbone();
  }
}
