package org.metachron.engine.model;

/** A velocity in cells per iteration, with x to the right and y up. */
public record Velocity(double x, double y) {
  /** The vector's length. */
  public double speed() {
    return Math.sqrt(x * x + y * y);
  }
}
