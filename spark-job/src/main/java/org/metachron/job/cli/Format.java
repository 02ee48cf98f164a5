package org.metachron.job.cli;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.PrintWriter;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** How rows are printed. CSV and JSON keep every digit and every row, and stream. */
enum Format {
  TABLE,
  CSV,
  JSON;

  private static final int TABLE_ROWS = 1000;
  private static final MathContext TABLE_DIGITS = new MathContext(5);

  /** A value that is JSON already: an array, a map or a struct. */
  record Nested(String json) {
    @Override
    public String toString() {
      return json;
    }
  }

  /** Prints rows of strings, numbers, booleans, {@link Nested} values and nulls. */
  void print(
      List<String> header, Iterator<List<@Nullable Object>> rows, PrintWriter out, PrintWriter err)
      throws IOException {
    switch (this) {
      case TABLE -> table(header, rows, out, err);
      case CSV -> {
        out.print(csv(header));
        rows.forEachRemaining(row -> out.print(csv(row)));
      }
      case JSON -> json(header, rows, out);
    }
  }

  private static void table(
      List<String> header,
      Iterator<List<@Nullable Object>> rows,
      PrintWriter out,
      PrintWriter err) {
    List<List<String>> shown = new ArrayList<>();
    while (shown.size() < TABLE_ROWS && rows.hasNext()) {
      shown.add(rows.next().stream().map(Format::rounded).toList());
    }
    TextTable.print(out, header, shown);
    if (rows.hasNext()) {
      out.flush();
      err.println("These are the first " + TABLE_ROWS + " rows. --format csv prints all of them.");
    }
  }

  private static String rounded(@Nullable Object value) {
    if (value instanceof Double number && Double.isFinite(number)) {
      BigDecimal exact = BigDecimal.valueOf(number);
      boolean whole = Math.abs(number) >= 1e4 && Math.abs(number) < 1e15;
      BigDecimal near =
          whole
              ? BigDecimal.valueOf(Math.round(number))
              : exact.round(TABLE_DIGITS).stripTrailingZeros();
      return Math.abs(number) < 1e4 && near.scale() < 0 ? near.toPlainString() : near.toString();
    }
    return value == null ? "NULL" : value.toString();
  }

  /** RFC 4180. NULL is an empty field, and an empty text is a pair of quotes. */
  private static String csv(List<? extends @Nullable Object> row) {
    return row.stream()
        .map(value -> value == null ? "" : field(value.toString()))
        .collect(Collectors.joining(",", "", "\n"));
  }

  private static String field(String text) {
    boolean plain = !text.isEmpty() && text.chars().noneMatch(c -> ",\"\r\n".indexOf(c) >= 0);
    return plain ? text : '"' + text.replace("\"", "\"\"") + '"';
  }

  private static void json(
      List<String> header, Iterator<List<@Nullable Object>> rows, PrintWriter out)
      throws IOException {
    JsonFactory factory =
        new JsonFactory()
            .disable(JsonGenerator.Feature.AUTO_CLOSE_TARGET)
            .disable(JsonGenerator.Feature.FLUSH_PASSED_TO_STREAM);
    // Nothing is printed until the query has its first row, or is known to have none.
    String separator = rows.hasNext() ? "[\n" : "[";
    for (out.print(separator); rows.hasNext(); out.print(rows.hasNext() ? ",\n" : "\n")) {
      List<@Nullable Object> row = rows.next();
      try (JsonGenerator json = factory.createGenerator(out)) {
        json.writeStartObject();
        for (int column = 0; column < header.size(); column++) {
          json.writeFieldName(header.get(column));
          if (row.get(column) instanceof Nested nested) {
            json.writeRawValue(nested.json());
          } else {
            json.writeObject(row.get(column));
          }
        }
        json.writeEndObject();
      }
    }
    out.print("]\n");
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
