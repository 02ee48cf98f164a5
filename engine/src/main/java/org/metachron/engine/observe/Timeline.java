package org.metachron.engine.observe;

/**
 * How long a run is, which iterations give its final velocity, and how its series are binned.
 *
 * @param window how many of the last iterations are averaged
 */
record Timeline(int iterations, int window, Bins bins) {
  Timeline(int iterations, int averageLast) {
    this(iterations, Math.min(averageLast, Math.max(1, iterations / 2)), Bins.series(iterations));
    if (averageLast < 1) {
      throw new IllegalArgumentException("average_last is " + averageLast + "; use 1 or more");
    }
  }

  /** The last iteration before the window. */
  int beforeWindow() {
    return iterations - window;
  }
}
