package org.metachron.engine.observe;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.metachron.engine.model.Velocity;

/**
 * The waves in a run's last 32 states. Maps have one row per row of sites: cells, or Ls on BHL+L.
 *
 * @param cellsPerRow the height of a site in cells: 2 on BHL+L, else 1
 * @param power P(k), which sums to 1; {@link #kx} and {@link #ky} give its axes
 * @param correlations the space-time correlation by rising lag. A step is one cell along x and
 *     {@code cellsPerRow} cells along y.
 * @param directionality the length of the mean wave vector over the mean length, 0 to 1
 * @param directed false for binary waves, standing waves and noise, which have no direction
 * @param wavelength at the peak of P(k), in cells; null if the peak is at k = 0
 * @param mean the wave vector weighted by P(k); null unless directed
 * @param peak the wave vector of most power; null unless both the field and its peak are directed
 * @param drift the velocity of the correlation's maximum; null if it is lost or has no direction
 * @param angleToTransport between the mean wave vector and the final velocity, 0 to 180 degrees;
 *     null unless both have a direction
 */
public record WaveField(
    int cellsPerRow,
    CentredMap power,
    List<Correlation> correlations,
    double directionality,
    boolean directed,
    @Nullable Double wavelength,
    @Nullable WaveVector mean,
    @Nullable WaveVector peak,
    @Nullable Velocity drift,
    @Nullable Double angleToTransport) {
  /** In cycles per cell, with x to the right and y up. It points where the crests go. */
  public record WaveVector(double x, double y) {}

  /** How alike a state is to the one {@code lag} iterations later, by the later one's shift. */
  public record Correlation(int lag, CentredMap map) {}

  /** The wave vector's x in a column of {@link #power}, in cycles per cell. */
  public double kx(int column) {
    return (double) power.x(column) / power.columns();
  }

  /** The wave vector's y in a row of {@link #power}, in cycles per cell. */
  public double ky(int row) {
    return (double) power.y(row) / (power.rows() * cellsPerRow);
  }
}
