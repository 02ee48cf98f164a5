package org.metachron.engine.observe;

/** Each cell's local velocity over the window, row by row, in cells per iteration with y up. */
@SuppressWarnings("ArrayRecordComponent")
public record VelocityField(int rows, int columns, double[] vx, double[] vy) {}
