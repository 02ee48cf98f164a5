package org.metachron.job.study;

import java.util.List;

/** A part of a study file that knows where it was typed. */
sealed interface Node permits Value, Node.Items, Table {
  Place place();

  /** A list in square brackets, or the blocks under one repeated header. */
  record Items(List<Node> nodes, Place place) implements Node {}

  /** This node as a single value. */
  default Value value() {
    if (this instanceof Value value) {
      return value;
    }
    throw place().mistake("only a single value fits here", "remove the brackets around it");
  }

  /** The items of a list, or else this node alone. */
  default List<Node> items() {
    return this instanceof Items list ? list.nodes() : List.of(this);
  }
}
