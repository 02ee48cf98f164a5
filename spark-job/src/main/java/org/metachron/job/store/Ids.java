package org.metachron.job.store;

import java.nio.charset.StandardCharsets;
import java.util.HexFormat;
import java.util.UUID;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Names for sets of runs or files. */
public final class Ids {
  private Ids() {}

  /** A name that depends on the members alone, so that a second attempt arrives at the same. */
  public static String ofSet(Stream<String> members) {
    String text = members.sorted().collect(Collectors.joining(","));
    return UUID.nameUUIDFromBytes(text.getBytes(StandardCharsets.UTF_8))
        .toString()
        .replace("-", "");
  }

  /** A run's identifier as a number, which takes an eighth of the memory. */
  static long number(String runId) {
    return HexFormat.fromHexDigitsToLong(runId);
  }
}
