package org.metachron.engine.model;

/** The order in which an iteration visits the units. */
public enum UpdateScheme {
  /** Row by row from the top left; on UHL column by column. */
  DAU,
  /** A new random permutation. */
  RAU1,
  /** Uniform draws with replacement. */
  RAU2,
  /** Columns from left to right, each in a new random order. */
  SRAU1,
  /** Rows from top to bottom, each in a new random order. */
  SRAU2
}
