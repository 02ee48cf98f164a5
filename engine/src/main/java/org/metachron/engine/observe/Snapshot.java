package org.metachron.engine.observe;

import java.util.Arrays;
import org.metachron.engine.model.Tissue;

/** A run's states and droplets at one iteration. It stays packed, and each call unpacks anew. */
public final class Snapshot {
  /** In {@link #states}, a cell without an actuator. */
  public static final byte UNCILIATED = -1;

  private final int iteration;
  private final PackedTissue packed;

  Snapshot(int iteration, PackedTissue packed) {
    this.iteration = iteration;
    this.packed = packed;
  }

  /** The number of iterations made; 0 is the start. */
  public int iteration() {
    return iteration;
  }

  /** The grid's rows. */
  public int rows() {
    return packed.grid().rows();
  }

  /** The grid's columns. */
  public int columns() {
    return packed.grid().columns();
  }

  /** The whole tissue, field by field. */
  public Tissue tissue() {
    return packed.unpack();
  }

  /** Psi of each cell, row by row: 0, 1 or {@link #UNCILIATED}. */
  public byte[] states() {
    Tissue tissue = tissue();
    byte[] states = new byte[tissue.grid().cells()];
    for (int cell = 0; cell < states.length; cell++) {
      states[cell] = tissue.ciliated(cell) ? (byte) tissue.state(cell) : UNCILIATED;
    }
    return states;
  }

  /** The droplets on each cell, row by row. */
  public int[] droplets() {
    int[] droplets = new int[packed.grid().cells()];
    Arrays.setAll(droplets, tissue()::droplets);
    return droplets;
  }

  PackedTissue packed() {
    return packed;
  }
}
