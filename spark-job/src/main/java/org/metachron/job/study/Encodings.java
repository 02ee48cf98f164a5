package org.metachron.job.study;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.util.Arrays;
import java.util.Optional;
import java.util.stream.Collectors;

/** Turns the bytes that editors save into text with Unix line ends. */
final class Encodings {
  private static final Charset UTF_32BE = Charset.forName("UTF-32BE");
  private static final Charset UTF_32LE = Charset.forName("UTF-32LE");
  private static final Charset WINDOWS = Charset.forName("windows-1252");

  private Encodings() {}

  static String decode(byte[] bytes, Place file) {
    requireSmall(bytes, file);
    String text =
        wideCharset(bytes)
            .map(charset -> new String(bytes, charset))
            .orElseGet(() -> decodeNarrow(bytes))
            .replace("\uFEFF", "")
            .replaceAll("\r{0,2}\n|\r", "\n");
    if (text.indexOf(0) >= 0 || text.startsWith("{\\rtf") || text.startsWith("%PDF")) {
      throw file.mistake("this is not a plain text file", "save the study as plain text (UTF-8)");
    }
    // The text is stored as UTF-8, which may be longer, and must be readable from there.
    requireSmall(text.getBytes(UTF_8), file);
    return text;
  }

  private static void requireSmall(byte[] bytes, Place file) {
    if (bytes.length > Limits.BYTES) {
      throw file.mistake(
          "a study file may have at most " + Place.grouped(Limits.BYTES) + " bytes",
          "check that this is the right file, and use lists and ranges in place of many blocks");
    }
  }

  /** UTF-16 or UTF-32, known by the byte-order mark or the zeros of a first ASCII character. */
  private static Optional<Charset> wideCharset(byte[] bytes) {
    if (bytes.length < 4) {
      return Optional.empty();
    }
    int first = ByteBuffer.wrap(bytes).getInt();
    if (first >>> 16 == 0) {
      return Optional.of(UTF_32BE);
    }
    if ((first & 0xFFFF) == 0) {
      return Optional.of(UTF_32LE);
    }
    if (first >>> 16 == 0xFEFF || bytes[0] == 0) {
      return Optional.of(UTF_16BE);
    }
    return first >>> 16 == 0xFFFE || bytes[1] == 0 ? Optional.of(UTF_16LE) : Optional.empty();
  }

  /**
   * Reads UTF-8, and whatever is not UTF-8 as Windows-1252. A wrong guess can only garble a comment
   * or make a value unknown, since digits and names are ASCII in every code page. Lines and their
   * comments are decoded apart, because a file that went through two editors mixes encodings.
   */
  private static String decodeNarrow(byte[] bytes) {
    return Arrays.stream(new String(bytes, ISO_8859_1).split("(?=[\r\n#])"))
        .map(piece -> decodePiece(piece.getBytes(ISO_8859_1)))
        .collect(Collectors.joining());
  }

  private static String decodePiece(byte[] bytes) {
    try {
      return UTF_8.newDecoder().decode(ByteBuffer.wrap(bytes)).toString();
    } catch (CharacterCodingException notUtf8) {
      return new String(bytes, WINDOWS);
    }
  }
}
