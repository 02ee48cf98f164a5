package org.metachron.job.study;

import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * The keys of a file, a block or a range.
 *
 * @param entries by the normalised key, in the order of the file
 */
record Table(Map<String, Node> entries, Place place) implements Node {
  /** A key in lower case, with underscores for spaces and hyphens. */
  static String normalise(String key) {
    return Spelling.fold(key).replaceAll("[ -]+", "_");
  }

  Optional<Node> find(String key) {
    return Optional.ofNullable(entries.get(key));
  }

  Optional<Value> findValue(String key) {
    return find(key).map(Node::value);
  }

  /** Refuses the first key that is not among the known ones. */
  void allowOnly(List<String> known) {
    entries.forEach(
        (key, node) -> {
          if (!known.contains(key)) {
            throw node.place().mistake("unknown key", Spelling.advice(key, known));
          }
        });
  }
}
