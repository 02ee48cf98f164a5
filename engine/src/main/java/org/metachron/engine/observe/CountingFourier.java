package org.metachron.engine.observe;

import org.jtransforms.fft.DoubleFFT_2D;
import org.visnow.jlargearrays.ConcurrencyUtils;

/**
 * Fast two-dimensional transforms for correlations of whole numbers. JTransforms takes its sines
 * from {@link Math}, whose last bit may depend on the JDK and the CPU. The way back therefore
 * rounds to whole numbers, which no such difference survives. Arrays hold real and imaginary parts
 * in turn.
 */
final class CountingFourier {
  static {
    // Each task has one core, and the library's pool would keep the JVM from exiting.
    ConcurrencyUtils.setNumberOfThreads(1);
  }

  private final DoubleFFT_2D plan;

  CountingFourier(int rows, int columns) {
    plan = new DoubleFFT_2D(rows, columns);
  }

  void forward(double[] values) {
    plan.complexForward(values);
  }

  /** Transforms back a spectrum that is known to be one of whole numbers. */
  void toCounts(double[] spectrum) {
    plan.complexInverse(spectrum, true);
    for (int k = 0; k < spectrum.length; k++) {
      // Adding 0 turns -0 into 0.
      spectrum[k] = Math.rint(spectrum[k]) + 0.0;
    }
  }
}
