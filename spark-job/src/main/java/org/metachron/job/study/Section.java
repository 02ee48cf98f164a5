package org.metachron.job.study;

import java.util.ArrayList;
import java.util.List;

/** The three parts of a study file, and the keys that each takes. */
enum Section {
  TOP(
      "to the top of the file, above the first header in brackets",
      "seed",
      "iterations",
      "replicates",
      "average_last",
      "initial_velocity",
      "checkpoint_minutes",
      "sweep",
      "record"),
  SWEEP(
      "below a [[sweep]] header",
      "size",
      "lattice",
      "update_scheme",
      "boundary",
      "mucus_percent",
      "epsilon",
      "unciliated_percent",
      "energy_rule",
      "iterations",
      "replicates"),
  RECORD(
      "below a [record] header",
      "correlation_series",
      "damage_percent",
      "fields_at",
      "velocity_field",
      "autocorrelogram",
      "local_transient_time",
      "wave_field",
      "topology");

  private final String home;

  @SuppressWarnings("ImmutableEnumChecker") // List.of is immutable.
  private final List<String> keys;

  Section(String home, String... keys) {
    this.home = home;
    this.keys = List.of(keys);
  }

  /** The node as a table of this section, with every key known and in its place. */
  Table open(Node node) {
    if (!(node instanceof Table table)) {
      throw node.place()
          .mistake("this is a header, not a key", "write it alone on a line, and its keys " + home);
    }
    table.entries().forEach(this::refuseMisplaced);
    table.allowOnly(keys);
    return table;
  }

  private void refuseMisplaced(String key, Node node) {
    List<String> all = new ArrayList<>(keys);
    for (Section section : values()) {
      all.addAll(section.keys);
    }
    String meant = Spelling.nearest(key, all).orElse(key);
    if (keys.contains(meant)) {
      return;
    }
    for (Section section : values()) {
      if (section.keys.contains(meant)) {
        throw meant.equals(key)
            ? node.place().mistake("this key is in the wrong part", "move it " + section.home)
            : node.place()
                .mistake(
                    "unknown key", "did you mean " + meant + "? Then also move it " + section.home);
      }
    }
  }
}
