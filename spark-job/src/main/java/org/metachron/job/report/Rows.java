package org.metachron.job.report;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.types.ArrayType;
import org.apache.spark.sql.types.StructField;
import org.jspecify.annotations.Nullable;

/**
 * Writes rows as JSON, column by column, which compresses best. A FLOAT is only drawn and keeps
 * four digits, or three in an array; a DOUBLE keeps all.
 */
final class Rows {
  private static final MathContext MEASUREMENT = new MathContext(4);
  private static final MathContext COLOUR = new MathContext(3);

  private Rows() {}

  static void write(JsonGenerator json, String name, List<Row> rows) throws IOException {
    json.writeObjectFieldStart(name);
    StructField[] fields = rows.isEmpty() ? new StructField[0] : rows.get(0).schema().fields();
    for (int column = 0; column < fields.length; column++) {
      json.writeArrayFieldStart(fields[column].name());
      for (Row row : rows) {
        if (fields[column].dataType() instanceof ArrayType && !row.isNullAt(column)) {
          array(json, row.getList(column));
        } else {
          value(json, row.get(column), MEASUREMENT);
        }
      }
      json.writeEndArray();
    }
    json.writeEndObject();
  }

  private static void array(JsonGenerator json, List<?> values) throws IOException {
    json.writeStartArray();
    for (Object value : values) {
      value(json, value, COLOUR);
    }
    json.writeEndArray();
  }

  private static void value(JsonGenerator json, @Nullable Object value, MathContext digits)
      throws IOException {
    if (value instanceof Float number) {
      json.writeNumber(new BigDecimal(number, digits).stripTrailingZeros());
    } else {
      json.writeObject(value);
    }
  }
}
