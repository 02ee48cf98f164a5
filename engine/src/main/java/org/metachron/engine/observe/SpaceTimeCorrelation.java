package org.metachron.engine.observe;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.metachron.engine.model.Velocity;
import org.metachron.engine.observe.WaveField.Correlation;

/**
 * Correlates states with later ones, and follows the maximum. Lags are whole beats: in between, the
 * beat of the free sites would hide the pattern's own motion.
 */
final class SpaceTimeCorrelation {
  private static final int LONGEST_LAG = 16;

  /** A maximum below this is lost. */
  private static final double FAINTEST = 0.1;

  /** A shift has a direction only if the opposite one has less than this of its correlation. */
  private static final double MOST_OPPOSITE = 0.9;

  /** How far from its expected place the maximum is sought, in sites per iteration. */
  private static final int REACH = 2;

  /** In sites, with y up. */
  private record Shift(int x, int y) {}

  private SpaceTimeCorrelation() {}

  /** The mean of Re(conj z(r, t) z(r + shift, t + lag)), for the lags 0, one beat, two, four... */
  static List<Correlation> of(Phases phases) {
    List<Integer> lags = new ArrayList<>(List.of(0));
    for (int lag = phases.beat(); lag <= LONGEST_LAG; lag *= 2) {
      lags.add(lag);
    }
    CountingFourier fourier = new CountingFourier(phases.rows(), phases.columns());
    double[][] sums = new double[lags.size()][2 * phases.sites()];
    double[] earlier = new double[2 * phases.sites()];
    double[] later = new double[2 * phases.sites()];
    int starts = phases.frames() - LONGEST_LAG;
    for (int start = 0; start < starts; start++) {
      transform(phases, start, fourier, earlier);
      addProducts(sums[0], earlier, earlier);
      for (int k = 1; k < lags.size(); k++) {
        transform(phases, start + lags.get(k), fourier, later);
        addProducts(sums[k], earlier, later);
      }
    }
    double pairs = (double) starts * phases.beating();
    List<Correlation> correlations = new ArrayList<>();
    for (int k = 0; k < lags.size(); k++) {
      double[] counts = sums[k];
      fourier.toCounts(counts);
      CentredMap map =
          CentredMap.of(phases.rows(), phases.columns(), shift -> counts[2 * shift] / pairs);
      correlations.add(new Correlation(lags.get(k), map));
    }
    return List.copyOf(correlations);
  }

  private static void transform(Phases phases, int frame, CountingFourier fourier, double[] into) {
    Arrays.fill(into, 0);
    phases.addTo(into, frame, 1, 0);
    fourier.forward(into);
  }

  private static void addProducts(double[] sum, double[] conjugated, double[] other) {
    for (int k = 0; k < sum.length; k += 2) {
      sum[k] += conjugated[k] * other[k] + conjugated[k + 1] * other[k + 1];
      sum[k + 1] += conjugated[k] * other[k + 1] - conjugated[k + 1] * other[k];
    }
  }

  /**
   * The shift of the maximum per iteration, at the longest lag up to which it can be followed.
   *
   * @param directed whether the spectrum has a direction; if not, a maximum at rest may as well be
   *     a standing wave's, and gives null
   */
  static @Nullable Velocity drift(List<Correlation> correlations, Phases phases, boolean directed) {
    Shift followed = new Shift(0, 0);
    int lag = 0;
    for (Correlation next : correlations.subList(1, correlations.size())) {
      // Each lag is twice the last, and so is the shift of a steady drift.
      Shift expected = new Shift(2 * followed.x(), 2 * followed.y());
      Shift found = maximum(next.map(), expected, REACH * phases.beat());
      double value = next.map().at(found.x(), found.y());
      boolean setsOff = atRest(followed) && !atRest(found);
      if (value < FAINTEST
          || (setsOff && next.map().at(-found.x(), -found.y()) >= MOST_OPPOSITE * value)) {
        break;
      }
      followed = found;
      lag = next.lag();
    }
    if (lag == 0 || (atRest(followed) && !directed)) {
      return null;
    }
    return new Velocity(
        (double) followed.x() / lag, (double) followed.y() * phases.cellsPerRow() / lag);
  }

  private static boolean atRest(Shift shift) {
    return shift.x() == 0 && shift.y() == 0;
  }

  /** Of equal maxima, such as those along a plane wave's crest, the nearest to the expected. */
  private static Shift maximum(CentredMap map, Shift expected, int reach) {
    Shift best = expected;
    int nearest = 0;
    for (int y = -reach; y <= reach; y++) {
      for (int x = -reach; x <= reach; x++) {
        double gain = map.at(expected.x() + x, expected.y() + y) - map.at(best.x(), best.y());
        if (gain > 0 || (gain == 0 && x * x + y * y < nearest)) {
          best = new Shift(expected.x() + x, expected.y() + y);
          nearest = x * x + y * y;
        }
      }
    }
    return best;
  }
}
