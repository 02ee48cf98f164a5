package org.metachron.engine.model;

/** Which edges of the grid are joined. Droplets leave over the others and are seeded again. */
public enum Boundary {
  /** Open on all sides. */
  OP,
  /** A vertical cylinder: left joins right. */
  VC,
  /** A horizontal cylinder: top joins bottom. */
  HC,
  /** A torus. */
  TO;

  /** Whether the last column neighbours the first. */
  public boolean wrapsColumns() {
    return this == VC || this == TO;
  }

  /** Whether the last row neighbours the first. */
  public boolean wrapsRows() {
    return this == HC || this == TO;
  }
}
