package org.metachron.engine.kernel;

import org.metachron.engine.model.UpdateScheme;
import org.metachron.engine.model.VisitOrder;

/** One iteration's order, and when it reaches each slot. The runs of a batch share it. */
final class Schedule {
  /** Whether activations go to the slots in turn. */
  final boolean inStorageOrder;

  /** Whether every unit gets exactly one visit. */
  final boolean oncePerUnit;

  /** For each slot its activation, if the order is a random permutation. One more is the sink. */
  final int[] turns;

  int[] units = {};

  private final VisitOrder order;
  private final Wiring wiring;

  Schedule(VisitOrder order, Wiring wiring, UpdateScheme scheme) {
    this.order = order;
    this.wiring = wiring;
    inStorageOrder = scheme == UpdateScheme.DAU;
    oncePerUnit = scheme != UpdateScheme.RAU2;
    turns = new int[shuffled() ? wiring.size() + 1 : 0];
  }

  boolean shuffled() {
    return oncePerUnit && !inStorageOrder;
  }

  void draw(int iteration) {
    units = order.draw(iteration);
    if (shuffled()) {
      turns[wiring.size()] = wiring.size();
      for (int activation = 0; activation < wiring.size(); activation++) {
        turns[wiring.activated(units, activation)] = activation;
      }
    }
  }
}
