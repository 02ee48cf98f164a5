package org.metachron.engine.observe;

/**
 * When each cell's smoothed local speed first reached 90% of the final one.
 *
 * @param iteration row by row, or {@link #NEVER}
 */
@SuppressWarnings("ArrayRecordComponent")
public record LocalTransientTimes(int rows, int columns, int[] iteration) {
  /** Marks a cell that did not get there. Its time is undefined. */
  public static final int NEVER = -1;
}
