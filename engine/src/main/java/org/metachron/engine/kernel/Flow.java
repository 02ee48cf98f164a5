package org.metachron.engine.kernel;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * What the pushes of a batch moved. All sums are integers in the lattice's step unit, so the order
 * in which a kernel adds them does not matter.
 */
public final class Flow {
  /** X / M = 1 in local sums. Every M up to 22 divides it, so those terms are exact. */
  public static final long LOCAL_ONE = 232_792_560L * 16;

  private final long[] x;
  private final long[] y;
  private final long[] involved;
  private long @Nullable [][] local;
  private int @Nullable [][] pushes;

  /** Sums for a batch of so many runs. */
  public Flow(int runs) {
    x = new long[runs];
    y = new long[runs];
    involved = new long[runs];
  }

  /** The sum of X, to the right, over the last iteration's pushes. */
  public long x(int run) {
    return x[run];
  }

  /** The sum of X, upwards, over the last iteration's pushes. */
  public long y(int run) {
    return y[run];
  }

  /** The sum of M over the last iteration's pushes. */
  public long involved(int run) {
    return involved[run];
  }

  /**
   * From now on, adds X / M of every push to {@code sums[run][2 * cell]} (x) and the element after
   * it (y), in units of {@link #LOCAL_ONE} and rounded towards zero. Null stops it. Tracking slows
   * the kernels down.
   */
  public void trackLocal(long @Nullable [][] sums) {
    local = sums;
  }

  /** Whether kernels must call {@link #addLocal}. */
  public boolean tracksLocal() {
    return local != null;
  }

  /**
   * While local sums are tracked, also adds 1 to {@code counts[run][cell]} for every push, failed
   * and locked ones included. Null stops it.
   */
  public void countPushes(int @Nullable [][] counts) {
    pushes = counts;
  }

  /** Whether kernels must call {@link #addLocal} for the pushes that moved nothing, too. */
  public boolean countsPushes() {
    return pushes != null;
  }

  /** Starts an iteration. */
  public void clear() {
    Arrays.fill(x, 0);
    Arrays.fill(y, 0);
    Arrays.fill(involved, 0);
  }

  /** Counts one push, or the sum of several. */
  public void add(int run, long movedX, long movedY, long droplets) {
    x[run] += movedX;
    y[run] += movedY;
    involved[run] += droplets;
  }

  /** Counts one push of at least one droplet for its cell, if local sums are tracked. */
  public void addLocal(int run, int cell, int movedX, int movedY, int droplets) {
    long[][] sums = local;
    if (sums != null) {
      sums[run][2 * cell] += movedX * LOCAL_ONE / droplets;
      sums[run][2 * cell + 1] += movedY * LOCAL_ONE / droplets;
      int[][] counts = pushes;
      if (counts != null) {
        counts[run][cell]++;
      }
    }
  }
}
