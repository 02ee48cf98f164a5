package org.metachron.engine.kernel;

import org.metachron.engine.model.Tissue;

/**
 * Advances a batch of runs in step. Runs are addressed by their place in the batch. A kernel keeps
 * nothing between iterations but the tissues, so a run can move to another kernel at any iteration.
 */
public interface Kernel {
  /** Copies a run's state in. Every run needs one before the first iteration. */
  void load(int run, Tissue tissue);

  /** Makes one iteration, counted from 0, of every run, and reports its pushes to {@code flow}. */
  void iterate(int iteration, Flow flow);

  /** Copies a run's state out. */
  Tissue tissue(int run);

  /**
   * Overwrites {@code states[run]} with every run's actuator states: psi of a cell at bit {@code
   * cell % 64} of word {@code cell / 64}, and 0 for an unciliated cell.
   */
  void states(long[][] states);
}
