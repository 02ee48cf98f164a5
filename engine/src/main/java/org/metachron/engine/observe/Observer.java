package org.metachron.engine.observe;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;

/** Gathers something of one run as it goes. What it saves is part of the {@link Checkpoint}. */
interface Observer {
  /** Writes all that was gathered up to an iteration. */
  void save(int iteration, DataOutput out) throws IOException;

  /** Fills a new observer with what was saved at that iteration. */
  void load(int iteration, DataInput in) throws IOException;

  /** An observer of the actuators' states. */
  interface OfStates extends Observer {
    /** Whether it needs the state at an iteration. The answer is the same for a whole batch. */
    boolean wants(int iteration);

    /** Shows it the run's state at {@code states[lane]}, and the twins' after that, on loan. */
    void see(int iteration, long[][] states, int lane);
  }
}
