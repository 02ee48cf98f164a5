package org.metachron.engine.model;

import java.util.List;

/** How the actuators tile the plane. */
public enum Lattice {
  /** Unidirectional square lattice: upright dominoes. */
  USL("USL"),
  /** Unidirectional hexagonal lattice: odd columns lie half a domino lower. */
  UHL("UHL"),
  /** Bidirectional hexagonal lattice: a herringbone. */
  BHL("BHL"),
  /** The herringbone with its cells paired into Ls that beat in four phases. */
  BHL_L("BHL+L");

  /**
   * A neighbour of a field, and the step of a droplet that moves there.
   *
   * @param rows rows down to the neighbour's cell
   * @param columns columns right to the neighbour's cell
   * @param field which field of that cell
   * @param x the step to the right, in units of {@link #stepUnit}
   * @param y the step up, in the same units
   */
  public record Link(int rows, int columns, int field, int x, int y) {}

  // Indexed by 2 * parity + field.
  private static final List<List<Link>> SQUARE =
      List.of(
          List.of(new Link(-1, 0, 1, 0, 1), new Link(0, -1, 0, -1, 0), new Link(0, 1, 0, 1, 0)),
          List.of(new Link(1, 0, 0, 0, -1), new Link(0, -1, 1, -1, 0), new Link(0, 1, 1, 1, 0)));
  private static final List<List<Link>> SHIFTED =
      List.of(
          List.of(new Link(-1, 0, 1, 0, 1), new Link(-1, -1, 1, -1, 0), new Link(-1, 1, 1, 1, 0)),
          List.of(new Link(1, 0, 0, 0, -1), new Link(0, -1, 0, -1, 0), new Link(0, 1, 0, 1, 0)),
          List.of(new Link(-1, 0, 1, 0, 1), new Link(0, -1, 1, -1, 0), new Link(0, 1, 1, 1, 0)),
          List.of(new Link(1, 0, 0, 0, -1), new Link(1, -1, 0, -1, 0), new Link(1, 1, 0, 1, 0)));
  private static final List<List<Link>> HERRINGBONE =
      List.of(
          List.of(new Link(-1, 1, 1, 1, 1), new Link(0, 1, 1, 1, -1), new Link(-1, 0, 1, -1, 1)),
          List.of(new Link(1, 0, 0, -1, -1), new Link(1, 1, 0, 1, -1), new Link(0, -1, 0, -1, 1)),
          List.of(new Link(-1, -1, 1, -1, 1), new Link(0, -1, 1, -1, -1), new Link(-1, 0, 1, 1, 1)),
          List.of(new Link(1, 0, 0, 1, -1), new Link(1, -1, 0, -1, -1), new Link(0, 1, 0, 1, 1)));

  private final String label;

  Lattice(String label) {
    this.label = label;
  }

  /**
   * The three neighbours of a field: first the one beyond the end of its domino, then the two at
   * its sides, whose steps are opposite.
   */
  public List<Link> links(int row, int column, int field) {
    return switch (this) {
      case USL -> SQUARE.get(field);
      case UHL -> SHIFTED.get(2 * (column & 1) + field);
      case BHL, BHL_L -> HERRINGBONE.get(2 * (row & 1) + field);
    };
  }

  /** Whether the dominoes lie diagonally. */
  public boolean herringbone() {
    return this == BHL || this == BHL_L;
  }

  /**
   * The length in cells of one unit of a {@link Link}'s x or y, so that every step has length 1.
   */
  public double stepUnit() {
    return herringbone() ? Math.sqrt(0.5) : 1;
  }

  /** How many cells one visit goes to: two for an L, else one. */
  public int cellsPerUnit() {
    return this == BHL_L ? 2 : 1;
  }

  /** The paper's name. */
  @Override
  public String toString() {
    return label;
  }
}
