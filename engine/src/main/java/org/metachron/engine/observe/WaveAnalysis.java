package org.metachron.engine.observe;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.metachron.engine.model.Velocity;
import org.metachron.engine.observe.WaveField.WaveVector;

/** Computes the power spectrum P(k) of a sequence of states, and reads the waves off it. */
final class WaveAnalysis {
  /** The directionality below which opposite waves count as balanced. */
  private static final double LEAST_DIRECTIONALITY = 0.05;

  /** A peak has a direction only if the opposite wave vector has less than this of its power. */
  private static final double MOST_OPPOSITE_POWER = 0.5;

  /** A mean length of k up to this is the rounding error of a tissue that beats in unison. */
  private static final double ZERO_WAVE_NUMBER = 1e-12;

  private final Phases phases;
  private final CentredMap power;
  private double meanX;
  private double meanY;
  private double meanLength;
  private double binaryPower;
  private int peakX;
  private int peakY;

  private WaveAnalysis(Phases phases) {
    this.phases = phases;
    power = power(phases);
    for (int row = 0; row < power.rows(); row++) {
      for (int column = 0; column < power.columns(); column++) {
        add(power.x(column), power.y(row), power.values()[row * power.columns() + column]);
      }
    }
  }

  static WaveField of(Phases phases, Velocity transport) {
    return new WaveAnalysis(phases).waveField(transport);
  }

  /** The power summed over the frequencies from 0 to Nyquist's, the two ends at half weight. */
  private static CentredMap power(Phases phases) {
    int frames = phases.frames();
    double[] power = new double[phases.sites()];
    double[] amplitudes = new double[2 * phases.sites()];
    double total = 0;
    for (int frequency = 0; 2 * frequency <= frames; frequency++) {
      Arrays.fill(amplitudes, 0);
      for (int frame = 0; frame < frames; frame++) {
        double angle = 2 * Math.PI * (frequency * frame % frames) / frames;
        phases.addTo(amplitudes, frame, StrictMath.cos(angle), StrictMath.sin(angle));
      }
      StrictFourier.forward(amplitudes, phases.rows(), phases.columns());
      double weight = frequency == 0 || 2 * frequency == frames ? 0.5 : 1;
      for (int k = 0; k < power.length; k++) {
        double real = amplitudes[2 * k];
        double imaginary = amplitudes[2 * k + 1];
        double share = weight * (real * real + imaginary * imaginary);
        power[k] += share;
        total += share;
      }
    }
    double sum = total;
    return CentredMap.of(phases.rows(), phases.columns(), k -> power[k] / sum);
  }

  private void add(int x, int y, double share) {
    WaveVector k = waveVector(x, y);
    // A component of half a cycle per site is its own opposite, so it pulls the mean neither way.
    meanX += binaryX(x) ? 0 : share * k.x();
    meanY += binaryY(y) ? 0 : share * k.y();
    meanLength += share * length(k);
    binaryPower += binaryX(x) || binaryY(y) ? share : 0;
    if (share > power.at(peakX, peakY)) {
      peakX = x;
      peakY = y;
    }
  }

  private WaveField waveField(Velocity transport) {
    WaveVector mean = new WaveVector(meanX, meanY);
    double directionality =
        meanLength > ZERO_WAVE_NUMBER ? Math.min(1, length(mean) / meanLength) : 0;
    // On few sites, noise alone gives some directionality.
    double needed = Math.max(LEAST_DIRECTIONALITY, 1 / Math.sqrt(phases.beating()));
    boolean directed = directionality >= needed && binaryPower < 0.5;
    WaveVector peak = waveVector(peakX, peakY);
    boolean peakDirected =
        !binaryX(peakX)
            && !binaryY(peakY)
            && power.at(-peakX, -peakY) < MOST_OPPOSITE_POWER * power.at(peakX, peakY);
    List<WaveField.Correlation> correlations = SpaceTimeCorrelation.of(phases);
    return new WaveField(
        phases.cellsPerRow(),
        power,
        correlations,
        directionality,
        directed,
        peakX == 0 && peakY == 0 ? null : 1 / length(peak),
        directed ? mean : null,
        directed && peakDirected ? peak : null,
        SpaceTimeCorrelation.drift(correlations, phases, directed),
        directed ? angle(mean, transport) : null);
  }

  private static @Nullable Double angle(WaveVector k, Velocity v) {
    if (v.speed() <= SpeedObserver.ZERO_SPEED) {
      return null;
    }
    double cross = k.x() * v.y() - k.y() * v.x();
    return StrictMath.atan2(Math.abs(cross), k.x() * v.x() + k.y() * v.y()) / Math.PI * 180;
  }

  private WaveVector waveVector(int x, int y) {
    return new WaveVector(
        (double) x / power.columns(), (double) y / (power.rows() * phases.cellsPerRow()));
  }

  private boolean binaryX(int x) {
    return 2 * Math.abs(x) == power.columns();
  }

  private boolean binaryY(int y) {
    return 2 * Math.abs(y) == power.rows();
  }

  private static double length(WaveVector k) {
    return Math.sqrt(k.x() * k.x() + k.y() * k.y());
  }
}
