package org.metachron.job.study;

import java.util.Comparator;
import org.metachron.engine.model.Boundary;
import org.metachron.engine.model.Grid;
import org.metachron.engine.model.Lattice;

/** The rows and columns of a grid. */
record Size(int rows, int columns) implements Comparable<Size> {
  private static final Comparator<Size> ORDER =
      Comparator.comparingInt(Size::rows).thenComparingInt(Size::columns);

  long cells() {
    return (long) rows * columns;
  }

  Grid grid(Lattice lattice, Boundary boundary) {
    return new Grid(rows, columns, lattice, boundary);
  }

  @Override
  public int compareTo(Size other) {
    return ORDER.compare(this, other);
  }
}
