package org.metachron.engine.model;

import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.StringJoiner;

/** Turns descriptions into identifiers and random keys, the same on every JDK. */
final class Keys {
  private Keys() {}

  /** The first 64 bits of the SHA-256 of the parts, joined by bars. */
  static long of(Object... parts) {
    StringJoiner text = new StringJoiner("|");
    for (Object part : parts) {
      text.add(part.toString());
    }
    try {
      byte[] bytes = text.toString().getBytes(StandardCharsets.UTF_8);
      return ByteBuffer.wrap(MessageDigest.getInstance("SHA-256").digest(bytes)).getLong();
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("every JDK has SHA-256", e);
    }
  }

  static String hex(long key) {
    return HexFormat.of().toHexDigits(key);
  }
}
