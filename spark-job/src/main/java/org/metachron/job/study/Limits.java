package org.metachron.job.study;

/** How much a study file may ask for. The limits of a single run are the engine's. */
final class Limits {
  /** The size of the file. */
  static final int BYTES = 1 << 20;

  /** The runs of all blocks, added up before overlaps are removed. */
  static final int RUNS = 10_000_000;

  /** The values of one key, with its ranges written out. */
  static final int VALUES_PER_KEY = 100_000;

  /** The values of all blocks, which the driver holds in memory. */
  static final int VALUES = 1_000_000;

  /** The commas and equals signs of a file: the parser takes about a kilobyte for each. */
  static final int TYPED_VALUES = 100_000;

  /** The damaged twins of a run, each of which costs as much as the run. */
  static final int TWINS = 100;

  /** Lists and tables inside one another. */
  static final int NESTING = 8;

  /** The characters of one number. */
  static final int NUMBER_LENGTH = 100;

  /** The time between checkpoints. */
  static final int CHECKPOINT_MINUTES = 100_000;

  private Limits() {}
}
